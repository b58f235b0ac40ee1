using System.Runtime.Intrinsics;
using PiHarness.Engine.Compilation;
using PiHarness.Engine.Frames;
using PiHarness.Engine.Randomness;

namespace PiHarness.Engine.Loop;

/// <summary>
/// The step of a loop but for its networks: noise, body, sensors, whole model and task, fused into one kernel where they can be.
/// </summary>
internal sealed unsafe class WorldStep
{
    private readonly EventTable _events;
    private readonly Region[] _frame;
    private readonly Kernel _beforeNetworks;
    private readonly Kernel? _afterNetworks;

    /// <param name="parts">As attached: the task first, though it takes stock last.</param>
    /// <param name="networkSlots">The signals that networks write. Null for a loop without networks.</param>
    /// <exception cref="MisfitException">A part's step cannot be recorded.</exception>
    public WorldStep(
        Wiring wiring, NoiseBank noise, IReadOnlyList<Named<IPart>> parts, IEnumerable<int>? networkSlots, int vectorBits)
    {
        _events = new(wiring.Allocate(0));
        _frame = [new(wiring.Initial.Count) { Constants = wiring.Constants() }];
        Named<IPart>[] leading = [new("the host", noise), .. parts.Skip(1)];
        Named<IPart>[] trailing = [parts[0], new("the host", new TrialEndWatcher(wiring[Signals.Running]))];

        // Each part is first recorded alone, so that a fault is laid at the right door.
        var alone = new List<Kernel>();
        foreach (var part in leading.Concat(trailing))
        {
            part.SetUp(_ => alone.Add(Kernel.Checked(_frame, EquationsOf([part], first: true), vectorBits)));
        }

        var task = alone[^2].Formula;
        var waits = networkSlots is null
            ? parts.Any(part => part.Instance is IBatchController)
            : task.Slots(Operation.Load).Intersect(networkSlots).Any()
                || task.Slots(Operation.Store).Intersect(wiring.Inputs.Select(port => wiring[port.Name].Slot)).Any();
        _beforeNetworks = new(_frame, EquationsOf(waits ? leading : [.. leading, .. trailing], first: true), vectorBits);
        _afterNetworks = waits ? new(_frame, EquationsOf(trailing, first: false), vectorBits) : null;
    }

    /// <summary>Whether the equations change a signal. If not, only a reset or a handler can.</summary>
    public bool Changes(Signal signal) => new[] { _beforeNetworks, _afterNetworks }
        .Any(kernel => kernel?.Formula.Slots(Operation.Store).Contains(signal.Slot) == true);

    public void StepBeforeNetworks(ReadOnlySpan<nint> frames) => _beforeNetworks.Run(frames);

    public void StepAfterNetworks(ReadOnlySpan<nint> frames) => _afterNetworks?.Run(frames);

    /// <summary>A bit for each of a frame's lanes that has an event to handle, or whose trial is over.</summary>
    public uint Due(Lanes* frame) =>
        (uint)~Vector512.Equals(frame[_events.Due.Slot].Raw.AsUInt64(), Vector512<ulong>.Zero).ExtractMostSignificantBits();

    public void Handle(Agent agent) => _events.Handle(agent);

    private Equations EquationsOf(Named<IPart>[] parts, bool first) => regions =>
    {
        var due = first ? 0 : regions[0][_events.Due.Slot];
        foreach (var (name, part) in parts)
        {
            part.Step(new(regions[0], _events.For(name, part, bit => due = Lanes.Apply(Operation.Or, due, bit))));
        }

        regions[0][_events.Due.Slot] = due;
    };

    /// <summary>Has the loop look at an agent whose trial was ended by an equation, and not by a handler.</summary>
    private sealed class TrialEndWatcher(Signal running) : IPart
    {
        public void Attach(IRig rig)
        {
        }

        public void Step(Agents agents) => agents.When(agents[running].Is(0), _ => { });
    }
}
