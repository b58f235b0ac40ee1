namespace PiHarness.Engine.Loop;

/// <summary>The signals of all agents in flight: one frame for each vector of eight.</summary>
internal sealed unsafe class Board
{
    private readonly AlignedMemory _memory;
    private readonly double[] _initial;
    private readonly int _stride;

    public Board(IReadOnlyList<double> initial, int vectors)
    {
        _initial = [.. initial];

        // One more slot holds the frame's first lane. An odd stride spreads the frames over the cache's sets.
        _stride = (_initial.Length + 1) | 1;
        _memory = new(_stride * vectors);
        for (var vector = 0; vector < vectors; vector++)
        {
            *(int*)(_memory.First + vector * _stride) = vector * Lanes.Count;
            for (var index = 0; index < Lanes.Count; index++)
            {
                Clear(this[vector][index]);
            }
        }
    }

    public Agents this[int vector] => new((byte*)(_memory.First + vector * _stride + 1));

    public Agent Lane(int lane) => this[lane / Lanes.Count][lane % Lanes.Count];

    public void Clear(Agent agent)
    {
        for (var slot = 0; slot < _initial.Length; slot++)
        {
            agent[new Signal(slot * sizeof(Lanes))] = _initial[slot];
        }
    }
}
