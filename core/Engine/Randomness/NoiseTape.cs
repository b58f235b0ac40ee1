using System.Runtime.CompilerServices;

namespace PiHarness.Engine.Randomness;

/// <param name="Step">Counted from the trial's start. It may wrap round.</param>
/// <param name="Slot">The signal that changes.</param>
internal readonly record struct NoiseChange(int Step, int Slot, double Value);

/// <summary>
/// The held noise of one trial, as a list of changes in the order of their steps. Each channel changes at the events
/// of a Poisson process, which are timed apart from the step, so a finer step meets the same noise.
/// </summary>
internal sealed class NoiseTape(IReadOnlyList<(long Name, Noise Noise, Signal Signal)> channels, double step)
{
    /// <summary>How many steps are drawn at a time.</summary>
    private const int Stretch = 512;

    [ThreadStatic]
    private static NoiseChange[]? _unsorted;

    private readonly (ulong Counter, double Time)[] _streams = new (ulong, double)[channels.Count];
    private long _drawnUntil;

    public NoiseChange[] Changes { get; private set; } = [];

    public int Count { get; private set; }

    /// <summary>Whether several lanes play it. If not, what has been played is forgotten.</summary>
    public bool IsShared { get; private set; }

    public NoiseTape Start(StreamKey key, bool shared)
    {
        for (var channel = 0; channel < _streams.Length; channel++)
        {
            _streams[channel] = (key.Derive(channels[channel].Name).Value, 0);
        }

        (_drawnUntil, Count, IsShared) = (0, 0, shared);
        Extend();
        return this;
    }

    /// <summary>Draws the next stretch, and returns the index of its first change.</summary>
    public int Extend()
    {
        var (first, count) = (IsShared ? Count : 0, 0);
        for (var channel = 0; channel < _streams.Length; channel++)
        {
            count = Draw(channel, count);
        }

        if (Changes.Length <= first + count)
        {
            var larger = new NoiseChange[2 * (first + count + 1)];
            Changes.CopyTo(larger, 0);
            Changes = larger;
        }

        Sort(_unsorted.AsSpan(0, count), Changes.AsSpan(first));

        // A change to no signal closes the stretch, so that its player always has a next change to wait for.
        _drawnUntil += Stretch;
        Changes[first + count] = new((int)_drawnUntil - 1, default(Signal).Slot, 0);
        Count = first + count + 1;
        return first;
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
        var (stepsPerEvent, lastStep, changes) = (1 / (noise.Rate * step), _drawnUntil + Stretch - 1.0, _unsorted ?? []);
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
    private static double Uniform(ulong bits) => (2 * (int)(bits >> Ziggurat.BitsUsed) + 1 - (1 << (64 - Ziggurat.BitsUsed))) * (1.0 / (1 << (64 - Ziggurat.BitsUsed)));
}
