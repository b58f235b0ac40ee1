using System.Runtime.CompilerServices;

namespace PiHarness.Engine.Randomness;

/// <param name="Step">Counted from the trial's start. It may wrap round.</param>
/// <param name="Slot">The signal that changes.</param>
internal readonly record struct NoiseChange(int Step, int Slot, double Value);

/// <summary>
/// The held noise of one trial, as a list of changes in the order of their steps. Each channel changes at the events
/// of a Poisson process, which are timed apart from the step, so a finer step meets the same noise.
/// </summary>
internal sealed unsafe class NoiseTape(List<(long Name, Noise Noise, Signal Signal)> channels, double step)
{
    /// <summary>In place of a slot: the stretch is over, and the next starts at this step.</summary>
    public const int End = -1;

    /// <summary>How many steps are drawn at a time.</summary>
    private const int Stretch = 512;

    [ThreadStatic]
    private static NoiseChange[]? _unsorted;

    private readonly (ulong Counter, double Time)[] _streams = new (ulong, double)[channels.Count];
    private readonly List<NoiseChange[]> _stretches = [];
    private int _drawn;

    /// <summary>Whether several lanes play it. If not, each stretch takes the place of the last.</summary>
    public bool IsShared { get; private set; }

    public NoiseTape Start(StreamKey key, bool shared)
    {
        for (var channel = 0; channel < _streams.Length; channel++)
        {
            _streams[channel] = (key.Derive(channels[channel].Name).Value, 0);
        }

        (_drawn, IsShared) = (0, shared);
        return this;
    }

    /// <summary>The first change of a stretch. They are asked for in order, and each ends with an <see cref="End"/>.</summary>
    public NoiseChange* Open(int stretch)
    {
        var place = IsShared ? stretch : 0;
        if (stretch == _drawn)
        {
            var count = 0;
            for (var channel = 0; channel < _streams.Length; channel++)
            {
                count = Draw(channel, count);
            }

            _stretches.AddRange(place == _stretches.Count ? [[]] : []);
            if (_stretches[place].Length <= count)
            {
                _stretches[place] = GC.AllocateUninitializedArray<NoiseChange>(2 * count + 1, pinned: true);
            }

            Sort(_unsorted.AsSpan(0, count), _stretches[place]);
            _stretches[place][count] = new(++_drawn * Stretch, End, 0);
        }

        return (NoiseChange*)Unsafe.AsPointer(ref _stretches[place][0]);
    }

    /// <summary>By counting. Changes in one step keep their order, so the last holds.</summary>
    private static void Sort(ReadOnlySpan<NoiseChange> unsorted, Span<NoiseChange> sorted)
    {
        Span<int> starts = stackalloc int[Stretch];
        foreach (ref readonly var change in unsorted)
        {
            starts[change.Step & (Stretch - 1)]++;
        }

        for (int step = 0, start = 0; step < Stretch; step++)
        {
            var count = starts[step];
            starts[step] = start;
            start += count;
        }

        foreach (ref readonly var change in unsorted)
        {
            sorted[starts[change.Step & (Stretch - 1)]++] = change;
        }
    }

    /// <summary>An event takes effect in the first step that starts at it, or after it.</summary>
    private int Draw(int channel, int count)
    {
        var (_, noise, signal) = channels[channel];
        var (counter, time) = _streams[channel];
        var (stepsPerEvent, lastStep, changes) = (1 / (noise.Rate * step), (_drawn + 1.0) * Stretch - 1, _unsorted ?? []);
        while (time <= lastStep)
        {
            if (count == changes.Length)
            {
                changes = _unsorted = [.. changes, .. new NoiseChange[count + Stretch]];
            }

            var bits = StreamKey.Mix(counter += StreamKey.Gamma);
            var value = noise.Shape == NoiseShape.Gaussian ? WideRandom.Gaussian(bits) : Uniform(bits);
            changes[count++] = new((int)double.ConvertToIntegerNative<long>(Math.Ceiling(time)), signal.Slot, noise.Size * value);
            time += Ziggurat.Exponential(bits) * stepsPerEvent;
        }

        _streams[channel] = (counter, time);
        return count;
    }

    /// <summary>Between −1 and 1, from the bits that the waiting time leaves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Uniform(ulong bits) =>
        (2 * (int)(bits >> Ziggurat.BitsUsed) + 1 - (1 << (64 - Ziggurat.BitsUsed))) * (1.0 / (1 << (64 - Ziggurat.BitsUsed)));
}
