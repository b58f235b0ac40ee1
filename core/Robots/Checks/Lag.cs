namespace PiHarness.Robots.Checks;

/// <summary>By how long the wheels lag a reference. Only a change of speed or of turn rate can show it.</summary>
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
    public static double Allowed(Travel wheels, Travel reference) =>
        Math.Max(0.1, 1.5 * Math.Max(wheels.Interval, reference.Interval));

    /// <summary>
    /// Any blend of the wheels is allowed at each shift, so that swapped or misjudged wheels do not mislead it.
    /// </summary>
    /// <param name="ignored">Stretches of the wheels to leave out.</param>
    public static Lag Find(Travel wheels, Travel reference, FaultyPeriods ignored, double least)
    {
        var length = Math.Max(Math.Min(0.5, reference.Interval * reference.Totals.Count / 32), 2 * reference.Interval);
        var stretches = Liveliest(reference, length);
        if (stretches.Count == 0)
        {
            return None;
        }

        var reach = Math.Min(MaxSeconds, (stretches[^1].To.Time - stretches[0].From.Time) / 4);
        var step = Math.Max(reach / MaxShifts, length / 2);
        var best = BestOf(BestOf(BestOf(0, step, (int)(reach / step)), step / 5, 4), step / 25, 4);
        var allowed = Allowed(wheels, reference);
        var isFault = Math.Abs(best) > allowed && Gain(best, Math.CopySign(allowed, best)) > Sure && Gain(best, 0) > Sure;
        var isShown = isFault || (Gain(best, best + 3 * allowed) > Sure && Gain(best, best - 3 * allowed) > Sure);
        return new(isFault || (Math.Abs(best) <= allowed && Gain(best, 0) > Sure) ? best : 0, isFault, isShown);

        double BestOf(double centre, double spacing, int each) => Enumerable.Range(-each, 2 * each + 1).OrderBy(Math.Abs)
            .Select(index => centre + index * spacing).MaxBy(shift => Gain(shift, 0));

        // By how many variances one shift fits better than another, on the stretches that both can use.
        double Gain(double shift, double other)
        {
            bool Usable(double from, double to) => wheels.Knows(from, to) && !ignored.Touch(from, to);
            var shared = stretches.FindAll(stretch =>
                Usable(stretch.From.Time + shift, stretch.To.Time + shift)
                    && Usable(stretch.From.Time + other, stretch.To.Time + other));
            (RegressionSums Forward, RegressionSums Turn) At(double lag) => RegressionSums.Of(shared.Select(stretch =>
                new Window(stretch.From.Time, wheels.Between(stretch.From.Time + lag, stretch.To.Time + lag),
                    stretch.To - stretch.From)));
            double Part(RegressionSums one, RegressionSums two) =>
                (two.SquaredError(two.Best) - one.SquaredError(one.Best)) / one.Variance(least);

            var (these, those) = (At(shift), At(other));
            var gain = shared.Count < 6 ? 0 : Part(these.Forward, those.Forward) + Part(these.Turn, those.Turn);

            // Over a few dozen stretches, the rounding of ticks can match the tracker's noise by chance.
            return gain * shared.Count / (shared.Count + 40);
        }
    }

    /// <summary>Of a long recording, the few minutes in which the motion changes most.</summary>
    private static List<(Wheels From, Wheels To)> Liveliest(Travel reference, double length) =>
    [
        .. reference.Stretches(length).Where(stretch => reference.Knows(stretch.From.Time, stretch.To.Time)).Chunk(MaxStretches)
            .MaxBy(chunk =>
                chunk.Select(stretch => stretch.To - stretch.From).Steps().Sum(pair => (pair.After - pair.Before).Size)) ?? [],
    ];
}
