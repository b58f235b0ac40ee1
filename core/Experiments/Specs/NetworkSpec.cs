using PiHarness.Engine.Networks;

namespace PiHarness.Experiments.Specs;

/// <summary>A network as it is typed. Besides their own keys, a cell and a link take the parameters of their rule.</summary>
public sealed class NetworkSpec : Section
{
    private const string Delay = "delay";

    private static readonly string[] CellKeys = ["rule", "layer"];
    private static readonly string[] LinkKeys = ["rule", "from", "to"];

    [Parameter("By name, each with an optional rule and layer")]
    public required IReadOnlyDictionary<string, Mapping> Cells { get; init; }

    [Parameter("By name, each with from, to, and an optional rule and delay")]
    public IReadOnlyDictionary<string, Mapping> Links { get; init; } = new Dictionary<string, Mapping>();

    [Parameter("For each motor, the cell that drives it")]
    public required IReadOnlyDictionary<string, Scalar> Motors { get; init; }

    [Parameter("For a compass cell, its preferred direction in radians; for a projection, its gain", Min = -1e13, Max = 1e13)]
    public IReadOnlyDictionary<string, double> Tunings { get; init; } = new Dictionary<string, double>();

    /// <summary>A network as it would be typed, under its key.</summary>
    public static Field Of(Network network)
    {
        static IEnumerable<Field> Rest(string? rule, IReadOnlyDictionary<string, double> values) =>
        [
            .. rule is null ? [] : new[] { Setting.Of("rule", rule) }, .. values.Select(each => Setting.Of(each.Key, each.Value)),
        ];
        var cells = network.Cells.Select(cell =>
            Setting.Keys(cell.Name, [Setting.Of("layer", cell.Layer), .. Rest(cell.Rule, cell.Values)]));
        var links = network.Links.Select(link => Setting.Keys(
            link.Name,
            [
                Setting.Of("from", link.From), Setting.Of("to", link.To),
                .. link.Delay > 0 ? [Setting.Of(Delay, link.Delay)] : Array.Empty<Field>(), .. Rest(link.Rule, link.Values),
            ]));
        return Setting.Keys(
            "network",
            Setting.Keys("cells", cells),
            Setting.Keys("links", links),
            Setting.Keys("motors", network.Motors.Select(motor => Setting.Of(motor.Key, motor.Value))),
            Setting.Keys("tunings", Rest(null, network.Tunings)));
    }

    public Place? PlaceOf(string name) =>
        (Cells.GetValueOrDefault(name) ?? Links.GetValueOrDefault(name) ?? (Node?)Motors.GetValueOrDefault(name))?.Place;

    /// <param name="former">Parameters of replaced neurons, which the network may still carry.</param>
    public Network ToNetwork(RuleSet rules, IReadOnlyDictionary<string, FormerParameter> former)
    {
        var (cells, links, problems) = (new List<Cell>(), new List<Link>(), new ProblemList());
        foreach (var (name, cell) in Cells)
        {
            problems.Try(() => cells.Add(new(name, Values(cell, rules.CellRule, CellKeys, former))
            {
                Rule = Word(cell, "rule"),
                Layer = LayerOf(cell),
            }));
        }

        foreach (var (name, link) in Links)
        {
            string End(string key) => Word(link, key) ?? throw link.Place.Error($"the link '{name}' needs '{key}'.");
            problems.Try(() =>
            {
                // A rule's own parameter of that name comes first.
                var hasOwnDelay = RuleOf(link, rules.LinkRule).Parameters.Any(parameter => parameter.Key == Delay);
                var values = Values(link, rules.LinkRule, hasOwnDelay ? LinkKeys : [.. LinkKeys, Delay], former);
                links.Add(new(name, End("from"), End("to"), values)
                {
                    Rule = Word(link, "rule"),
                    Delay = !hasOwnDelay && link[Delay] is { } delay
                        ? Binder.Number(delay, Delay, new("") { Min = 0, Max = 1e9 })
                        : 0,
                });
            });
        }

        problems.ThrowIfAny();
        return new(cells, links, Motors.ToDictionary(motor => motor.Key, motor => motor.Value.Text)) { Tunings = Tunings };
    }

    internal static int LayerOf(Mapping node) =>
        node["layer"] is { } layer ? (int)Binder.Number(layer, "layer", new("") { Min = 0, Max = 1000 }) : 0;

    internal static Rule RuleOf(Mapping node, Func<string?, Rule> ruleOf)
    {
        try
        {
            return ruleOf(Word(node, "rule"));
        }
        catch (RefusalException refusal)
        {
            throw (node["rule"] ?? node).Place.Error(refusal.Message);
        }
    }

    /// <summary>What is written for a rule's parameters. Those of a replaced neuron take their present names.</summary>
    internal static IEnumerable<(Field Field, ParameterAttribute Facts)> Parameters(
        Mapping node, Rule rule, string[] ownKeys, IReadOnlyDictionary<string, FormerParameter> former)
    {
        foreach (var written in node.Without(ownKeys).Fields)
        {
            var isFormer = node["rule"] is null && former.ContainsKey(written.Key)
                && rule.Parameters.All(own => own.Key != written.Key);
            if ((isFormer ? former[written.Key].Take(written) : written) is { } field
                && !(isFormer && node[field.Key] is not null))
            {
                yield return (field, rule.Parameters.FirstOrDefault(parameter => parameter.Key == field.Key)?.Facts
                    ?? throw Binder.UnknownKey(
                        field, $"parameter of '{rule.Name}'", rule.Parameters.Select(each => each.Key).Concat(ownKeys)));
            }
        }
    }

    private static string? Word(Mapping node, string key) => node[key] is { } value ? Binder.AsScalar(value, key).Text : null;

    private static Dictionary<string, double> Values(
        Mapping node, Func<string?, Rule> ruleOf, string[] ownKeys, IReadOnlyDictionary<string, FormerParameter> former) =>
        Parameters(node, RuleOf(node, ruleOf), ownKeys, former)
            .ToDictionary(each => each.Field.Key, each => Binder.Number(each.Field.Value, each.Field.Key, each.Facts));
}

/// <summary>A parameter of a neuron that has been replaced by one without it.</summary>
/// <param name="Heir">The parameter that takes its values, if any.</param>
/// <param name="Refusal">Why its values cannot just be dropped. Null if the user has said that they may.</param>
public sealed record FormerParameter(string? Heir, double Default, string? Refusal)
{
    /// <returns>Null if the value is of no account.</returns>
    public Field? Take(Field written) =>
        Heir is not null ? written with { Key = Heir }
        : Refusal is null || (written.Value is Scalar value && Numbers.Real(value) == Default) ? null
        : throw written.Place.Error(Refusal);
}
