using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace PiHarness;

/// <summary>A handle to one number that every agent has, such as its heading. Get it from <see cref="IRig"/>.</summary>
public readonly struct Signal
{
    internal readonly nint Offset;

    internal Signal(nint offset) => Offset = offset;
}

/// <summary>Eight agents, side by side. Index it with a signal for their eight values.</summary>
public readonly unsafe struct Agents
{
    internal readonly byte* Frame;

    internal Agents(byte* frame) => Frame = frame;

    /// <summary>The lane of the first of the eight.</summary>
    public int FirstLane => *(int*)(Frame - sizeof(Lanes));

    public ref Lanes this[Signal signal]
    {
        [MethodImpl(AggressiveInlining)]
        get => ref *(Lanes*)(Frame + signal.Offset);
    }

    /// <summary>One of the eight, for what happens seldom, such as reaching a goal.</summary>
    public Agent this[int index] =>
        (uint)index < Lanes.Count ? new(Frame + index * sizeof(double), FirstLane + index) : throw new ArgumentOutOfRangeException(nameof(index));
}

/// <summary>One agent.</summary>
public readonly unsafe struct Agent
{
    private readonly byte* _column;

    internal Agent(byte* column, int lane)
    {
        _column = column;
        Lane = lane;
    }

    /// <summary>From 0 to <see cref="IRig.LaneCount"/> − 1: the index for whatever a plugin keeps in arrays of its own.</summary>
    public int Lane { get; }

    public ref double this[Signal signal]
    {
        [MethodImpl(AggressiveInlining)]
        get => ref *(double*)(_column + signal.Offset);
    }
}
