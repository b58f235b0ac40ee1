namespace PiHarness.Robots.Cleaning;

/// <summary>
/// A logger that is faster than a sensor writes each reading several times. A repeat is not of its own time, so it would pass
/// for a robot that stands and then leaps.
/// </summary>
internal static class Repeats
{
    private const int MinChanges = 12, MaxChanges = 2000;

    /// <param name="size">Of the change between two samples.</param>
    public static TimedSignal Without(TimedSignal signal, Func<Sample, double> size, Findings findings)
    {
        var changes = signal.Samples.Steps().Select(step => (step.After.Time, Size: size(step.After - step.Before)))
            .Where(change => change.Size > 0).Take(MaxChanges).ToList();
        var gaps = changes.Steps().Select(pair => pair.After.Time - pair.Before.Time).ToList();
        var period = gaps.ThinnedMedian();
        bool IsOnTime(double gap) => Math.Abs(gap - period) < Math.Max(0.3 * period, 1.2 * signal.Interval);

        // A coarse sensor repeats too, but then moves on by its least step.
        if (changes.Count < MinChanges || period < 1.75 * signal.Interval || gaps.Count(IsOnTime) < 0.8 * gaps.Count
            || changes.Select(change => change.Size).ThinnedMedian() < 2.5 * changes.Min(change => change.Size))
        {
            return signal;
        }

        findings.Note($"A new reading of {signal.Raw.Name} comes only every {Quantity(Math.Round(period, 3), "s")}, so the "
            + "repeats between are left out.");
        return signal with { Samples = Fresh(signal, size, period).ToSpool(), Interval = period };
    }

    /// <summary>At rest, one repeat in each period stands for the reading that came then.</summary>
    private static IEnumerable<Sample> Fresh(TimedSignal signal, Func<Sample, double> size, double period)
    {
        var (kept, due) = (signal.Samples[0], (Sample?)null);
        yield return kept;
        foreach (var sample in signal.Samples)
        {
            var isNew = size(sample - kept) > 0;
            if (isNew || sample.Time - due?.Time > period / 3)
            {
                (kept, due) = (isNew ? sample : due!.Value, null);
                yield return kept;
            }

            due ??= sample.Time - kept.Time >= period - signal.Interval / 2 ? sample : null;
        }
    }
}
