using static PiHarness.Robots.Findings;

namespace PiHarness.Robots.Checks;

/// <summary>A sample of the wheels, with the true pose at that time if there is one.</summary>
internal readonly record struct PairedSample(Wheels Ticks, Pose Truth)
{
    public bool HasTruth => !double.IsNaN(Truth.Time);
}

/// <summary>Pairs as evo does: each sample of the shorter signal with the nearest in time of the longer.</summary>
/// <param name="Within">The most time between the two of a pair.</param>
internal sealed record TruthPairing(Spool<PairedSample> Samples, double Within)
{
    private const double DefaultLimit = 0.01;

    /// <exception cref="InputException">There are no pairs.</exception>
    public static TruthPairing Of(CleanedTrace trace, TimedSignal<Pose> truth, double? within)
    {
        // Two steady signals at one rate may never come within the usual limit.
        var halfInterval = 0.501 * Math.Min(trace.Ticks.Interval, truth.Interval);
        var (ticks, poses) = (trace.Ticks.Samples, truth.Samples);
        return Try(ticks, poses, within ?? DefaultLimit) ?? Try(ticks, poses, within ?? halfInterval)
            ?? throw new Place(trace.Raw.Path).Error(
                $"there is nothing to compare: the wheels run from {At(ticks[0].Time)} to {At(ticks[^1].Time)}, the ground truth "
                + $"from {At(poses[0].Time)} to {At(poses[^1].Time)}, and fewer than two samples pair up. "
                + "Give the clocks' offset with --set robot.latency=SECONDS, or widen --pair-within.");
    }

    private static TruthPairing? Try(Spool<Wheels> ticks, Spool<Pose> truth, double within)
    {
        var paired = ticks.Select(total => new PairedSample(total, new(double.NaN, 0, 0, 0))).ToSpool();
        var pairs = truth.Count < ticks.Count
            ? Nearest(truth.Select(pose => pose.Time), ticks.Count, index => ticks[index].Time)
                .Select(pair => (Wheels: pair.Long, Truth: pair.Short))
            : Nearest(ticks.Select(total => total.Time), truth.Count, index => truth[index].Time)
                .Select(pair => (Wheels: pair.Short, Truth: pair.Long));
        foreach (var pair in pairs.Where(pair => Math.Abs(ticks[pair.Wheels].Time - truth[pair.Truth].Time) <= within))
        {
            paired[pair.Wheels] = new(ticks[pair.Wheels], truth[pair.Truth]);
        }

        return paired.Where(sample => sample.HasTruth).Skip(1).Any() ? new(paired, within) : null;
    }

    private static IEnumerable<(int Short, int Long)> Nearest(IEnumerable<double> times, int count, Func<int, double> timeAt)
    {
        var nearest = 0;
        foreach (var (index, time) in times.Index())
        {
            while (nearest + 1 < count && timeAt(nearest + 1) - time < time - timeAt(nearest))
            {
                nearest++;
            }

            yield return (index, nearest);
        }
    }
}
