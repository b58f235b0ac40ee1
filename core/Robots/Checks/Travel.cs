namespace PiHarness.Robots.Checks;

/// <summary>How far two wheels have rolled, in metres, at any time between the first sample and the last.</summary>
internal sealed class Travel(Spool<Wheels> totals, double interval, FaultyPeriods faultyPeriods)
{
    private int _cursor;

    public Spool<Wheels> Totals => totals;

    public double Interval => interval;

    public FaultyPeriods FaultyPeriods => faultyPeriods;

    public static Travel Of(TimedSignal<Wheels> ticks, Drivetrain drivetrain) =>
        new(ticks.Samples.Select(sample => sample.InMetres(drivetrain)).ToSpool(), ticks.Interval, ticks.FaultyPeriods.Copy());

    public static Travel Of(TimedSignal<Pose> poses, double track) =>
        new(poses.Samples.ImpliedWheels(track).ToSpool(), poses.Interval, poses.FaultyPeriods.Copy());

    /// <summary>The noise on one sample, from second differences, in which steady motion cancels.</summary>
    public double Noise() => totals.Steps().Select(step => step.After - step.Before).Steps()
        .Select(pair => (pair.After - pair.Before).Size).Scatter() / Math.Sqrt(6);

    /// <summary>Whether the stretch lies within the signal, and is free of doubt.</summary>
    public bool Knows(double from, double to) =>
        from >= totals[0].Time - 1e-9 && to <= totals[^1].Time + 1e-9 && !faultyPeriods.Touch(from, to);

    public Wheels Between(double from, double to)
    {
        var start = At(from);
        return At(to) - start;
    }

    /// <summary>Quick for times near the last that was asked for.</summary>
    public Wheels At(double time)
    {
        while (_cursor > 0 && totals[_cursor].Time > time)
        {
            _cursor--;
        }

        while (_cursor < totals.Count - 2 && totals[_cursor + 1].Time <= time)
        {
            _cursor++;
        }

        var (before, after) = (totals[_cursor], totals[Math.Min(_cursor + 1, totals.Count - 1)]);
        var share = after.Time > before.Time ? Math.Clamp((time - before.Time) / (after.Time - before.Time), 0, 1) : 0;
        return new(time, double.Lerp(before.Left, after.Left, share), double.Lerp(before.Right, after.Right, share));
    }

    /// <summary>Cuts the signal, at its own samples, into stretches of about this length.</summary>
    public IEnumerable<(Wheels From, Wheels To)> Stretches(double length)
    {
        var from = totals[0];
        foreach (var sample in totals)
        {
            if (sample.Time > from.Time && sample.Time - from.Time >= length - interval / 2)
            {
                yield return (from, sample);
                from = sample;
            }
        }
    }
}
