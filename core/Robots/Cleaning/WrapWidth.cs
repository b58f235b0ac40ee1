namespace PiHarness.Robots.Cleaning;

/// <summary>
/// Measures a counter's width from all its wraps. One alone is blurred by the wheel's own travel, and cannot tell 1000 from 1024.
/// </summary>
internal static class WrapWidth
{
    /// <param name="rough">The width as one jump shows it, in ticks.</param>
    /// <returns>Null if no wrap has an ordinary step on either side.</returns>
    public static (double Width, double Error)? Measure(TimedSignal counts, int[] wheels, double rough)
    {
        var steps = counts.Samples.Steps().Select(step => step.After - step.Before);
        var all = (
            from pair in steps.Steps().Steps()
            from wheel in wheels
            let before = pair.Before.Before[wheel] / pair.Before.Before.Time * pair.After.Before.Time
            let after = pair.After.After[wheel] / pair.After.After.Time * pair.After.Before.Time
            where Math.Max(Math.Abs(before), Math.Abs(after)) < rough / 3 && pair.After.Before[wheel] != 0
            select (Excess: Math.Abs(pair.After.Before[wheel] - (before + after) / 2), Bend: Math.Abs(after - before) / 2))
            .ToSpool();
        var wraps = all.Where(step => Math.Abs(step.Excess - rough) < rough / 4).Thinned(1000);
        var noise = all.Select(step => step.Excess).Where(excess => excess < rough / 4).Scatter();
        return wraps.Count == 0 ? null : (wraps.Select(wrap => wrap.Excess).ThinnedMedian(),
            (4 * noise + wraps.Select(wrap => wrap.Bend).ThinnedMedian()) / Math.Sqrt(wraps.Count));
    }

    /// <summary>A value to one digit, to two, and so on.</summary>
    public static IEnumerable<double> Roundings(double value, params double[] units) =>
        from digits in Enumerable.Range(0, 7)
        from unit in units
        let spacing = unit * Math.Pow(10, Math.Floor(Math.Log10(value / unit)) - digits)
        select Math.Round(value / spacing) * spacing;
}
