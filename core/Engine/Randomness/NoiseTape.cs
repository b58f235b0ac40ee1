using System.Runtime.CompilerServices;

namespace PiHarness.Engine.Randomness;

/// <param name="Step">Counted from the trial's start. It may wrap round.</param>
/// <param name="Slot">The signal that changes.</param>
internal readonly record struct NoiseChange(int Step, int Slot, double Value);

/// <summary>
/// The held noise of one trial, as a list of changes. Each channel changes at the events of a Poisson process, which are timed
/// apart from the step, so a finer step meets the same noise.
/// </summary>
internal sealed class NoiseTape(List<(long Name, Noise Noise, Signal Signal)> channels, double step)
{
    /// <summary>How many steps are drawn at a time.</summary>
    public const int Stretch = 512;

    private readonly (ulong Counter, double Time)[] _streams = new (ulong, double)[channels.Count];

    /// <summary>Where each stretch that is still held ends among the changes.</summary>
    private readonly List<int> _ends = [];
    private NoiseChange[] _changes = new NoiseChange[64];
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
        _ends.Clear();
        return this;
    }

    /// <summary>The changes of a stretch, channel after channel. Each lane asks for the stretches in order.</summary>
    public ReadOnlySpan<NoiseChange> Open(int stretch)
    {
        var start = IsShared && stretch > 0 ? _ends[stretch - 1] : 0;
        if (stretch == _drawn)
        {
            var end = start;
            for (var channel = 0; channel < _streams.Length; channel++)
            {
                end = Draw(channel, end);
            }

            _ends.RemoveRange(0, IsShared ? 0 : _ends.Count);
            _ends.Add(end);
            _drawn++;
        }

        return _changes.AsSpan(start.._ends[IsShared ? stretch : 0]);
    }

    /// <summary>An event takes effect in the first step that starts at it, or after it.</summary>
    private int Draw(int channel, int count)
    {
        var (_, noise, signal) = channels[channel];
        ref var stream = ref _streams[channel];
        var (first, firstCounter) = (count, stream.Counter);
        var (stepsPerEvent, lastStep) = (1 / (noise.Rate * step), (_drawn + 1.0) * Stretch - 1);
        while (stream.Time <= lastStep)
        {
            if (count == _changes.Length)
            {
                Array.Resize(ref _changes, 2 * count);
            }

            count += Draw(ref stream, _changes.AsSpan(count), (signal.Slot, noise.Size), stepsPerEvent, lastStep, out var edge);
            stream.Time += edge ? Ziggurat.Exponential(StreamKey.Mix(stream.Counter)) * stepsPerEvent : 0;
        }

        for (var counter = firstCounter; noise.Shape == NoiseShape.Gaussian && first < count; first++)
        {
            var value = noise.Size * WideRandom.Gaussian(StreamKey.Mix(counter += StreamKey.Gamma));
            _changes[first] = _changes[first] with { Value = value };
        }

        return count;
    }

    /// <summary>
    /// Gives uniform values, and stops at a wait that takes more than a product. Any call here would push the loop's numbers out
    /// of their registers.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Draw(
        ref (ulong Counter, double Time) stream, Span<NoiseChange> changes, (int Slot, double Size) signal,
        double stepsPerEvent, double lastStep, out bool isAtAnEdge)
    {
        var (counter, time) = stream;
        var (count, isQuick) = (0, true);
        while (isQuick && time <= lastStep && count < changes.Length)
        {
            var bits = StreamKey.Mix(counter += StreamKey.Gamma);
            var due = (int)double.ConvertToIntegerNative<long>(Math.Ceiling(time));
            changes[count++] = new(due, signal.Slot, signal.Size * Uniform(bits));
            isQuick = Ziggurat.IsInside(bits, out var wait);
            time += isQuick ? wait * stepsPerEvent : 0;
        }

        (stream, isAtAnEdge) = ((counter, time), !isQuick);
        return count;
    }

    /// <summary>Between −1 and 1, from the bits that the waiting time leaves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Uniform(ulong bits) =>
        (2 * (int)(bits >> Ziggurat.BitsUsed) + 1 - (1 << (64 - Ziggurat.BitsUsed))) * (1.0 / (1 << (64 - Ziggurat.BitsUsed)));
}
