using System.Runtime.CompilerServices;

namespace PiHarness.Engine.Randomness;

/// <summary>
/// Offsets that change at the events of a Poisson process. The events are timed apart from the step, so a finer step
/// meets the same noise. They are drawn for a window of steps at a time and filed by step, so a step only copies them.
/// </summary>
internal sealed unsafe class HeldNoise(double step, int laneCount)
{
    private const int Window = 256;
    private const int None = -1;

    private readonly List<(long Name, Noise Noise, Signal Signal)> _channels = [];
    private readonly int[] _firstOfStep = new int[Window];
    private readonly Range?[] _changesOfLane = new Range?[laneCount];
    private readonly Ziggurat _ziggurat = Ziggurat.Shared;
    private readonly double[] _sink = GC.AllocateArray<double>(1, pinned: true);
    private Source[] _sources = [];
    private Change[] _changes = [];
    private int _count;
    private long _windowEnd;

    public void Add(long name, Noise noise, Signal signal)
    {
        _channels.Add((name, noise, signal));
        _sources = new Source[_channels.Count * laneCount];
    }

    public void Start(Agent agent, StreamKey key, long clock)
    {
        for (var channel = 0; channel < _channels.Count; channel++)
        {
            var (name, noise, signal) = _channels[channel];
            _sources[agent.Lane * _channels.Count + channel] = new()
            {
                Counter = key.Derive(name).Value,
                Target = (double*)Unsafe.AsPointer(ref agent[signal]),
                Size = noise.Size,
                StepsPerEvent = 1 / (noise.Rate * step),
                IsGaussian = noise.Shape == NoiseShape.Gaussian,
                Due = clock,
            };
        }

        Draw(agent.Lane);
    }

    /// <summary>The changes that were drawn for the lane stay filed, and go nowhere.</summary>
    public void Stop(int lane)
    {
        foreach (ref var change in _changes.AsSpan(_changesOfLane[lane] ?? ..0))
        {
            change.Target = (double*)Unsafe.AsPointer(ref _sink[0]);
        }

        _changesOfLane[lane] = null;
    }

    public void Step(long clock)
    {
        if (clock == _windowEnd)
        {
            OpenWindow();
        }

        var changes = _changes;
        for (var index = _firstOfStep[clock & (Window - 1)]; index != None; index = changes[index].Next)
        {
            *changes[index].Target = changes[index].Value;
        }
    }

    private void OpenWindow()
    {
        (_windowEnd, _count) = (_windowEnd + Window, 0);
        _firstOfStep.AsSpan().Fill(None);
        for (var lane = 0; lane < laneCount; lane++)
        {
            if (_changesOfLane[lane] is not null)
            {
                Draw(lane);
            }
        }
    }

    private void Draw(int lane)
    {
        var first = _count;
        if (_changes.Length < first + _channels.Count * Window)
        {
            Array.Resize(ref _changes, 2 * (first + _channels.Count * Window));
        }

        foreach (ref var source in _sources.AsSpan(lane * _channels.Count, _channels.Count))
        {
            Draw(ref source);
        }

        // Filing comes after drawing, so that no draw waits for the address of a store.
        var (changes, firstOfStep) = (_changes, _firstOfStep);
        for (var index = first; index < _count; index++)
        {
            ref var head = ref firstOfStep[changes[index].Next];
            (changes[index].Next, head) = (head, index);
        }

        _changesOfLane[lane] = first.._count;
    }

    private void Draw(ref Source source)
    {
        const int ValueBits = 64 - Ziggurat.BitsUsed;
        var (counter, lead, due, count) = (source.Counter, source.Lead, source.Due, _count);
        while (due < _windowEnd)
        {
            var bits = StreamKey.Mix(counter += StreamKey.Gamma);
            var value = source.IsGaussian ? WideRandom.Gaussian(bits) : ((int)(bits >> Ziggurat.BitsUsed) + 0.5) * (2.0 / (1 << ValueBits)) - 1;
            _changes[count] = new() { Target = source.Target, Value = source.Size * value, Next = (int)(due & (Window - 1)) };

            // An event takes effect in the first step that starts after it. Lead is how far ahead of that start it lay.
            var ahead = _ziggurat.Exponential(bits) * source.StepsPerEvent - lead;
            var steps = Math.Ceiling(ahead < 1e15 ? ahead : 1e15);
            lead = steps - ahead;
            due += double.ConvertToIntegerNative<long>(steps);

            // Of several in one step, the last holds.
            count += steps > 0 ? 1 : 0;
        }

        (source.Counter, source.Lead, source.Due, _count) = (counter, lead, due, count);
    }

    /// <summary>One channel of one lane.</summary>
    private struct Source
    {
        public ulong Counter;
        public double* Target;
        public double Size;
        public double StepsPerEvent;
        public double Lead;
        public long Due;
        public bool IsGaussian;
    }

    private struct Change
    {
        public double* Target;
        public double Value;

        /// <summary>The next change of the same step. Until it is filed, the step.</summary>
        public int Next;
    }
}
