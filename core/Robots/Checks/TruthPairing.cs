using PiHarness.Robots.Cleaning;
using static PiHarness.Robots.Findings;

namespace PiHarness.Robots.Checks;

/// <summary>Pairs as evo does: each sample of the shorter signal with the nearest in time of the longer.</summary>
/// <param name="Truth">One pose for each sample of the other signal. It has no time where that has no partner.</param>
/// <param name="Within">The most time between the two of a pair.</param>
internal sealed record TruthPairing(Spool<Pose> Truth, double Within)
{
    private const double DefaultLimit = 0.01;

    /// <returns>Null if fewer than two samples pair up.</returns>
    public static TruthPairing? Of(TimedSignal signal, TimedSignal truth, double? within)
    {
        // Two steady signals at one rate may never come within the usual limit.
        var halfInterval = 0.501 * Math.Min(signal.Interval, truth.Interval);
        return Try(signal.Samples, truth.Samples, within ?? DefaultLimit)
            ?? Try(signal.Samples, truth.Samples, within ?? halfInterval);
    }

    public static InputException None(CleanedTrace trace, TimedSignal other)
    {
        var (wheels, latency) = (trace.Ticks, trace.Profile.Latency);
        static string Span(TimedSignal signal, double shift) =>
            $"from {At(signal.Samples[0].Time + signal.Raw.Origin + shift)} to "
            + $"{At(signal.Samples[^1].Time + signal.Raw.Origin + shift)}";
        var offset = FormattableString.Invariant($"{wheels.Samples[0].Time + latency - other.Samples[0].Time:0.###}");
        return new Place(trace.Raw.Path).Error(
            $"there is nothing to compare: the wheels run {Span(wheels, latency)}, {other.Raw.Name} {Span(other, 0)}, "
            + $"and fewer than two samples pair up. If both began together, add --set robot.latency={offset}. "
            + "Else give the clocks' true offset there, or widen --pair-within.");
    }

    private static TruthPairing? Try(Spool<Sample> samples, Spool<Sample> truth, double within)
    {
        var paired = Enumerable.Repeat(new Pose(double.NaN, 0, 0, 0), samples.Count).ToSpool();
        var pairs = truth.Count < samples.Count
            ? Nearest(truth, samples).Select(pair => (Own: pair.Long, Truth: pair.Short))
            : Nearest(samples, truth).Select(pair => (Own: pair.Short, Truth: pair.Long));
        foreach (var pair in pairs.Where(pair => Math.Abs(samples[pair.Own].Time - truth[pair.Truth].Time) <= within))
        {
            paired[pair.Own] = truth[pair.Truth].Pose;
        }

        return paired.Where(pose => !double.IsNaN(pose.Time)).Skip(1).Any() ? new(paired, within) : null;
    }

    private static IEnumerable<(int Short, int Long)> Nearest(Spool<Sample> shorter, Spool<Sample> longer)
    {
        var nearest = 0;
        foreach (var (index, time) in shorter.Select(sample => sample.Time).Index())
        {
            while (nearest + 1 < longer.Count && longer[nearest + 1].Time - time < time - longer[nearest].Time)
            {
                nearest++;
            }

            yield return (index, nearest);
        }
    }
}
