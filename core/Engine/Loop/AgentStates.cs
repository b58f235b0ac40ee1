using PiHarness.Engine.Frames;
using PiHarness.Engine.Networks;
using PiHarness.Engine.Populations;

namespace PiHarness.Engine.Loop;

/// <summary>One number that an agent carries from step to step: a signal, or a value in its network's memory.</summary>
/// <param name="Key">The same in every loop that is made of the same plugins.</param>
/// <param name="Name">The signal's, or that of the cell or link. Null for a signal that a part keeps to itself.</param>
/// <param name="IsControllers">Whether the controller computes it.</param>
/// <param name="IsOutput">Whether each step computes it afresh from the others.</param>
internal sealed record AgentValue(string Key, string? Name, Topology.Address Address, bool IsControllers, bool IsOutput);

/// <summary>Reads and writes all that the agents in flight carry, and knows what each held as its trial began.</summary>
internal sealed unsafe class AgentStates(Wiring wiring, SignalFrames signalFrames, NetworkRunner? networks, int laneCount)
{
    private static readonly string[] Commands = [Signals.Turn, Signals.Left, Signals.Right, Signals.Forward, Signals.Arrived];

    private readonly AgentValue[][] _values = new AgentValue[laneCount][];
    private readonly double[][] _started = new double[laneCount][];
    private readonly Blueprint?[] _networks = new Blueprint?[laneCount];

    public AgentValue[] OfSignals { get; } =
    [
        .. from own in wiring.Owned
           group own by (own.Part, own.Plugin) into part
           from each in part.Index()
           select new AgentValue(
               FormattableString.Invariant($"{part.Key} {each.Item.Name ?? (object)each.Index}"),
               each.Item.Name,
               new(IsSignal: true, each.Item.Signal.Slot),
               part.Key.Part is WatchedValue.ControllerKey or CircuitPart.Key,
               Commands.Contains(each.Item.Name)),
    ];

    /// <param name="value">An index into <see cref="Of"/>.</param>
    public ref double this[Agent agent, int value] => ref At(agent.Lane, _values[agent.Lane][value].Address);

    public IReadOnlyList<AgentValue> Of(Agent agent) => _values[agent.Lane];

    public double AtStart(Agent agent, int value) => _started[agent.Lane][value];

    /// <summary>Comes when an agent has been reset for a new trial.</summary>
    public void Start(Agent agent, Blueprint? network)
    {
        if (_values[agent.Lane] is null || _networks[agent.Lane] != network)
        {
            (_values[agent.Lane], _networks[agent.Lane]) = ([.. OfSignals, .. network is null ? [] : ValuesOf(network)], network);
        }

        _started[agent.Lane] = [.. _values[agent.Lane].Select(value => At(agent.Lane, value.Address))];
    }

    /// <summary>
    /// By key, the values that have moved since the start. The others may only hold a parameter, which another loop sets anew.
    /// </summary>
    public Dictionary<string, double> Moved(Agent agent) => Of(agent).Index()
        .Where(value => !this[agent, value.Index].Equals(AtStart(agent, value.Index)))
        .ToDictionary(value => value.Item.Key, value => this[agent, value.Index]);

    public void Restore(Agent agent, IReadOnlyDictionary<string, double> moved)
    {
        foreach (var (index, value) in Of(agent).Index())
        {
            this[agent, index] = moved.GetValueOrDefault(value.Key, this[agent, index]);
        }

        foreach (var (from, to) in _networks[agent.Lane]?.Topology.Outputs ?? [])
        {
            At(agent.Lane, to) = At(agent.Lane, from);
        }
    }

    private static IEnumerable<AgentValue> ValuesOf(Blueprint blueprint) =>
        from unit in blueprint.Topology.Units
        let cells = blueprint.Source.Cells
        let name = unit.Node < cells.Count ? cells[unit.Node].Name : blueprint.Source.Links[unit.Node - cells.Count].Name
        from part in unit.Rule.Fields.Index().Where(field => field.Item.IsState)
            .Select(field => (field.Item.Key, Slot: Rule.FirstFieldSlot + field.Index))
            .Append((Key: "", Slot: Rule.OutputSlot))
        select new AgentValue(
            $"{name} {part.Key}", name, new(IsSignal: false, unit.Slot + part.Slot), IsControllers: true,
            IsOutput: part.Slot == Rule.OutputSlot);

    private ref double At(int lane, Topology.Address address)
    {
        var (vector, index) = Math.DivRem(lane, Lanes.Count);
        return ref ((double*)address.In(signalFrames.Frame(vector), networks is null ? null : networks.MemoryOf(vector)))[index];
    }
}
