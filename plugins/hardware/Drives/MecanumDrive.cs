namespace PiHarness.Plugins.Hardware.Drives;

/// <summary>The rollers are set the usual way: to go left, the front left and the rear right wheel roll backwards.</summary>
[Plugin("mecanum", "A drive of four wheels with rollers at 45°, which can go sideways")]
public sealed class MecanumDrive : IDrive
{
    public IReadOnlyList<DriveJoint> Joints => [new("front-left"), new("front-right"), new("rear-left"), new("rear-right")];

    public Motion MotionOf(ReadOnlySpan<double> joints, Chassis chassis)
    {
        var (frontLeft, frontRight, rearLeft, rearRight) = (joints[0], joints[1], joints[2], joints[3]);
        return new(
            (frontLeft + frontRight + rearLeft + rearRight) / 4,
            (frontRight - frontLeft + rearLeft - rearRight) / 4,
            (frontRight - frontLeft + rearRight - rearLeft) / (2 * (chassis.Track + chassis.Wheelbase)));
    }

    public void JointsFor(Motion motion, Chassis chassis, Span<double> joints)
    {
        var turn = motion.Turn * (chassis.Track + chassis.Wheelbase) / 2;
        joints[0] = motion.Forward - motion.Sideways - turn;
        joints[1] = motion.Forward + motion.Sideways + turn;
        joints[2] = motion.Forward + motion.Sideways - turn;
        joints[3] = motion.Forward - motion.Sideways + turn;
    }
}
