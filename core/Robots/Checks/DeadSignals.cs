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
            var finding = Zeros(trace, raw, Question.Imu, $"by {reference.Name} the robot turns",
                $"{(isSure ? "" : "Nothing else here bears that out. ")}Turn the robot by hand. If the gyro still reads zero, it "
                + "is dead or its driver does not read it.");
            trace.Findings.Add(
                raw.IsDeclaredAbsent ? finding.AsRemark() : isSure ? finding : finding with { Severity = Severity.Warning },
                raw.Name);
        }
    }

    /// <summary>Many sound drivers fill in only the pose, so this is no fault.</summary>
    /// <param name="poses">The totals of the recorded odometry, which comes from the same driver.</param>
    public static void OfTheTwist(CleanedTrace trace, Travel? poses)
    {
        double Size(Motion motion) => trace.Kinematics.SizeOf(motion) / trace.Kinematics.Lever;
        if (Dead(trace, SignalKind.Twist) is { } raw && (poses is not null && Moves(poses, Size)) is var isByPoses
            && (isByPoses || Moves(trace.Motion, Size)))
        {
            var finding = Zeros(trace, raw, Question.Driver, $"by {(isByPoses ? "its own poses" : "the wheels")} the robot moves",
                "Have the driver fill it in, since a filter or a planner takes it for a robot at rest.");
            trace.Findings.Add(finding.AsRemark(), raw.Name);
        }
    }

    private static RawSignal? Dead(CleanedTrace trace, SignalKind kind) =>
        trace[kind] is null && trace.Raw[kind] is { } raw && raw.Samples.All(sample => sample.Largest == 0) ? raw : null;

    private static bool Moves(Travel travel, Func<Motion, double> size) => travel.Totals[0] is var start
        && travel.Noise(change => size(change.Motion)) is var noise
        && travel.Totals.Any(total => size((total - start).Motion) > MinMotion + 10 * noise);

    private static Finding Zeros(CleanedTrace trace, RawSignal raw, Question question, string motion, string advice) => new(
        question, FindingKind.StuckSensor, raw.Samples[0].Time * trace.TimeScale,
        $"Nothing but zeros comes from {raw.Name}, while {motion}. "
        + (raw.IsDeclaredAbsent ? "Its messages say that it is not supplied, so see that nothing relies on it." : advice));
}
