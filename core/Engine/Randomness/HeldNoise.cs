using System.Runtime.CompilerServices;

namespace PiHarness.Engine.Randomness;

/// <summary>
/// Offsets that change at the events of a Poisson process. The events are timed apart from the step, so a finer step
/// meets the same noise. Few channels change in any one step: a timing wheel finds them without looking at the rest.
/// </summary>
internal sealed unsafe class HeldNoise(double step, int laneCount)
{
    private const int WheelSize = 512;
    private const int None = -1;

    private readonly List<(long Name, Noise Noise, Signal Signal)> _channels = [];
    private readonly int[] _wheel = [.. Enumerable.Repeat(None, WheelSize)];
    private readonly Ziggurat _ziggurat = Ziggurat.Shared;
    private Source[] _sources = [];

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
            var index = agent.Lane * _channels.Count + channel;
            _sources[index] = new()
            {
                Counter = key.Derive(name).Value,
                Target = (double*)Unsafe.AsPointer(ref agent[signal]),
                Size = noise.Size,
                StepsPerEvent = 1 / (noise.Rate * step),
                IsGaussian = noise.Shape == NoiseShape.Gaussian,
                Due = clock,
            };
            Enqueue(ref _sources[index], index);
        }
    }

    public void Stop(int lane)
    {
        for (var index = lane * _channels.Count; index < (lane + 1) * _channels.Count; index++)
        {
            ref var link = ref _wheel[_sources[index].Due & (WheelSize - 1)];
            while (link != index)
            {
                link = ref _sources[link].Next;
            }

            link = _sources[index].Next;
        }
    }

    public void Step(long clock)
    {
        var sources = _sources;
        var index = _wheel[clock & (WheelSize - 1)];
        _wheel[clock & (WheelSize - 1)] = None;
        while (index != None)
        {
            ref var source = ref sources[index];
            var next = source.Next;
            while (source.Due == clock)
            {
                Change(ref source);
            }

            Enqueue(ref source, index);
            index = next;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Change(ref Source source)
    {
        const int ValueBits = 64 - Ziggurat.BitsUsed;
        var bits = StreamKey.Mix(source.Counter += StreamKey.Gamma);
        var uniform = ((int)(bits >> Ziggurat.BitsUsed) + 0.5) * (2.0 / (1 << ValueBits)) - 1;
        *source.Target = source.Size * (source.IsGaussian ? Gaussian(bits) : uniform);

        // An event takes effect in the first step that starts after it. Lead is how far ahead of that start it lay.
        var ahead = _ziggurat.Exponential(bits) * source.StepsPerEvent - source.Lead;
        var steps = Math.Ceiling(ahead < 1e15 ? ahead : 1e15);
        source.Lead = steps - ahead;
        source.Due += double.ConvertToIntegerNative<long>(steps);
    }

    private static double Gaussian(ulong bits)
    {
        Lanes counter = WideRandom.Counter(new(bits));
        return WideRandom.Gaussian(ref counter)[0];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enqueue(ref Source source, int index)
    {
        ref var head = ref _wheel[source.Due & (WheelSize - 1)];
        source.Next = head;
        head = index;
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
        public int Next;
        public bool IsGaussian;
    }
}
