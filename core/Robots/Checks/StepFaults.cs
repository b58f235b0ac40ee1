using static PiHarness.Robots.Findings;

namespace PiHarness.Robots.Checks;

/// <summary>Names the fault of a driver whose steps are right but for some, in which it misread the counts.</summary>
internal static class StepFaults
{
    /// <summary>A wheel that is ignored for so many readings in a row is stuck. Fewer were dropped.</summary>
    private const int StuckReadings = 3;

    /// <returns>Null if some step is wrong in another way.</returns>
    public static (FindingKind Kind, double Time, string Message)? Find(
        Spool<Sample> ticks, Spool<Pose> output, Kinematics kinematics, int counterBits)
    {
        (FindingKind Kind, double Time, string Message)? first = null;
        var lostInARow = 0;
        foreach (var (counts, poses) in ticks.Steps().Zip(output.Steps()))
        {
            var (step, time) = (counts.After - counts.Before, counts.After.Time);
            bool Gives(Sample taken) => Enum.GetValues<IntegrationRule>().Any(rule => DriverCheck.Agree(
                poses.Before.Advance(taken, kinematics, rule), poses.After, Maths.Length(poses.After.X, poses.After.Y) / 100));

            if (Gives(step))
            {
                lostInARow = step.Largest > 0 ? 0 : lostInARow;
            }
            else if (Losses(step).FirstOrDefault(loss => Gives(loss.Taken)).Wheel is { } wheel)
            {
                first ??= (FindingKind.Dropout, time, $"The driver loses what {wheel} counted at {At(time)}. "
                    + "Take each difference from the last counts that were used, not the last that were seen.");
                if (++lostInARow == StuckReadings && first.Value.Kind == FindingKind.Dropout)
                {
                    first = (FindingKind.StuckSensor, first.Value.Time,
                        $"From {At(first.Value.Time)} the driver ignores what {wheel} counted. "
                        + "Check that it does not keep an old reading.");
                }
            }
            else if (Wraps(step).FirstOrDefault(wrap => Gives(wrap.Taken)).Bits is > 0 and var bits)
            {
                return first ?? (FindingKind.CounterWrap, time,
                    $"At {At(time)} the driver's pose leaps by 2^{bits} ticks. Keep the counts "
                    + $"whole, and take their differences modulo 2^{counterBits}, as Drivetrain.TicksBetween does.");
            }
            else
            {
                return null;
            }
        }

        return first;
    }

    private static (Sample Taken, string? Wheel)[] Losses(Sample step) =>
        [(new(step.Time, 0, step[1]), "the left wheel"), (new(step.Time, step[0], 0), "the right wheel"),
            (default, "both wheels")];

    private static IEnumerable<(Sample Taken, int Bits)> Wraps(Sample step) =>
        from bits in Enumerable.Range(7, 46)
        from left in Enumerable.Range(-1, 3)
        from right in Enumerable.Range(-1, 3)
        select (new Sample(step.Time, step[0] + left * Math.Pow(2, bits), step[1] + right * Math.Pow(2, bits)), bits);
}
