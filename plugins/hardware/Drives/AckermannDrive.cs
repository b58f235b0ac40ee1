namespace PiHarness.Plugins.Hardware.Drives;

/// <summary>The pose is that of the middle of the rear axle.</summary>
[Plugin("ackermann", "A drive like a car's: the rear wheels are counted, and the front wheels steer")]
public sealed class AckermannDrive : IDrive
{
    public IReadOnlyList<DriveJoint> Joints =>
    [
        new("rear-left") { StandIns = ["left", "rear", "drive"] }, new("rear-right") { StandIns = ["right", "rear", "drive"] },
        new("front-left-steering") { Steers = true, StandIns = ["left-steering", "steering"] },
        new("front-right-steering") { Steers = true, StandIns = ["right-steering", "steering"] },
    ];

    public Motion MotionOf(ReadOnlySpan<double> joints, Chassis chassis)
    {
        var forward = (joints[0] + joints[1]) / 2;
        return double.IsNaN(joints[2] + joints[3])
            ? new(forward, 0, (joints[1] - joints[0]) / chassis.Track)
            : new(forward, 0, forward * MiddleTangent(joints[2], joints[3]) / chassis.Wheelbase);
    }

    public void JointsFor(Motion motion, Chassis chassis, Span<double> joints)
    {
        joints[0] = motion.Forward - motion.Turn * chassis.Track / 2;
        joints[1] = motion.Forward + motion.Turn * chassis.Track / 2;

        // Each front wheel points where its corner of the chassis goes.
        var across = motion.Turn * chassis.Wheelbase * Math.Sign(motion.Forward);
        joints[2] = Maths.Atan2(across, Math.Abs(joints[0]));
        joints[3] = Maths.Atan2(across, Math.Abs(joints[1]));
    }

    /// <summary>
    /// Of a wheel midway between the two, whose cotangent is the mean of theirs. Angles that differ by more than half their
    /// sum are noise about straight ahead, where that mean has a pole.
    /// </summary>
    private static double MiddleTangent(double left, double right)
    {
        var sum = left + right;
        var difference = Math.Min(Math.Abs(left - right), Math.Abs(sum) / 2);
        return sum == 0 ? 0 : 2 * Maths.Sin((sum + difference) / 2) * Maths.Sin((sum - difference) / 2) / Maths.Sin(sum);
    }
}
