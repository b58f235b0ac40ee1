namespace PiHarness.Engine.Networks;

/// <summary>The rules of a scenario's networks.</summary>
/// <param name="Name">The scenario's <c>neuron</c>.</param>
/// <param name="Cell">For cells that name no rule.</param>
/// <param name="Link">For links that name no rule.</param>
/// <param name="Find">The rules of a neuron plugin, by its name.</param>
public sealed record RuleSet(string Name, Rule Cell, Rule Link, Func<string, IReadOnlyList<Rule>> Find)
{
    /// <summary>Among a network's tunings, it marks the parameters of a whole model. They are set when that is made.</summary>
    public const string ModelPrefix = "neuron.";

    /// <summary>Ends the name under which a summed input is traced, unless the rule has a field of that name.</summary>
    public const string Input = "input";

    /// <summary>Values that the scenario sets for its <c>neuron</c>. They override a network's, and do not evolve.</summary>
    public IReadOnlyDictionary<string, double> Pinned { get; init; } = new Dictionary<string, double>();

    /// <summary>Half-width of the uniform noise on each initial state.</summary>
    public double StateNoise { get; init; }

    /// <summary>Half-width of the uniform noise on each cell's output, new in every step.</summary>
    public double OutputNoise { get; init; }

    public static bool IsOfModel(KeyValuePair<string, double> tuning) =>
        tuning.Key.StartsWith(ModelPrefix, StringComparison.Ordinal);

    public Rule CellRule(string? name) => name is null ? Cell : Named(name, cell: true);

    public Rule LinkRule(string? name) => name is null ? Link : Named(name, cell: false);

    /// <summary>The value that a parameter takes in a cell or link.</summary>
    public double ValueOf(string key, ParameterAttribute facts, string? rule, IReadOnlyDictionary<string, double> values) =>
        (rule is null && Pinned.TryGetValue(key, out var value)) || values.TryGetValue(key, out value) ? value : facts.Default;

    /// <summary>
    /// What can be traced: each cell's output and link's weight by its name, and of each that takes steps, its fields as
    /// <c>name.field</c> and its summed input as <c>name.input</c>.
    /// </summary>
    internal IEnumerable<string> ProbeNames(Network network, bool withParameters = true)
    {
        IEnumerable<string> Within(string name, Rule rule) => rule.Fields
            .Where(field => field.Noise is null && (withParameters || field.IsState))
            .Select(field => field.Key)
            .Union(rule.IsCell || rule.IsModulated ? [Input] : [])
            .Select(key => $"{name}.{key}");
        return network.Cells.SelectMany(cell => Within(cell.Name, CellRule(cell.Rule)).Prepend(cell.Name))
            .Concat(network.Links.Select(link => link.Name))
            .Concat(Stepped(network).SelectMany(link => Within(link.Name, LinkRule(link.Rule))));
    }

    /// <summary>The cells' outputs and states, and the weights that can change.</summary>
    internal IEnumerable<string> StateNames(Network network) => network.Cells
        .SelectMany(cell => CellRule(cell.Rule).Fields
            .Where(field => field.IsState)
            .Select(field => $"{cell.Name}.{field.Key}")
            .Append(cell.Name))
        .Concat(Stepped(network).Select(link => link.Name));

    /// <summary>The links that take steps. The others keep their first weight.</summary>
    public IEnumerable<Link> Stepped(Network network)
    {
        var targets = network.Links.Select(link => link.To).ToHashSet();
        return network.Links.Where(link => LinkRule(link.Rule).IsPlastic || targets.Contains(link.Name));
    }

    private Rule Named(string name, bool cell) =>
        Find(name).FirstOrDefault(rule => rule.IsCell == cell)
        ?? throw new RefusalException($"the neuron '{name}' has no rule for a {(cell ? "cell" : "link")}.");
}
