namespace PiHarness.Plugins.Hardware.Drives;

[Plugin("differential", "A drive of two wheels on one axle")]
public sealed class DifferentialDrive : IDrive
{
    public IReadOnlyList<DriveJoint> Joints => [new("left"), new("right")];

    public Motion MotionOf(ReadOnlySpan<double> joints, Chassis chassis)
    {
        var (left, right) = (joints[0], joints[1]);
        return new((left + right) / 2, 0, (right - left) / chassis.Track);
    }

    public void JointsFor(Motion motion, Chassis chassis, Span<double> joints)
    {
        joints[0] = motion.Forward - motion.Turn * chassis.Track / 2;
        joints[1] = motion.Forward + motion.Turn * chassis.Track / 2;
    }
}
