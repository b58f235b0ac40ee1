using System.Collections;
using System.Reflection;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Plugins;

/// <summary>
/// What a plugin's results may depend on besides its code and its parameters. A call counts as harmless only if it is known to
/// be, so a doubt costs time, and never a stale result.
/// </summary>
public sealed class OutsideReads
{
    private const int MaxFilesInFolder = 10_000;

    private static readonly string[] HarmlessNamespaces =
    [
        "System", "System.Buffers", "System.Buffers.Binary", "System.Collections", "System.Collections.Concurrent",
        "System.Collections.Frozen", "System.Collections.Generic", "System.Collections.Immutable",
        "System.Collections.ObjectModel", "System.Globalization", "System.Linq", "System.Numerics",
        "System.Runtime.CompilerServices", "System.Runtime.Intrinsics", "System.Text", "System.Text.Json",
        "System.Text.Json.Nodes", "System.Text.RegularExpressions", "System.Threading", "System.Threading.Tasks",
    ];

    /// <summary>By the start of their names, as are the lists below.</summary>
    private static readonly string[] HarmlessCalls =
    [
        "Environment.NewLine", "Environment.CurrentManagedThreadId", "CollectionsMarshal.", "MemoryMarshal.", "MemberInfo.Name",
        "UnreachableException.", "InvalidDataException.", "IOException.", "Debug.", "Path.Combine", "Path.GetFileName",
        "TextWriter.", "TextReader.", "StringReader.", "StringWriter.", "MemoryStream.", "BinaryReader.", "Stream.",
    ];

    private static readonly string[] Surroundings =
    [
        "Environment.", "AppContext.", "AppDomain.", "Activator.", "Type.GetType(", "Console.In", "Console.Read", "Console.Open",
    ];

    private static readonly string[] Reading =
        ["File.Read", "File.OpenRead", "File.OpenText", "File.Exists", "StreamReader..ctor"];
    private static readonly string[] Writing = ["File.Write", "File.Append", "File.Create", "StreamWriter.", "Directory.Create"];

    private static readonly string[] ChanceAndTime =
    [
        "Random.", "RandomNumberGenerator.", "Stopwatch.", "TimeProvider.", "DateTime.Now", "DateTime.UtcNow", "DateTime.Today",
        "DateTimeOffset.Now", "DateTimeOffset.UtcNow", "Guid.NewGuid", "Guid.CreateVersion7", "Environment.TickCount",
        "Environment.ProcessId", "Path.GetRandomFileName", "Enumerable.Shuffle",
    ];

    private readonly List<PropertyInfo> _paths;
    private readonly OutsideCall? _unknown;
    private readonly PluginEntry _plugin;

    internal OutsideReads(PluginEntry plugin)
    {
        var parameters = plugin.Parameters.Select(parameter => parameter.Member).OfType<PropertyInfo>().ToList();
        var (calls, names) = (plugin.OutsideCalls, parameters.ConvertAll(parameter => parameter.Name));
        var byParameter = calls.Where(call => IsAmong(call, Reading) && names.Contains(call.Argument!)).ToList();
        (_plugin, _unknown) = (plugin, calls.Except(byParameter).FirstOrDefault(call => !IsHarmless(call)));

        // Any text may then be a path. But a plugin that writes files may name them too, and those are no inputs.
        _paths = _unknown is not null && !calls.Any(call => IsAmong(call, Writing))
            ? parameters
            : parameters.FindAll(parameter => byParameter.Exists(call => call.Argument == parameter.Name));
    }

    /// <summary>Whether a call gives what the seed does not govern.</summary>
    public static bool IsChanceOrTime(OutsideCall call) => IsAmong(call, ChanceAndTime);

    /// <summary>The files that an instance's parameters name, by default too, and the reason if those may not be all.</summary>
    internal IEnumerable<NamedInput> Of(object? instance)
    {
        var paths = _paths.SelectMany(parameter => Texts(parameter.GetValue(instance))).Distinct()
            .Where(path => _unknown is null || File.Exists(path) || IsFolderOfData(path));
        var files = paths.Select(path => new NamedInput(InputKind.File, path, FileHash.Of(path))).ToList();
        var doubt =
            _unknown is not null ? $"{_unknown.Caller} calls {(_unknown.Namespace == "" ? "native code" : _unknown.Called)}"
            : files.Find(file => file.Value == FileHash.Empty) is { } pipe ? $"{pipe.Name} is a pipe, a device or empty"
            : null;
        return doubt is null ? files : files.Append(new(InputKind.Unknown, _plugin.FullName, doubt));
    }

    private static bool IsAmong(OutsideCall call, string[] starts) =>
        starts.Any(start => $"{call.Called}(".StartsWith(start, StringComparison.Ordinal));

    private static bool IsHarmless(OutsideCall call) => call.Namespace != "" && !IsChanceOrTime(call)
        && (IsAmong(call, HarmlessCalls) || IsAmong(call, Writing)
            || (HarmlessNamespaces.Contains(call.Namespace) && !IsAmong(call, Surroundings)));

    private static IEnumerable<string> Texts(object? value) => value switch
    {
        string text => [text],
        IDictionary map => Texts(map.Values),
        IEnumerable items => items.Cast<object>().SelectMany(Texts),
        _ => [],
    };

    /// <summary>The current folder, and those above it, hold the run's own outputs.</summary>
    private static bool IsFolderOfData(string path) => Directory.Exists(path)
        && !Paths.IsWithin(Path.Combine(Environment.CurrentDirectory, "."), Path.GetFullPath(path))
        && !FileHash.FilesIn(path).Skip(MaxFilesInFolder).Any();
}
