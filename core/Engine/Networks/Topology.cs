using PiHarness.Engine.Compilation;

namespace PiHarness.Engine.Networks;

/// <summary>A compiled network without its numbers: where each value lies, and what to do in a step.</summary>
public sealed class Topology
{
    private long _steps;
    private int _hasPassed;

    internal Topology()
    {
    }

    /// <summary>How many vectors of memory it needs.</summary>
    internal int Size { get; set; }

    /// <summary>Cells, and links that change.</summary>
    internal List<PlacedUnit> Units { get; } = [];

    /// <summary>Links that keep their first weight, which is all that is stored of them.</summary>
    internal List<PlacedUnit> Constants { get; } = [];

    internal List<Sum> Sums { get; } = [];

    /// <summary>Links whose source arrives late. Each reads a slot that is filled before the step.</summary>
    internal List<Delay> Delays { get; } = [];

    /// <summary>Done first in a step: what plastic links see of their two ends.</summary>
    internal List<(Address From, Address To)> Snapshots { get; } = [];

    /// <summary>Done last in a step: motors and probes.</summary>
    internal List<(Address From, Address To)> Outputs { get; } = [];

    /// <summary>Its whole step as one kernel, once it has been run for long enough to repay the compiling.</summary>
    internal Kernel? Fused { get; set; }

    /// <summary>Adds to the agent-steps that have been taken with it, and tells when they first pass a mark.</summary>
    internal bool Passes(long mark, long steps) =>
        Interlocked.Add(ref _steps, steps) >= mark && Interlocked.Exchange(ref _hasPassed, 1) == 0;

    /// <summary>Where a vector lies: among the agents' signals, or in the network's own memory.</summary>
    internal readonly record struct Address(bool IsSignal, int Slot)
    {
        public unsafe Lanes* In(Lanes* frame, Lanes* memory) => (IsSignal ? frame : memory) + Slot;
    }

    /// <param name="Node">Its index among the network's cells and then links.</param>
    /// <param name="Stage">The rank of a cell's layer. Links come after all layers.</param>
    /// <param name="Name">Hashed: it keys the unit's noise.</param>
    internal readonly record struct PlacedUnit(int Node, Rule Rule, int Slot, int Stage, long Name);

    /// <param name="IsOfLowerLayer">
    /// Whether the source steps first, so that before a step its output is still the last step's.
    /// </param>
    internal sealed record Delay(int Link, double Time, Address Source, int Slot, bool IsOfLowerLayer);

    internal sealed record Sum(int Stage, int Slot, (Address Weight, Address Source)[] Terms);
}
