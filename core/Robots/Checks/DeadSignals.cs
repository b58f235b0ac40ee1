using PiHarness.Robots.Cleaning;
using PiHarness.Robots.Reading;

namespace PiHarness.Robots.Checks;

/// <summary>Names a gyro or a twist that is zero throughout, while the robot plainly moves.</summary>
internal static class DeadSignals
{
    /// <summary>In radians, or in halves of a track.</summary>
    private const double MinMotion = 0.35;

    /// <param name="isSure">Whether a second source bears the reference out. Wheels alone may spin in the air.</param>
    public static void OfTheGyro(CleanedTrace trace, TurnReference reference, bool isSure)
    {
        if (Dead(trace, SignalKind.Gyro) is { } raw && Moves(reference.Motion, motion => Math.Abs(motion.Turn)))
        {
            Report(trace, raw, Question.Imu, $"by {reference.Name} the robot turns", isSure,
                "Turn the robot by hand. If the gyro still reads zero, it is dead or its driver does not read it.");
        }
    }

    /// <param name="poses">The totals of the recorded odometry, which comes from the same driver.</param>
    /// <param name="isSure">Whether a second source bears the wheels out.</param>
    public static void OfTheTwist(CleanedTrace trace, Travel? poses, bool isSure)
    {
        double Size(Motion motion) => trace.Kinematics.SizeOf(motion) / trace.Kinematics.Lever;
        if (Dead(trace, SignalKind.Twist) is { } raw && (poses is not null && Moves(poses, Size)) is var isByPoses
            && (isByPoses || Moves(trace.Motion, Size)))
        {
            Report(trace, raw, Question.Driver, $"by {(isByPoses ? "its own poses" : "the wheels")} the robot moves",
                isByPoses || isSure, "Have the driver fill it in, since a filter or a planner takes it for a robot at rest.");
        }
    }

    private static RawSignal? Dead(CleanedTrace trace, SignalKind kind) =>
        trace[kind] is null && trace.Raw[kind] is { } raw && raw.Samples.All(sample => sample.Largest == 0) ? raw : null;

    private static bool Moves(Travel travel, Func<Motion, double> size) => travel.Totals[0] is var start
        && travel.Noise(change => size(change.Motion)) is var noise
        && travel.Totals.Any(total => size((total - start).Motion) > MinMotion + 10 * noise);

    private static void Report(CleanedTrace trace, RawSignal raw, Question question, string motion, bool isSure, string advice)
    {
        var finding = new Finding(question, FindingKind.StuckSensor, raw.Samples[0].Time * trace.TimeScale,
            $"Nothing but zeros comes from {raw.Name}, while {motion}. " + (raw.IsDeclaredAbsent
                ? "Its messages say that it is not supplied, so see that nothing relies on it."
                : $"{(isSure ? "" : "Nothing else here bears that out. ")}{advice}"));
        finding = isSure ? finding : finding with { Severity = Severity.Warning };
        trace.Findings.Add(raw.IsDeclaredAbsent ? finding.AsRemark() : finding, raw.Name);
    }
}
