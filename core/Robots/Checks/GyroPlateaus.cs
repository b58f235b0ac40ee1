using PiHarness.Robots.Cleaning;
using PiHarness.Robots.Comparing;
using static PiHarness.Robots.Findings;

namespace PiHarness.Robots.Checks;

/// <summary>
/// Finds the times in which a gyro repeats one reading exactly, because it saturates or has frozen. A fit over the whole run
/// would take those for a wrong scale, so they are left out of its totals.
/// </summary>
internal sealed class GyroPlateaus(TimedSignal rates, Travel totals, TurnReference reference, Findings findings)
{
    /// <summary>A turn that neither noise nor a small delay accounts for.</summary>
    private const double MinTurn = 15 * Maths.Degree;

    /// <summary>Fewer equal readings come by chance, or from a logger that is faster than the gyro.</summary>
    private const int MinRepeats = 5;

    /// <summary>In seconds. The two signals' times may differ by so much, so the ends of a plateau show nothing.</summary>
    private const double Margin = 0.25;

    public void LeaveOut()
    {
        // Made-up readings have no noise, and so repeat whenever the robot turns steadily.
        var usual = Runs(sample => sample).Select(run => run.To - run.From + rates.Interval).ThinnedMedian();
        var isConstant = !Runs(sample => sample).Skip(1).Any();
        foreach (var axis in Enumerable.Range(0, isConstant ? 0 : 3))
        {
            FindSaturation(axis, MinRepeats * usual);
        }

        var plateaus = Runs(sample => sample).Where(run => isConstant || run.To - run.From > MinRepeats * usual);
        foreach (var (from, to, rate) in plateaus)
        {
            // A gyro with a dead band reads zero on a straight, where the wheels alone may wrongly show a turn.
            if ((rate.Largest > 0 || reference.IsConfirmed) && totals.Knows(from, to) && Bends(from + Margin, to - Margin))
            {
                totals.FaultyPeriods.Add(from - rates.Interval, to + rates.Interval);
                findings.Add(Question.Imu, FindingKind.StuckSensor, from, "gyro",
                    $"The gyro gives one and the same reading from {At(from)} to {At(to)}, while by {reference.Name} the turn "
                    + "rate changes. Check its link, and that its driver does not repeat old readings.");
            }
        }
    }

    private IEnumerable<(double From, double To, Sample Rate)> Runs(Func<Sample, Sample> part)
    {
        var (first, last) = (part(rates.Samples[0]), rates.Samples[0].Time);
        foreach (var sample in rates.Samples.Select(part))
        {
            if ((sample - first).Largest != 0)
            {
                yield return (first.Time, last, first);
                first = sample;
            }

            last = sample.Time;
        }

        yield return (first.Time, last, first);
    }

    /// <summary>Whether the reference departs from any steady turn in this time.</summary>
    private bool Bends(double from, double to)
    {
        if (to <= from)
        {
            return false;
        }

        var known = reference.Motion.Within(from, to).Steps()
            .Where(step => reference.Motion.Knows(step.Before.Time, step.After.Time))
            .Select(step => step.After - step.Before).ToSpool();
        var (rate, ahead) = (known.Sum(step => step.Motion.Turn) / known.Sum(step => step.Time), 0.0);
        return known.Any(step => Math.Abs(ahead += step.Motion.Turn - rate * step.Time) > MinTurn + 6 * reference.Noise);
    }

    /// <summary>A gyro saturates if it stays at its largest reading, and falls behind only then.</summary>
    private void FindSaturation(int axis, double shortest)
    {
        var (low, high) = rates.Samples.Aggregate((Low: double.MaxValue, High: double.MinValue),
            (range, rate) => (Math.Min(range.Low, rate[axis]), Math.Max(range.High, rate[axis])));
        var pinned = Runs(rate => new(rate.Time, rate[axis]))
            .Where(run => run.Rate[0] is var rate && (rate == low || rate == high) && Math.Abs(rate) > Math.Max(-low, high) / 2)
            .ToList();
        if (!pinned.Exists(run => run.To - run.From >= shortest))
        {
            return;
        }

        var rest = totals.Copy();
        pinned.ForEach(run => rest.FaultyPeriods.Add(run.From - rates.Interval, run.To + rates.Interval));
        var fit = new TurnFit(reference, rest, change => change[axis]);
        var known = pinned.FindAll(run => reference.Motion.Knows(run.From, run.To));
        var real = known.Sum(run => Math.Abs(reference.Motion.Between(run.From, run.To).Motion.Turn));
        var read = known.Sum(run => Math.Abs(run.Rate[0]) * (run.To - run.From)) / (fit.Follows ? Math.Abs(fit.Slope) : 1);

        // With no slower turn to go by, only noise in the other readings shows that these are cut off.
        var others = rates.Samples.Select(rate => rate[axis]).Where(rate => rate != low && rate != high).Steps();
        if (real - read > Math.Max(MinTurn, reference.ScaleError * real)
            && (fit.Follows || 2 * others.Count(step => step.After != step.Before) > others.Count()))
        {
            totals.FaultyPeriods.Add(rest.FaultyPeriods);
            findings.Add(Question.Imu, FindingKind.ImuScale, pinned[0].From, "gyro",
                $"The gyro saturates: it never reads more than {Quantity(Math.Max(-low, high), "rad/s")}, and so misses "
                + $"{ComparisonAnswer.Degrees(real - read)} of the turns of {reference.Name}. Give it a wider range, or turn "
                + "more slowly. No factor in the profile mends that.");
        }
    }
}
