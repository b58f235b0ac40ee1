namespace PiHarness;

/// <summary>A handle to one number that every agent has, such as its heading. Get it from <see cref="IRig"/>.</summary>
public readonly struct Signal
{
    internal readonly int Slot;

    internal Signal(int slot) => Slot = slot;
}

/// <summary>Eight agents, side by side. Index it with a signal for their eight values.</summary>
public readonly unsafe struct Agents
{
    private readonly Lanes* _frame;

    internal Agents(Lanes* frame, Stepper stepper)
    {
        _frame = frame;
        Stepper = stepper;
    }

    internal Stepper Stepper { get; }

    public ref Lanes this[Signal signal] => ref _frame[signal.Slot];

    /// <summary>
    /// For events, such as reaching a goal: at the end of any step in which <paramref name="due"/> holds for an agent,
    /// <paramref name="handle"/> is called with that agent. Handlers are ordinary code, and run in the order of the step.
    /// </summary>
    public void When(Mask due, Action<Agent> handle) => Stepper.When(due, handle);

    /// <summary>
    /// Applies one cell's equations to every cell of some arrays. They are recorded once, whatever the count. A cell sees its
    /// own elements, and everything else as it was before the loop.
    /// </summary>
    public void ForEach(int count, Action<Cells> step) => Stepper.ForEach(count, step);

    /// <summary>Sets each cell of <paramref name="to"/> to its weighted sum of <paramref name="from"/>.</summary>
    public void Project(Weights weights, SignalArray from, SignalArray to) => Sum(weights, from, to, 1, adds: false);

    /// <summary>Adds <paramref name="gain"/> times that sum to each cell of <paramref name="to"/>.</summary>
    public void AddProjection(Weights weights, SignalArray from, SignalArray to, Lanes gain) =>
        Sum(weights, from, to, gain, adds: true);

    /// <summary>
    /// For what cannot be written as equations: ordinary code that runs at this point of every step, with the agents whose
    /// trial is under way. It sees what the step has written so far, and the rest of the step sees what it writes.
    /// </summary>
    public void Call(Action<ReadOnlySpan<Agent>> method) => Stepper.Call(method);

    internal void Sum(Weights weights, SignalArray from, SignalArray to, Lanes gain, bool adds)
    {
        if ((weights.Senders, weights.Receivers) != (from.Count, to.Count))
        {
            throw new RefusalException(
                FormattableString.Invariant($"its weights lead from {weights.Senders} cells to {weights.Receivers}, ")
                + FormattableString.Invariant($"but the arrays have {from.Count} and {to.Count}."));
        }

        if (from.Overlaps(to))
        {
            throw new RefusalException("it projects an array onto itself. Sum into a second array, and update from that.");
        }

        Stepper.Project(weights, from, to, gain, adds);
    }
}

/// <summary>One agent.</summary>
public readonly unsafe struct Agent
{
    private readonly double* _column;

    internal Agent(double* column, int lane)
    {
        _column = column;
        Lane = lane;
    }

    /// <summary>From 0 to <see cref="IRig.LaneCount"/> − 1: the index for whatever a plugin keeps in arrays of its own.</summary>
    public int Lane { get; }

    public ref double this[Signal signal] => ref _column[signal.Slot * Lanes.Count];
}
