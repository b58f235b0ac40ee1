using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace PiHarness.Experiments.Plugins;

/// <summary>A call that leaves a plugin and its libraries, for the runtime or for native code.</summary>
/// <param name="Caller">As in the source, such as "Reader.Attach".</param>
/// <param name="Namespace">Empty for native code.</param>
public sealed record OutsideCall(string Caller, string Namespace, string Type, string Method)
{
    /// <summary>Whether it is a static method that gives no whole number and no flag.</summary>
    public bool GivesReal { get; init; }

    /// <summary>The plugin's property that is the call's only argument, if there is such a one.</summary>
    public string? Argument { get; init; }

    public string Called => $"{Type}.{Method}";
}

/// <summary>Reads a plugin's code, and that of its libraries as far as it calls them.</summary>
internal sealed class CallGraph
{
    /// <summary>The compiler writes these. They only match text, though they ask the runtime for its default timeout.</summary>
    private const string GeneratedRegexes = "System.Text.RegularExpressions.Generated";

    private static readonly ConditionalWeakTable<AssemblyLoadContext, OwnAssemblies> Assemblies = [];

    private readonly HashSet<MethodDefinition> _seen = [];
    private readonly Queue<MethodDefinition> _waiting = [];
    private readonly List<OutsideCall> _calls = [];

    public static List<OutsideCall> OutsideCallsOf(IReadOnlyList<Type> types)
    {
        var (graph, own) = (new CallGraph(), Assemblies.GetValue(AssemblyLoadContext.GetLoadContext(types[0].Assembly)!, Open));
        lock (own)
        {
            foreach (var type in types)
            {
                var module = own.Resolve(AssemblyNameReference.Parse(type.Assembly.FullName))?.MainModule;
                graph.AddMethods(module?.LookupToken(type.MetadataToken) as TypeDefinition, _ => true);
            }

            while (graph._waiting.TryDequeue(out var method))
            {
                method.Body?.Instructions.ToList().ForEach(instruction => graph.Follow(method, instruction));
            }
        }

        return graph._calls;

        static OwnAssemblies Open(AssemblyLoadContext context) => new(context);
    }

    /// <summary>A lambda goes by the method that it stands in.</summary>
    private static string NameOf(MethodReference method)
    {
        var (type, name) = (method.DeclaringType, method.Name);
        for (; type is { Name: ['<', ..], DeclaringType: { } outer }; type = outer)
        {
            name = name.StartsWith('<') ? name : type.Name;
        }

        name = name.StartsWith('<') ? name.TrimStart('<').Split('>')[0] : name.Replace("get_", "", StringComparison.Ordinal);
        return name.StartsWith('.') ? $"the constructor of {type.Name}" : $"{type.Name}.{name}";
    }

    private static string NamespaceOf(TypeReference type) =>
        type.GetElementType() is { DeclaringType: { } outer } ? NamespaceOf(outer) : type.GetElementType().Namespace;

    /// <summary>Where a branch leads to the call, the argument may have come from elsewhere.</summary>
    private static string? ArgumentOf(Instruction call, MethodDefinition caller) =>
        call is { Operand: MethodReference { Parameters.Count: 1 }, Previous.Operand: MethodReference getter }
        && getter.Resolve() is { IsGetter: true } && caller.Body.Instructions.All(other => other.Operand != call)
            ? getter.Name["get_".Length..]
            : null;

    private void Follow(MethodDefinition caller, Instruction instruction)
    {
        if (instruction.Operand is not (MemberReference member and (MethodReference or FieldReference)))
        {
            return;
        }

        if (NamespaceOf(member.DeclaringType) == GeneratedRegexes)
        {
            return;
        }

        if (member.DeclaringType.Resolve() is { } own)
        {
            // What is called through an interface cannot be seen, so whatever is made counts with all its virtual methods.
            var called = (member as MethodReference)?.Resolve();
            var isMade = called is { IsConstructor: true } || own.IsValueType;
            AddMethods(
                own, method => method == called || (method.IsConstructor && method.IsStatic) || (isMade && method.IsVirtual));
            if (called is { IsPInvokeImpl: true })
            {
                _calls.Add(new(NameOf(caller), "", own.Name, called.Name));
            }
        }
        else if (member is MethodReference method && NamespaceOf(method.DeclaringType) is not nameof(PiHarness) and var space)
        {
            var name = method.Name.Replace("get_", "", StringComparison.Ordinal);
            _calls.Add(new(NameOf(caller), space, method.DeclaringType.GetElementType().Name, name)
            {
                GivesReal = !method.HasThis && method.ReturnType is { IsPrimitive: false } or { Name: "Double" or "Single" },
                Argument = ArgumentOf(instruction, caller),
            });
        }
    }

    private void AddMethods(TypeDefinition? type, Func<MethodDefinition, bool> isWanted)
    {
        for (; type is not null; type = type.BaseType?.Resolve())
        {
            type.Methods.Where(isWanted).Where(_seen.Add).ToList().ForEach(_waiting.Enqueue);
        }
    }

    /// <summary>
    /// Gives only what a plugin has brought, from the very file that the runtime takes. That also loads it, so a later rebuild
    /// cannot reach a run that has begun.
    /// </summary>
    private sealed class OwnAssemblies(AssemblyLoadContext context) : IAssemblyResolver
    {
        private readonly Dictionary<string, AssemblyDefinition?> _read = [];

        public AssemblyDefinition? Resolve(AssemblyNameReference name) =>
            _read.TryGetValue(name.Name, out var known) ? known : _read[name.Name] = Read(name);

        public AssemblyDefinition? Resolve(AssemblyNameReference name, ReaderParameters parameters) => Resolve(name);

        public void Dispose() => _read.Clear();

        private AssemblyDefinition? Read(AssemblyNameReference name)
        {
            try
            {
                var loaded = context.LoadFromAssemblyName(new(name.FullName));
                return AssemblyLoadContext.GetLoadContext(loaded) == context
                    ? AssemblyDefinition.ReadAssembly(loaded.Location, new() { AssemblyResolver = this, InMemory = true })
                    : null;
            }
            catch (Exception error) when (error is IOException or BadImageFormatException)
            {
                // A library may mention another that it never needs, and that is not there.
                return null;
            }
        }
    }
}
