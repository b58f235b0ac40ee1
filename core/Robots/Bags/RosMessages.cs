using System.Text;

namespace PiHarness.Robots.Bags;

/// <summary>Decodes what odometry needs of four ROS 2 types, from just after their header.</summary>
internal static class RosMessages
{
    public const string JointState = "JointState", Odometry = "Odometry", PoseStamped = "PoseStamped", Imu = "Imu";

    public static List<string> JointNames(ReadOnlySpan<byte> message)
    {
        var cdr = new Cdr(message);
        cdr.Header();
        var names = new List<string>();
        for (var left = cdr.LengthOfTexts(); left > 0; left--)
        {
            names.Add(Encoding.UTF8.GetString(cdr.Text()));
        }

        return names;
    }

    /// <summary>The angles of two joints, found by name. NaN for one whose position is left out.</summary>
    /// <returns>Null if the message is about other joints.</returns>
    public static (double Left, double Right)? WheelAngles(ref Cdr cdr, ReadOnlySpan<byte> left, ReadOnlySpan<byte> right)
    {
        var (leftIndex, rightIndex) = (-1, -1);
        for (int index = 0, count = cdr.LengthOfTexts(); index < count; index++)
        {
            var name = cdr.Text();
            (leftIndex, rightIndex) =
                (name.SequenceEqual(left) ? index : leftIndex, name.SequenceEqual(right) ? index : rightIndex);
        }

        var angles = (Left: double.NaN, Right: double.NaN);
        for (int index = 0, count = cdr.Length(); index < count; index++)
        {
            var angle = cdr.Double();
            angles = (index == leftIndex ? angle : angles.Left, index == rightIndex ? angle : angles.Right);
        }

        return leftIndex < 0 || rightIndex < 0 ? null : angles;
    }

    /// <summary>Of a PoseStamped or an Odometry. The heading is NaN unless the quaternion is of unit length.</summary>
    public static (double X, double Y, double Heading) Pose(ref Cdr cdr, string type)
    {
        if (type == Odometry)
        {
            cdr.Text();
        }

        var position = (X: cdr.Double(), Y: cdr.Double(), Z: cdr.Double());
        var (x, y, z, w) = (cdr.Double(), cdr.Double(), cdr.Double(), cdr.Double());
        var isUnit = Math.Abs(x * x + y * y + z * z + w * w - 1) < 0.02;
        return (position.X, position.Y, isUnit ? Maths.Atan2(2 * (w * z + x * y), w * w + x * x - y * y - z * z) : double.NaN);
    }

    /// <summary>An Imu's rate about its z axis.</summary>
    public static double TurnRate(ref Cdr cdr)
    {
        // The orientation, its covariance, and the rates about x and y.
        for (var skipped = 0; skipped < 4 + 9 + 2; skipped++)
        {
            cdr.Double();
        }

        return cdr.Double();
    }
}
