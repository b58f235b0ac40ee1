using System.Numerics;

namespace PiHarness.Engine.Frames;

/// <summary>The vectors that have a trial under way.</summary>
/// <param name="occupied">For each vector, a bit for each lane that has one.</param>
internal sealed unsafe class LiveFrames(SignalFrames signalFrames, uint[] occupied)
{
    private readonly Agent[] _agents = new Agent[occupied.Length * Lanes.Count];
    private readonly int[] _vectors = new int[occupied.Length];
    private readonly nint[] _frames = new nint[occupied.Length];

    public int Count { get; private set; }

    /// <summary>Changes whenever the vectors do, so that a list of addresses can be kept until then.</summary>
    public int Version { get; private set; }

    public ReadOnlySpan<int> Vectors => _vectors.AsSpan(0, Count);

    public ReadOnlySpan<nint> Frames => _frames.AsSpan(0, Count);

    /// <param name="only">One vector, for the slow way of stepping each by itself.</param>
    public void Update(int? only = null)
    {
        var (count, isSame) = (0, true);
        for (var vector = 0; vector < occupied.Length; vector++)
        {
            if (occupied[vector] != 0 && vector == (only ?? vector))
            {
                isSame &= _vectors[count] == vector;
                (_vectors[count], _frames[count++]) = (vector, (nint)signalFrames.Frame(vector));
            }
        }

        (Version, Count) = (isSame && count == Count ? Version : Version + 1, count);
    }

    /// <summary>By rising lane.</summary>
    public ReadOnlySpan<Agent> Agents()
    {
        var count = 0;
        foreach (var vector in Vectors)
        {
            for (var lanes = occupied[vector]; lanes != 0; lanes &= lanes - 1)
            {
                _agents[count++] = signalFrames.Lane(vector * Lanes.Count + BitOperations.TrailingZeroCount(lanes));
            }
        }

        return _agents.AsSpan(0, count);
    }
}
