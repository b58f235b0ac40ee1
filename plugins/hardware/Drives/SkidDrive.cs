namespace PiHarness.Plugins.Hardware.Drives;

[Plugin("skid", "A drive of four fixed wheels, or two tracks, that skid in a turn")]
public sealed class SkidDrive : IDrive
{
    public IReadOnlyList<DriveJoint> Joints =>
    [
        new("front-left") { StandIns = ["left"] }, new("front-right") { StandIns = ["right"] },
        new("rear-left") { StandIns = ["left"] }, new("rear-right") { StandIns = ["right"] },
    ];

    public Motion MotionOf(ReadOnlySpan<double> joints, Chassis chassis)
    {
        var (left, right) = ((joints[0] + joints[2]) / 2, (joints[1] + joints[3]) / 2);
        return new((left + right) / 2, 0, (right - left) / chassis.Track);
    }

    public void JointsFor(Motion motion, Chassis chassis, Span<double> joints)
    {
        joints[0] = joints[2] = motion.Forward - motion.Turn * chassis.Track / 2;
        joints[1] = joints[3] = motion.Forward + motion.Turn * chassis.Track / 2;
    }

    // The four wheels slide least at an effective track of (track² + wheelbase²) / track. Floors add up to a quarter.
    public double MaxScrub(Chassis chassis) =>
        1.25 * (1 + chassis.Wheelbase * chassis.Wheelbase / (chassis.Track * chassis.Track));
}
