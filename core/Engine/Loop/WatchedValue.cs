using PiHarness.Engine.Frames;
using PiHarness.Engine.Networks;
using PiHarness.Engine.Populations;

namespace PiHarness.Engine.Loop;

/// <summary>A number of each agent's that must stay finite: one of its signals, or one in its network's memory.</summary>
/// <param name="Name">As a message calls it.</param>
/// <param name="IsControllers">Whether the controller computes it.</param>
/// <param name="IsState">Whether it carries over from step to step, and is no mere output.</param>
internal readonly record struct WatchedValue(string Name, Topology.Address Address, bool IsControllers, bool IsState)
{
    public const string ControllerKey = "neuron";

    /// <summary>Whether it is what a cell of a population puts out.</summary>
    public bool IsOutputOfPopulation { get; init; }

    /// <summary>In the order in which a step computes them. What starts as NaN or infinite means something by that.</summary>
    /// <param name="knowsPosition">A real robot does not, and says so with NaN.</param>
    public static WatchedValue[] AllOf(Wiring wiring, Blueprint? network, bool knowsPosition)
    {
        bool IsWatched(string part, string? name) => part switch
        {
            "task" => false,
            "body" => name is Signals.Heading or Signals.Speed || (knowsPosition && name is Signals.X or Signals.Y),
            ControllerKey => true,
            CircuitPart.Key => name is not null,
            _ => name is not null && wiring.IsInput(name),
        };
        var states = wiring.Owned.Where(own => own is { Part: ControllerKey, Name: null }).Index()
            .ToDictionary(state => state.Item.Signal.Slot, state => state.Index + 1);
        var signals = from own in wiring.Owned
                      where IsWatched(own.Part, own.Name) && double.IsFinite(wiring.Initial[own.Signal.Slot])
                      select new WatchedValue(
                          own.Name is null
                              ? FormattableString.Invariant($"state {states[own.Signal.Slot]} of '{own.Plugin}'")
                              : $"the signal '{own.Name}' of '{own.Plugin}'",
                          new(IsSignal: true, own.Signal.Slot),
                          own.Part == ControllerKey || (own.Part == CircuitPart.Key && !wiring.IsInput(own.Name!)),
                          own.Name is not (Signals.Turn or Signals.Left or Signals.Right or Signals.Forward
                              or Signals.Arrived or Signals.HomeX or Signals.HomeY))
                      {
                          IsOutputOfPopulation = own.Part == CircuitPart.Key && wiring.IsInput(own.Name!),
                      };
        return
        [
            .. signals,
            .. network is null
                ? []
                : network.Topology.Units.OrderBy(unit => unit.Stage).SelectMany(unit => Of(unit, network.Source)),
        ];
    }

    private static IEnumerable<WatchedValue> Of(Topology.PlacedUnit unit, Network network)
    {
        var name = unit.Node < network.Cells.Count
            ? $"the cell '{network.Cells[unit.Node].Name}'"
            : $"the link '{network.Links[unit.Node - network.Cells.Count].Name}'";
        var states = from field in unit.Rule.Fields.Index()
                     where field.Item.IsState && double.IsFinite(field.Item.Initial)
                     select (Name: $"'{field.Item.Key}' of {name}", Slot: Rule.FirstFieldSlot + field.Index);
        return states.Append((Name: $"the output of {name}", Slot: Rule.OutputSlot))
            .Select(
                value => new WatchedValue(
                    value.Name, new(IsSignal: false, unit.Slot + value.Slot), IsControllers: true,
                    IsState: value.Slot != Rule.OutputSlot));
    }
}
