using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PiHarness.Engine.Compilation;
using PiHarness.Engine.Frames;
using PiHarness.Engine.Passes;
using PiHarness.Engine.Randomness;

namespace PiHarness.Engine.Loop;

/// <summary>
/// The step of a loop but for its networks: noise, body, sensors, whole model and task, fused into one kernel where they can be.
/// </summary>
internal sealed unsafe class WorldStep
{
    private readonly EventTable _events;
    private readonly Pass[] _beforeNetworks, _afterNetworks;

    /// <param name="parts">As attached: the task first, though it takes stock last.</param>
    /// <param name="networkSlots">The signals that networks write. Null for a loop without networks.</param>
    /// <exception cref="MisfitException">A part's step cannot be recorded.</exception>
    public WorldStep(
        Wiring wiring, NoiseBank noise, IReadOnlyList<Named<IPart>> parts, IEnumerable<int>? networkSlots, int vectorBits)
    {
        _events = new(wiring.Allocate(0));
        var frame = new Region(wiring.Initial.Count) { Constants = wiring.Constants() };
        Named<IPart>[] leading = [.. parts.Skip(1)];
        Named<IPart>[] trailing = [parts[0], new("the host", new TrialEndWatcher(wiring[Signals.Running]))];

        // Events are handled in the order in which the table meets them, so this early look at the task has a table of its own.
        List<Recording?> ofTask = [];
        var taskAlone = StepOf([parts[0]], first: true, new(_events.Due));
        parts[0].SetUp(_ => ofTask = new PassRecorder(frame, taskAlone, vectorBits).Recordings);
        var waits = networkSlots is not null && (ofTask is not [{ Formula: var task }]
            || task.Slots(Operation.Load).Intersect(networkSlots).Any()
            || task.Slots(Operation.Store).Intersect(wiring.Inputs.Select(port => wiring[port.Name].Slot)).Any());
        _beforeNetworks = [.. noise.Passes(vectorBits), .. PassesOf(waits ? leading : [.. leading, .. trailing], first: true)];
        _afterNetworks = waits ? [.. PassesOf(trailing, first: false)] : [];

        IEnumerable<Pass> PassesOf(Named<IPart>[] some, bool first)
        {
            PassRecorder recorder;
            try
            {
                recorder = Checked(some, first);
            }
            catch (RefusalException)
            {
                // Each part is recorded alone, so that the fault is laid at the right door.
                Array.ForEach(some, part => part.SetUp(_ => Checked([part], first: true)));
                throw;
            }

            if (vectorBits == 0)
            {
                return [new PlainPass(StepOf(some, first, _events))];
            }

            wiring.Allocate(new double[recorder.Room]);
            return recorder.Passes;
        }

        // Twice, to catch a step that depends on a counter, a clock or other state that a recording would freeze.
        PassRecorder Checked(Named<IPart>[] some, bool first)
        {
            var once = new PassRecorder(frame, StepOf(some, first, _events), vectorBits);
            var again = new PassRecorder(frame, StepOf(some, first, _events), vectorBits);
            return once.Recordings.SequenceEqual(again.Recordings) ? again : throw Recording.Unsteady;
        }
    }

    /// <summary>Whether a step may change a signal. If not, only a reset or a handler can.</summary>
    public bool Changes(Signal signal) => _beforeNetworks.Concat(_afterNetworks).Any(pass => pass.MayWrite(signal.Slot));

    public void StepBeforeNetworks(LiveFrames live) => Run(_beforeNetworks, live);

    public void StepAfterNetworks(LiveFrames live) => Run(_afterNetworks, live);

    /// <summary>A bit for each of a frame's lanes that has an event to handle, or whose trial is over.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Due(Lanes* frame)
    {
        var due = (Vector256<ulong>*)(frame + _events.Due.Slot);
        return (due[0] | due[1]) == default
            ? 0
            : ~(Vector256.Equals(due[0], default).ExtractMostSignificantBits()
                | Vector256.Equals(due[1], default).ExtractMostSignificantBits() << 4);
    }

    public void Handle(Agent agent) => _events.Handle(agent);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Run(Pass[] passes, LiveFrames live)
    {
        foreach (var pass in passes)
        {
            pass.Run(live);
        }
    }

    private static Action<PartStepper> StepOf(Named<IPart>[] parts, bool first, EventTable events) => stepper =>
    {
        var due = first ? 0 : stepper.Frame[events.Due.Slot];
        foreach (var part in parts)
        {
            var when = events.For(part.Name, part.Instance, bit => due = Lanes.Apply(Operation.Or, due, bit));
            part.SetUp(_ => stepper.Step(part, when));
        }

        stepper.Frame[events.Due.Slot] = due;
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
