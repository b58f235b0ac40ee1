using PiHarness.Engine.Loop;
using PiHarness.Experiments.Python;
using PiHarness.Experiments.Specs;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Plugins;

/// <summary>A plugin that has been found and loaded.</summary>
public sealed class PluginEntry
{
    private static readonly (Type Contract, PluginKind Kind)[] Contracts =
    [
        (typeof(ISensor), PluginKind.Sensor),
        (typeof(ICellRule), PluginKind.Neuron),
        (typeof(ILinkRule), PluginKind.Neuron),
        (typeof(IController), PluginKind.Neuron),
        (typeof(IEncoding), PluginKind.Encoding),
        (typeof(ISelection), PluginKind.Selection),
        (typeof(IFitness), PluginKind.Fitness),
        (typeof(IBody), PluginKind.Hardware),
        (typeof(IOdometer), PluginKind.Hardware),
        (typeof(IEmulator), PluginKind.Hardware),
        (typeof(IDrive), PluginKind.Hardware),
        (typeof(ITask), PluginKind.Task),
        (typeof(ITrialAnalysis), PluginKind.Analysis),
        (typeof(ITableAnalysis), PluginKind.Analysis),
    ];

    private readonly string _fileHash;

    /// <param name="files">Its own file, and the libraries or Python files that come with it.</param>
    /// <param name="folderHash">Of its build folder. Null for a model in Python, which reports what it opens.</param>
    /// <exception cref="RefusalException">The type cannot be a plugin.</exception>
    internal PluginEntry(Type type, PluginAttribute facts, IReadOnlyList<(string Path, string Hash)> files, string? folderHash)
    {
        var kinds = ContractsOf(type).Select(known => known.Kind).Distinct().ToList();
        if (kinds.Count != 1)
        {
            var names = string.Join(", ", Contracts.Select(known => known.Contract.Name));
            throw new RefusalException($"{type.Name} must implement exactly one of {names}.");
        }

        static bool IsPlain(char letter) => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.';
        if (string.IsNullOrEmpty(facts.Name) || !facts.Name.All(IsPlain))
        {
            throw new RefusalException($"{type.Name} is named '{facts.Name}'. Use letters, digits and hyphens.");
        }

        (Kind, Type, Facts, (File, _fileHash)) = (kinds[0], type, facts, files[0]);
        RefuseIdleFacts();
        var hash = files.Count == 1 ? _fileHash : Digest.Of(files.Select(file => file.Hash))[..16];
        NamedInput code = new(InputKind.Code, FullName, hash);
        Code = new(folderHash is null ? [code] : [code, new(InputKind.Folder, FullName, folderHash)]);
    }

    public PluginKind Kind { get; }

    public Type Type { get; }

    public PluginAttribute Facts { get; }

    public string Name => Facts.Name;

    /// <summary>Such as "neuron ctrnn".</summary>
    public string FullName => $"{Kind.Word()} {Name}";

    /// <summary>The interface that gives it its kind.</summary>
    public Type Contract => ContractsOf(Type).First().Contract;

    /// <summary>The file that defines it: an assembly, or a Python model's source.</summary>
    public string File { get; }

    public bool IsBuiltIn { get; internal init; }

    /// <summary>Whether the same seed gives the same bits on every machine.</summary>
    public bool KeepsSameBits => Script is null;

    /// <summary>Whether it is a cell or link rule, which the engine runs, and not an object.</summary>
    public bool IsRule => Is<ICellRule>() || Is<ILinkRule>();

    public IReadOnlyList<Type> Types => IsRule && Facts.PairedWith is { } pair ? [Type, pair] : [Type];

    public IReadOnlyList<Declaration> Parameters => [.. Types.SelectMany(Declaration.Of)];

    /// <summary>Only for a plugin in C#.</summary>
    public IReadOnlyList<OutsideCall> OutsideCalls => field ??= CallGraph.OutsideCallsOf(Types);

    internal OutsideReads OutsideReads => field ??= new(this);

    internal Manifest Code { get; }

    /// <summary>Set for a model in Python, with <see cref="Make"/>.</summary>
    internal PythonScript? Script { get; init; }

    /// <summary>Makes an instance, where dependency injection cannot.</summary>
    internal Func<object>? Make { get; init; }

    public PluginInfo Info() => new(Kind, Name, Facts.Summary, Code)
    {
        IsRule = IsRule,
        IsWholeModel = Is<IController>(),
        ReadsTrials = Is<ITrialAnalysis>(),
        IsBuiltIn = IsBuiltIn,
        KeepsSameBits = KeepsSameBits,
        File = File,
        FileHash = _fileHash,
    };

    public bool Is<T>() => typeof(T).IsAssignableFrom(Type);

    private static IEnumerable<(Type Contract, PluginKind Kind)> ContractsOf(Type type) =>
        Contracts.Where(known => known.Contract.IsAssignableFrom(type));

    private void RefuseIdleFacts()
    {
        foreach (var parameter in Parameters)
        {
            var (_, member, facts) = parameter;
            var idle = (IsRule, facts) switch
            {
                (false, { Evolvable: true }) when !Is<IController>() || parameter.Type != typeof(double) =>
                    "Evolvable, but only a cell's or link's fields and a whole model's doubles evolve",
                (false, { Default: not 0 }) when !Type.Assembly.IsDynamic =>
                    "a Default, which only a rule's field takes. Give the property an initialiser",
                (true, { Fitted: true }) => "Fitted, but only a whole model is fitted. For an evolution, mark it Evolvable",
                _ => null,
            };
            if (idle is not null)
            {
                throw new RefusalException($"{Type.Name}.{member.Name} has {idle}.");
            }
        }
    }
}
