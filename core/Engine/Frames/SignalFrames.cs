namespace PiHarness.Engine.Frames;

/// <summary>The signals of all agents in flight: one frame for each vector of eight.</summary>
internal sealed unsafe class SignalFrames
{
    private readonly AlignedMemory _memory;
    private readonly double[] _initial;
    private readonly int _stride;

    public SignalFrames(IReadOnlyList<double> initial, int vectors)
    {
        _initial = [.. initial];

        // An odd stride spreads the frames over the cache's sets.
        _stride = _initial.Length | 1;
        _memory = new(_stride * vectors);
        for (var lane = 0; lane < vectors * Lanes.Count; lane++)
        {
            Clear(Lane(lane));
        }
    }

    public Lanes* Frame(int vector) => _memory.First + vector * _stride;

    public Agent Lane(int lane) => new((double*)Frame(lane / Lanes.Count) + lane % Lanes.Count, lane);

    public void Clear(Agent agent)
    {
        for (var slot = 0; slot < _initial.Length; slot++)
        {
            agent[new(slot)] = _initial[slot];
        }
    }
}
