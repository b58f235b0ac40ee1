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

    /// <summary>Whether it is a cell or link rule, which the engine runs, and not an object.</summary>
    public bool IsRule => Is<ICellRule>() || Is<ILinkRule>();

    public IEnumerable<Type> Types => IsRule && Facts.PairedWith is { } pair ? [Type, pair] : [Type];

    public IReadOnlyList<Declaration> Parameters => [.. Types.SelectMany(Declaration.Of)];

    /// <exception cref="RefusalException">The type cannot be a plugin.</exception>
    public static PluginEntry Of(Type type, PluginAttribute facts)
    {
        var kinds = Contracts.Where(known => known.Contract.IsAssignableFrom(type)).Select(known => known.Kind).Distinct().ToList();
        if (kinds.Count != 1)
        {
            var names = string.Join(", ", Contracts.Select(known => known.Contract.Name));
            throw new RefusalException($"{type.Name} must implement exactly one of {names}.");
        }

        if (string.IsNullOrEmpty(facts.Name) || !facts.Name.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.'))
        {
            throw new RefusalException($"{type.Name} is named '{facts.Name}'. Use letters, digits and hyphens.");
        }

        return new(kinds[0], type, facts);
    }

    public bool Is<T>() => typeof(T).IsAssignableFrom(Type);
}
