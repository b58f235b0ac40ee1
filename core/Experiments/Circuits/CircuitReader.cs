using PiHarness.Engine.Loop;
using PiHarness.Engine.Networks;
using PiHarness.Engine.Populations;
using PiHarness.Experiments.Plugins;
using PiHarness.Experiments.Specs;

namespace PiHarness.Experiments.Circuits;

/// <summary>Turns a scenario's populations and projections into a circuit.</summary>
internal sealed class CircuitReader
{
    private static readonly Port[] Readouts =
    [
        new(Signals.Turn), new(Signals.Arrived),
        new(Signals.HomeX) { Direction = 0 }, new(Signals.HomeY) { Direction = Maths.Pi / 2 },
    ];

    private readonly ExperimentSpec _spec;
    private readonly PluginFactory _factory;
    private readonly List<Population> _populations = [];
    private readonly List<End> _cells = [];

    /// <param name="rules">Null if the scenario's neuron is no rule.</param>
    public CircuitReader(
        ExperimentSpec spec, PluginFactory factory, RuleSet? rules, Func<string, Rule> cellRule,
        IReadOnlyDictionary<string, FormerParameter> former)
    {
        (_spec, _factory) = (spec, factory);
        ProblemList.ForEach(spec.Populations, each =>
        {
            var rule = NetworkSpec.RuleOf(each.Value, name => name is not null ? cellRule(name) : rules?.Cell
                ?? throw new RefusalException(
                    $"'{each.Key}' needs a 'rule' for its cells, or the scenario a 'neuron' that is one."));
            var reader = new PopulationReader(each.Key, each.Value, factory);
            var population = reader.Read(rule, rules?.Pinned ?? new Dictionary<string, double>(), former);
            _cells.AddRange(population.Cells.Select((cell, index) => new End(cell, _populations.Count, index, reader.IsCounted)));
            _populations.Add(population);
        });

        // The files count as inputs from the start, though they are read only when a loop is wired.
        spec.Projections.Values.Select(each => each.Matrix ?? each.Edges).OfType<Scalar>().ToList()
            .ForEach(file => factory.Reading(file));
    }

    public IReadOnlyList<Population> Populations => _populations;

    /// <param name="world">The loop without the circuit, which shows what there is to project from and to.</param>
    public Circuit Read(Bench world)
    {
        var ports = world.Inputs.Concat(world.Written.Select(signal => new Port(signal))).DistinctBy(port => port.Name).ToList();
        if (_populations.Find(each => ports.Exists(port => port.Name.Split('.')[0] == each.Name)) is { } clash)
        {
            throw _spec.Populations[clash.Name].Place.Error($"'{clash.Name}' already names a sensor or a signal. Rename one.");
        }

        static End Outside(Port port) => new(port, Circuit.Outside, 0, IsCounted: true);
        List<End> senders =
            [.. _cells, .. ports.Select((port, at) => Outside(port) with { IsMereSignal = at >= world.Inputs.Count })];
        List<End> receivers = [.. _cells, .. world.Motors.Concat(Readouts).DistinctBy(port => port.Name).Select(Outside)];
        var sides = new List<(string Name, ProjectionSpec Spec, Selection From, Selection To)>();
        ProblemList.ForEach(_spec.Projections, each => sides.Add((
            each.Key,
            each.Value,
            Selection.Of("from", each.Value.From, each.Value.At("from"), senders),
            Selection.Of("to", each.Value.To, each.Value.At("to"), receivers))));

        var (inputs, outputs) = (OutsideIn(sides.Select(each => each.From)), OutsideIn(sides.Select(each => each.To)));
        var projections = new List<Projection>();
        ProblemList.ForEach(sides, each => projections.Add(new(
            each.Spec.GainOf(each.Name),
            each.Spec.GatedBy is { } gate ? Gate(gate, senders) : null,
            new ProjectionReader(each.Name, each.Spec, Placed(each.From, inputs), Placed(each.To, outputs), _factory)
                .Pathways(group => SizeOf(group, inputs), group => SizeOf(group, outputs)))));
        return new(_populations, projections, inputs, outputs) { StateNoise = _spec.StateNoise, OutputNoise = _spec.OutputNoise };
    }

    private static List<string> OutsideIn(IEnumerable<Selection> sides) =>
        [
            .. sides.SelectMany(side => side.Cells).Where(cell => cell.Group == Circuit.Outside).Select(cell => cell.Port.Name)
            .Distinct(),
        ];

    private static Selection Placed(Selection side, List<string> outside) => side with
    {
        Cells =
        [
            .. side.Cells.Select(
                cell => cell.Group == Circuit.Outside ? cell with { Index = outside.IndexOf(cell.Port.Name) } : cell),
        ],
    };

    private static string Gate(Scalar name, List<End> known) =>
        Selection.Of("from", [name], name.Place, known).Cells is [var only]
        ? only.Port.Name
        : throw name.Place.Error($"'{name.Text}' stands for several cells, and a gate is one signal. Name one of them.");

    private int SizeOf(int group, List<string> outside) =>
        group == Circuit.Outside ? outside.Count : _populations[group].Cells.Count;
}
