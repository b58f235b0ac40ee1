using PiHarness.Robots.Cleaning;

namespace PiHarness.Robots.Comparing;

/// <summary>By how long one signal lags another. Only a change of speed or of turn rate can show it.</summary>
/// <param name="IsFault">Whether it is beyond <see cref="Allowed"/> for sure.</param>
/// <param name="IsShown">False if a lag of several times the allowed one would fit as well as none.</param>
internal sealed record Lag(double Seconds, bool IsFault, bool IsShown)
{
    private const double MaxSeconds = 5;

    /// <summary>Five deviations, squared: dozens of shifts are tried, and a tracker's errors have long tails.</summary>
    private const double Sure = 25;

    private const int MaxStretches = 400;
    private const int MaxShifts = 25;

    public static Lag None { get; } = new(0, false, false);

    /// <summary>
    /// Two loggers that were lined up by hand or over a network agree to about a tenth of a second, and either may stamp a
    /// sample up to one interval late.
    /// </summary>
    public static double Allowed(Travel late, Travel reference) =>
        Math.Max(0.1, 1.5 * Math.Max(late.Interval, reference.Interval));

    /// <summary>
    /// Any blend of the features is allowed at each shift, so that swapped or misjudged wheels do not mislead it.
    /// </summary>
    /// <param name="features">From a stretch of the late signal to the numbers of which the reference's are blends.</param>
    /// <param name="targets">From the reference's change in a stretch to those numbers, each as a length.</param>
    /// <param name="ignored">Stretches of the late signal to leave out.</param>
    public static Lag Find(
        Travel late, Travel reference, Func<double, double, double[]> features, Func<Sample, double[]> targets,
        FaultyPeriods ignored, double least)
    {
        var length = Math.Max(Math.Min(0.5, reference.Duration / 32), 2 * reference.Interval);
        var stretches = Liveliest(reference, length, targets);
        if (stretches.Count == 0)
        {
            return None;
        }

        var reach = Math.Min(MaxSeconds, (stretches[^1].To - stretches[0].From) / 4);
        var step = Math.Max(reach / MaxShifts, length / 2);
        var known = new Dictionary<double, List<double[]?>>();
        var best = BestOf(BestOf(BestOf(0, step, (int)(reach / step)), step / 5, 4), step / 25, 4);
        var allowed = Allowed(late, reference);
        var isFault = Math.Abs(best) > allowed && Gain(best, Math.CopySign(allowed, best)) > Sure && Gain(best, 0) > Sure;
        var isShown = isFault || (Gain(best, best + 3 * allowed) > Sure && Gain(best, best - 3 * allowed) > Sure);

        // A lag may be there for sure, and yet not be beyond the allowed one for sure.
        return new(isFault || (Math.Abs(best) <= 2 * allowed && Gain(best, 0) > Sure) ? best : 0, isFault, isShown);

        double BestOf(double centre, double spacing, int each) => Enumerable.Range(-each, 2 * each + 1).OrderBy(Math.Abs)
            .Select(index => centre + index * spacing).MaxBy(shift => Gain(shift, 0));

        List<double[]?> FeaturesAt(double shift) => known.GetValueOrDefault(shift) ?? (known[shift] = stretches.ConvertAll(each =>
            late.Knows(each.From + shift, each.To + shift) && !ignored.Touch(each.From + shift, each.To + shift)
                ? features(each.From + shift, each.To + shift)
                : null));

        // By how many variances one shift fits better than another, on the stretches that both can use.
        double Gain(double shift, double other)
        {
            var shared =
                FeaturesAt(shift).Zip(FeaturesAt(other), stretches).Where(each => each is (not null, not null, _)).ToList();
            double Part(int part)
            {
                var (one, two) = (new Regression(shared[0].First!.Length), new Regression(shared[0].First!.Length));
                shared.ForEach(each => one.Add(each.First, each.Third.Seen[part]));
                shared.ForEach(each => two.Add(each.Second, each.Third.Seen[part]));
                return (two.SquaredError - one.SquaredError) / one.Variance(least);
            }

            // Over a few dozen stretches, the rounding of ticks can match the tracker's noise by chance.
            var gain = shared.Count < 6 ? 0 : Enumerable.Range(0, stretches[0].Seen.Length).Sum(Part);
            return gain * shared.Count / (shared.Count + 40);
        }
    }

    /// <summary>Of a long recording, the few minutes in which the motion changes most.</summary>
    private static List<(double From, double To, double[] Seen)> Liveliest(
        Travel reference, double length, Func<Sample, double[]> targets) =>
    [
        .. reference.Stretches(length)
            .Select(stretch => (stretch.From.Time, stretch.To.Time, Seen: targets(stretch.To - stretch.From)))
            .Chunk(MaxStretches)
            .MaxBy(chunk =>
                chunk.Steps().Sum(pair => pair.After.Seen.Zip(pair.Before.Seen, (now, then) => Math.Abs(now - then)).Sum()))
            ?? [],
    ];
}
