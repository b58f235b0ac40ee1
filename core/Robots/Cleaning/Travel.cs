namespace PiHarness.Robots.Cleaning;

/// <summary>Running totals, such as of wheels or of a body's motion, at any time between the first sample and the last.</summary>
internal sealed class Travel(Spool<Sample> totals, double interval, FaultyPeriods faultyPeriods)
{
    /// <summary>A step of more intervals than this spans a lost sample.</summary>
    private const double LongestStep = 1.6;

    private readonly (double Start, double End) _span = (totals[0].Time, totals[^1].Time);
    private int _cursor;

    /// <summary>Of a signal that holds totals already.</summary>
    public Travel(TimedSignal signal)
        : this(signal.Samples, signal.Interval, signal.FaultyPeriods.Copy())
    {
    }

    public Spool<Sample> Totals => totals;

    public double Interval => interval;

    public FaultyPeriods FaultyPeriods => faultyPeriods;

    /// <summary>The time that its samples would take without their gaps.</summary>
    public double Duration => interval * totals.Count;

    /// <param name="step">What is gained between two samples.</param>
    public static Travel Of(TimedSignal signal, Func<Sample, Sample, Sample> step) =>
        new(signal.Samples.Totals(step), signal.Interval, signal.FaultyPeriods.Copy());

    public static Travel OfPoses(TimedSignal poses) =>
        Of(poses, (before, after) => Sample.Of(0, Odometry.StepBetween(before.Pose, after.Pose)));

    /// <summary>The same totals, with doubts of its own.</summary>
    public Travel Copy() => new(totals, interval, faultyPeriods.Copy());

    public Travel Changed(Func<Sample, Sample> change) => new(totals.Select(change).ToSpool(), interval, faultyPeriods.Copy());

    /// <summary>The noise on one sample, from second differences, in which steady motion cancels.</summary>
    public double Noise(Func<Sample, double> size) => totals.Steps().Select(step => step.After - step.Before).Steps()
        .Select(pair => size(pair.After.Plus(pair.Before, -pair.After.Time / pair.Before.Time))).Scatter() / Math.Sqrt(6);

    /// <summary>Whether the stretch lies within the signal, and is free of doubt.</summary>
    public bool Knows(double from, double to) =>
        from >= _span.Start - 1e-9 && to <= _span.End + 1e-9 && !faultyPeriods.Touch(from, to);

    /// <summary>False within the gap that a lost sample has left, where the totals are a guess.</summary>
    public bool IsSharpAt(double time)
    {
        var (before, after) = Around(time);
        return after.Time - before.Time <= LongestStep * interval
            || Math.Min(time - before.Time, after.Time - time) < interval / 4;
    }

    public Sample Between(double from, double to)
    {
        var start = At(from);
        return At(to) - start;
    }

    /// <summary>Quick for times near the last that was asked for.</summary>
    public Sample At(double time)
    {
        var (before, after) = Around(time);
        var share = after.Time > before.Time ? Math.Clamp((time - before.Time) / (after.Time - before.Time), 0, 1) : 0;
        return (share == 1 ? after : before.Plus(after - before, share)) with { Time = time };
    }

    /// <summary>The totals at both ends of a stretch, and at each sample between.</summary>
    public IEnumerable<Sample> Within(double from, double to)
    {
        yield return At(from);
        for (var index = _cursor + 1; index < totals.Count && totals[index] is var sample && sample.Time < to; index++)
        {
            yield return sample;
        }

        yield return At(to);
    }

    /// <summary>Cuts the signal, at its own samples, into stretches of about this length that it and another both know.</summary>
    /// <param name="lag">By how long the other lags it.</param>
    public IEnumerable<(Sample From, Sample To)> Stretches(double length, Travel? other = null, double lag = 0) =>
        Stretches((from, to) => to.Time - from.Time >= length - interval / 2, other, lag);

    /// <summary>A doubt ends a stretch early, so that a signal with a fault in every second is still compared.</summary>
    public IEnumerable<(Sample From, Sample To)> Stretches(Func<Sample, Sample, bool> isLongEnough, Travel? other, double lag)
    {
        var (from, to) = ((Sample?)null, (Sample?)null);
        foreach (var sample in totals)
        {
            var since = (to ?? from ?? sample).Time;
            var isKnown = Knows(since, sample.Time) && other?.Knows(since + lag, sample.Time + lag) != false;
            var isSharp = other?.IsSharpAt(sample.Time + lag) != false;
            to = from is not null && isKnown && isSharp ? sample : to;
            if (from is { } start && to is { } end && (!isKnown || isLongEnough(start, end)))
            {
                yield return (start, end);
                (from, to) = (end, null);
            }

            from = !isKnown || from is null ? (isSharp ? sample : null) : from;
        }
    }

    private (Sample Before, Sample After) Around(double time)
    {
        // Strides from the last place double until they pass the time, and are then halved.
        var (low, high, last) = (_cursor, _cursor + 1, Math.Max(0, totals.Count - 2));
        for (var stride = 1; low > 0 && totals[low].Time > time; stride *= 2)
        {
            (low, high) = (Math.Max(0, low - stride), low);
        }

        for (var stride = 1; high <= last && totals[high].Time <= time; stride *= 2)
        {
            (low, high) = (high, Math.Min(last + 1, high + stride));
        }

        while (high - low > 1 && (low + high) / 2 is var middle)
        {
            (low, high) = totals[middle].Time <= time ? (middle, high) : (low, middle);
        }

        _cursor = low;
        return (totals[_cursor], totals[Math.Min(_cursor + 1, totals.Count - 1)]);
    }
}
