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
    private readonly Action<Mask, Action<Agent>> _when;

    internal Agents(Lanes* frame, Action<Mask, Action<Agent>> when)
    {
        _frame = frame;
        _when = when;
    }

    public ref Lanes this[Signal signal] => ref _frame[signal.Slot];

    /// <summary>
    /// For events, such as reaching a goal: at the end of any step in which <paramref name="due"/> holds for an agent,
    /// <paramref name="handle"/> is called with that agent. Handlers are ordinary code, and run in the order of the step.
    /// </summary>
    public void When(Mask due, Action<Agent> handle) => _when(due, handle);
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
