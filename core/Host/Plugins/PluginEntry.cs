namespace PiHarness.Host.Plugins;

public enum PluginKind
{
    Sensor,
    Neuron,
    Encoding,
    Selection,
    Fitness,
    Hardware,
    Task,
    Analysis,
}

/// <summary>A plugin that has been found and loaded.</summary>
public sealed record PluginEntry(PluginKind Kind, Type Type, PluginAttribute Facts)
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
        (typeof(ITask), PluginKind.Task),
        (typeof(ITrialAnalysis), PluginKind.Analysis),
        (typeof(ITableAnalysis), PluginKind.Analysis),
    ];

    public string Name => Facts.Name;

    /// <summary>The interface that gives it its kind.</summary>
    public Type Contract => ContractsOf(Type).First().Contract;

    /// <summary>The file that defines it: an assembly, or a Python model's source.</summary>
    public string File { get => field ?? Type.Assembly.Location; internal init; }

    /// <summary>The files whose bytes are its code: its own, and the libraries that it brings.</summary>
    public IReadOnlyList<string> CodeFiles { get => field ?? [File]; internal init; }

    /// <summary>Whether the same seed gives the same bits on every machine. If not, no result of its may be reused.</summary>
    public bool KeepsSameBits { get; internal init; } = true;

    /// <summary>What stands beside its results, where it does not keep the same bits.</summary>
    public string? Caveat => KeepsSameBits
        ? null
        : $"The model '{Name}' runs in Python, so its results are outside the same-bits promise: "
            + "their last digits may differ between machines and runs.";

    /// <summary>Whether it is a cell or link rule, which the engine runs, and not an object.</summary>
    public bool IsRule => Is<ICellRule>() || Is<ILinkRule>();

    public IEnumerable<Type> Types => IsRule && Facts.PairedWith is { } pair ? [Type, pair] : [Type];

    public IReadOnlyList<Declaration> Parameters => [.. Types.SelectMany(Declaration.Of)];

    /// <summary>Makes an instance, where dependency injection cannot.</summary>
    internal Func<object>? Factory { get; init; }

    /// <exception cref="RefusalException">The type cannot be a plugin.</exception>
    public static PluginEntry Of(Type type, PluginAttribute facts)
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

        return new(kinds[0], type, facts);
    }

    public bool Is<T>() => typeof(T).IsAssignableFrom(Type);

    private static IEnumerable<(Type Contract, PluginKind Kind)> ContractsOf(Type type) =>
        Contracts.Where(known => known.Contract.IsAssignableFrom(type));
}
