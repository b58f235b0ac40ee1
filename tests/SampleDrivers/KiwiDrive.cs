using PiHarness;

namespace MyRobot;

[Plugin("kiwi", "Three omni wheels, each half a track from the middle")]
public sealed class KiwiDrive : IDrive
{
    private static readonly double Sin60 = Math.Sqrt(3) / 2;

    // The side wheels count up when the robot goes forwards, and the rear one when it turns left.
    public IReadOnlyList<DriveJoint> Joints => [new("left"), new("right"), new("rear")];

    public Motion MotionOf(ReadOnlySpan<double> joints, Chassis chassis)
    {
        var (left, right, rear) = (joints[0], joints[1], joints[2]);
        return new((left + right) / (2 * Sin60), (right - left - 2 * rear) / 3, (right - left + rear) / (1.5 * chassis.Track));
    }

    public void JointsFor(Motion motion, Chassis chassis, Span<double> joints)
    {
        var turn = motion.Turn * chassis.Track / 2;
        joints[0] = Sin60 * motion.Forward - motion.Sideways / 2 - turn;
        joints[1] = Sin60 * motion.Forward + motion.Sideways / 2 + turn;
        joints[2] = turn - motion.Sideways;
    }
}
