using System.Reflection;
using System.Runtime.Loader;
using PiHarness.Host.Plugins;

namespace PiHarness.Testing.Checks;

/// <summary>
/// Reads a plugin's code, and that of its libraries as far as it calls them, for what no run on one machine can show.
/// </summary>
internal sealed class CodeScan
{
    private const BindingFlags All =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    /// <summary>The system computes these with its own library. Sqrt, Abs, Floor and the like are exact everywhere.</summary>
    private static readonly string[] InexactFunctions =
    [
        "Sin", "Cos", "Tan", "SinCos", "Asin", "Acos", "Atan", "Atan2", "Sinh", "Cosh", "Tanh", "Asinh", "Acosh", "Atanh",
        "SinPi", "CosPi", "TanPi", "SinCosPi", "AsinPi", "AcosPi", "AtanPi", "Atan2Pi", "Exp", "Exp2", "Exp10", "ExpM1",
        "Log", "Log2", "Log10", "LogP1", "Pow", "Cbrt", "RootN", "Hypot", "FromPolarCoordinates",
        "ReciprocalEstimate", "ReciprocalSqrtEstimate", "MultiplyAddEstimate",
    ];

    private static readonly string[] OutsideTypes = ["Random", "RandomNumberGenerator", "Stopwatch", "TimeProvider"];
    private static readonly string[] OutsideMembers =
    [
        "DateTime.Now", "DateTime.UtcNow", "DateTime.Today", "DateTimeOffset.Now", "DateTimeOffset.UtcNow", "Guid.NewGuid",
        "Guid.CreateVersion7", "Environment.TickCount", "Environment.TickCount64", "Environment.ProcessId",
        "Path.GetRandomFileName", "Enumerable.Shuffle",
    ];

    private readonly AssemblyLoadContext? _own;
    private readonly HashSet<(Module, int)> _seen = [];
    private readonly Queue<MethodBase> _waiting = [];
    private readonly List<(MethodBase Caller, MethodBase Called)> _systemCalls = [];

    public CodeScan(PluginEntry plugin)
    {
        _own = AssemblyLoadContext.GetLoadContext(plugin.Type.Assembly);
        foreach (var type in plugin.Types)
        {
            AddMembers(type, _ => true);
        }

        while (_waiting.TryDequeue(out var method))
        {
            foreach (var member in Instructions.MembersUsedBy(method))
            {
                Follow(method, member);
            }
        }
    }

    public CheckResult Inexact() => Report(
        "math",
        called => InexactFunctions.Contains(called.Name) && called is MethodInfo { IsStatic: true, ReturnType: var type }
            && !(type.IsPrimitive && type != typeof(double) && type != typeof(float)),
        "whose last bits differ between machines. Use PiHarness.Maths, which has Exp, Log, Sin, Cos, Atan2 and Tanh.",
        "it calls no function whose last bits differ between machines.");

    public CheckResult Outside() => Report(
        "outside",
        called => OutsideTypes.Contains(called.DeclaringType!.Name) || OutsideMembers.Contains(NameOf(called)),
        "which the seed does not govern. "
            + "Take randomness from rig.Noise, Trial.Key or a RandomSource, and time from Signals.Time.",
        "");

    /// <summary>As in the source: a lambda goes by the method that it stands in.</summary>
    private static string NameOf(MethodBase method)
    {
        var (type, name) = (method.DeclaringType!, method.Name);
        for (; type is { Name: ['<', ..], DeclaringType: { } outer }; type = outer)
        {
            name = name.StartsWith('<') ? name : type.Name;
        }

        name = name.StartsWith('<') ? name.TrimStart('<').Split('>')[0] : name.Replace("get_", "", StringComparison.Ordinal);
        return name.StartsWith('.') ? $"the constructor of {type.Name}" : $"{type.Name}.{name}";
    }

    private CheckResult Report(string check, Func<MethodBase, bool> isForbidden, string advice, string success)
    {
        var calls = _systemCalls.Where(call => isForbidden(call.Called))
            .Select(call => $"{NameOf(call.Caller)} calls {NameOf(call.Called)}").Distinct().Take(3).ToList();
        return calls.Count == 0
            ? new(check, CheckOutcome.Passed, success)
            : new(check, CheckOutcome.Failed, $"{string.Join(", and ", calls)}, {advice}");
    }

    private bool IsOwn(Type? type) =>
        type is not null && AssemblyLoadContext.GetLoadContext(type.Assembly) == _own && _own != AssemblyLoadContext.Default;

    private void Follow(MethodBase caller, MemberInfo member)
    {
        if (IsOwn(member.DeclaringType))
        {
            // What is called through an interface cannot be seen, so whatever is made counts with all its virtual methods.
            var isMade = member is ConstructorInfo || member.DeclaringType!.IsValueType;
            AddMembers(
                member.DeclaringType, method => method is ConstructorInfo { IsStatic: true } || (isMade && method.IsVirtual));
            Add(member as MethodBase);
        }
        else if (member is MethodBase called && called.DeclaringType?.Namespace?.Split('.')[0] == nameof(System))
        {
            _systemCalls.Add((caller, called));
        }
    }

    private void AddMembers(Type? type, Func<MethodBase, bool> wanted)
    {
        for (; IsOwn(type); type = type!.BaseType)
        {
            type!.GetMembers(All).OfType<MethodBase>().Where(wanted).ToList().ForEach(Add);
        }
    }

    private void Add(MethodBase? method)
    {
        if (method is not null && _seen.Add((method.Module, method.MetadataToken)))
        {
            _waiting.Enqueue(method);
        }
    }
}
