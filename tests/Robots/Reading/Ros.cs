using System.Text;

namespace PiHarness.Robots.Tests.Reading;

/// <param name="Time">When it is logged.</param>
internal sealed record Message(string Topic, string Type, long Time, byte[] Data)
{
    public bool IsRos1 { get; init; }

    public string Definition { get; init; } = "";

    public string Publisher { get; init; } = "/node";
}

/// <summary>Writes messages, as ROS 1 or ROS 2 does.</summary>
internal sealed class Ros(bool isRos1)
{
    public const long Epoch = 1_700_000_000_000_000_000;

    public static Ros One { get; } = new(isRos1: true);

    public static Ros Two { get; } = new(isRos1: false);

    public static byte[] Joined(IEnumerable<byte[]> parts)
    {
        using var all = new MemoryStream();
        parts.ToList().ForEach(part => all.Write(part));
        return all.ToArray();
    }

    public static byte[] Bytes(object field) => field switch
    {
        ushort value => BitConverter.GetBytes(value),
        short value => BitConverter.GetBytes(value),
        uint value => BitConverter.GetBytes(value),
        int value => BitConverter.GetBytes(value),
        float value => BitConverter.GetBytes(value),
        long value => BitConverter.GetBytes(value),
        double value => BitConverter.GetBytes(value),
        byte value => [value],
        double[] values => System.Runtime.InteropServices.MemoryMarshal.AsBytes(values.AsSpan()).ToArray(),
        string text => [.. BitConverter.GetBytes(Encoding.UTF8.GetByteCount(text)), .. Encoding.UTF8.GetBytes(text)],
        _ => (byte[])field,
    };

    public static double[] Quaternion(double heading) => [0, 0, Math.Sin(heading / 2), Math.Cos(heading / 2)];

    /// <summary>A run's wheels and its ground truth.</summary>
    public IEnumerable<Message> Messages(Row[] run, double ticksPerTurn)
    {
        var (left, right) = (0.0, 0.0);
        foreach (var row in run)
        {
            (left, right) = (left + row.Left * Math.Tau / ticksPerTurn, right + row.Right * Math.Tau / ticksPerTurn);
            yield return Joints(row.Time, "", ["left_wheel", "right_wheel"], [left, right], []);
            yield return Pose("/truth", row);
        }
    }

    /// <summary>A time of NaN gives a stamp of zero.</summary>
    public object[] Header(double time, string frame = "") => double.IsNaN(time)
        ? [.. isRos1 ? [0u] : Array.Empty<object>(), 0u, 0u, frame]
        : [.. isRos1 ? [0u] : Array.Empty<object>(), (uint)(Stamp(time) / 1_000_000_000), (uint)(Stamp(time) % 1_000_000_000),
            frame];

    public Message Joints(double time, string frame, string[] names, double[] positions, double[] speeds) => Of(
        "/joint_states", "sensor_msgs/msg/JointState", time,
        [.. Header(time, frame), (uint)names.Length, .. names, (uint)positions.Length, positions, (uint)speeds.Length, speeds,
            0u]);

    public Message Pose(string topic, Row row) => Of(
        topic, "geometry_msgs/msg/PoseStamped", row.Time,
        [.. Header(row.Time, "map"), row.X, row.Y, 0.0, Quaternion(row.Heading)]);

    /// <summary>With no twist. Zeros would say that the robot rests.</summary>
    public Message Odometry(Row row) => Odometry(row, new(double.NaN, double.NaN, double.NaN));

    public Message Odometry(Row row, Motion twist) => Of(
        "/odom", "nav_msgs/msg/Odometry", row.Time,
        [.. Header(row.Time, "odom"), "base_link", row.X, row.Y, 0.0, Quaternion(row.Heading), new double[36], Twist(twist),
            new double[36]]);

    public Message Command(double time, Motion twist) => Of("/cmd_vel", "geometry_msgs/msg/Twist", time, [Twist(twist)]);

    public Message Imu(double time, double turnRate) => Imu(time, new double[4], [0, 0, turnRate], new double[3]);

    public Message Imu(double time, double[] orientation, double[] rates, double[] felt, bool hasGyro = true) => Of(
        "/imu", "sensor_msgs/msg/Imu", time,
        [.. Header(time, "imu"), orientation, new double[9], rates, hasGyro ? 0.0 : -1, new double[8], felt, new double[9]]);

    public Message Of(string topic, string type, double time, object[] fields)
    {
        var body = new List<byte>();
        foreach (var field in fields)
        {
            var bytes = Bytes(field is string text && !isRos1 ? text + '\0' : field);
            var size = field switch { string => 4, double[] => Math.Min(8, bytes.Length), _ => bytes.Length };
            body.AddRange(new byte[isRos1 || size == 0 ? 0 : -body.Count & (size - 1)]);
            body.AddRange(bytes);
        }

        return isRos1
            ? new(topic, type.Replace("/msg/", "/"), Stamp(time), [.. body]) { IsRos1 = true }
            : new(topic, type, Stamp(time), [0, 1, 0, 0, .. body]);
    }

    private static long Stamp(double time) => Epoch + (long)Math.Round((double.IsNaN(time) ? 0 : time) * 1e9);

    private static double[] Twist(Motion twist) => [twist.Forward, twist.Sideways, 0, 0, 0, twist.Turn];
}
