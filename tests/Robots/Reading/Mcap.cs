using System.IO.Hashing;
using System.Text;
using K4os.Compression.LZ4.Streams;

namespace PiHarness.Robots.Tests.Reading;

internal sealed record Message(string Topic, string Type, long Time, byte[] Data);

/// <summary>Writes MCAP files, and ROS 2 messages for them.</summary>
internal static class Mcap
{
    public const long Epoch = 1_700_000_000_000_000_000;

    private static readonly byte[] Magic = [0x89, .. "MCAP0\r\n"u8];

    public static byte[] Of(IEnumerable<Message> messages, string compression = "", bool hasCrc = true, int perChunk = 100)
    {
        var topics = messages.Select(message => (message.Topic, message.Type)).Distinct().ToList();
        var channels = topics.SelectMany((topic, id) => (byte[])
        [
            .. Record(3, (ushort)(id + 1), topic.Type, "ros2msg", 0u),
            .. Record(4, (ushort)id, (ushort)(id + 1), topic.Topic, "cdr", 0u),
        ]);
        var chunks = messages.Select(message =>
            Record(5, (ushort)topics.IndexOf((message.Topic, message.Type)), 0u, message.Time, message.Time, message.Data))
            .Chunk(perChunk).Select(records => records.SelectMany(record => record).ToArray())
            .SelectMany(records =>
                Chunk(records.Length, hasCrc ? Crc32.HashToUInt32(records) : 0, compression, Pack(records, compression)));
        return File([.. channels, .. chunks]);
    }

    public static byte[] File(byte[] records) =>
        [.. Magic, .. Record(1, "ros2", ""), .. records, .. Record(15, 0u), .. Record(2, 0L, 0L, 0u), .. Magic];

    public static byte[] Chunk(long size, uint crc, string compression, byte[] packed) =>
        Record(6, 0L, 0L, size, crc, compression, (long)packed.Length, packed);

    public static byte[] Pack(byte[] bytes, string compression)
    {
        using var packed = new MemoryStream();
        Stream packer = compression switch
        {
            "zstd" => new ZstdSharp.CompressionStream(packed),
            "lz4" => LZ4Stream.Encode(packed),
            _ => packed,
        };
        packer.Write(bytes);
        packer.Dispose();
        return packed.ToArray();
    }

    /// <summary>A run's wheels and its ground truth.</summary>
    public static IEnumerable<Message> Messages(Row[] run, double ticksPerTurn)
    {
        var (left, right) = (0.0, 0.0);
        foreach (var row in run)
        {
            (left, right) = (left + row.Left * Math.Tau / ticksPerTurn, right + row.Right * Math.Tau / ticksPerTurn);
            yield return Joints(row.Time, "", ["left_wheel", "right_wheel"], [left, right], []);
            yield return Pose("/truth", row);
        }
    }

    public static Message Joints(double time, string frame, string[] names, double[] positions, double[] speeds) => Ros(
        "/joint_states", "sensor_msgs/msg/JointState", time,
        [frame, (uint)names.Length, .. names, (uint)positions.Length, .. positions.Cast<object>(), (uint)speeds.Length,
            .. speeds.Cast<object>(), 0u]);

    public static Message Pose(string topic, Row row) =>
        Ros(topic, "geometry_msgs/msg/PoseStamped", row.Time, ["map", .. Fields(row)]);

    public static Message Odometry(Row row) =>
        Ros("/odom", "nav_msgs/msg/Odometry", row.Time, ["odom", "base_link", .. Fields(row), .. Zeros(78)]);

    public static Message Imu(double time, double turnRate) =>
        Ros("/imu", "sensor_msgs/msg/Imu", time, ["imu", .. Zeros(15), turnRate, .. Zeros(21)]);

    private static IEnumerable<object> Zeros(int count) => Enumerable.Repeat<object>(0.0, count);

    private static object[] Fields(Row row) =>
        [row.X, row.Y, 0.0, 0.0, 0.0, Math.Sin(row.Heading / 2), Math.Cos(row.Heading / 2)];

    private static Message Ros(string topic, string type, double time, object[] fields)
    {
        var stamp = Epoch + (long)Math.Round(time * 1e9);
        var body = new List<byte>();
        foreach (var field in fields.Prepend((uint)(stamp % 1_000_000_000)).Prepend((uint)(stamp / 1_000_000_000)))
        {
            body.AddRange(new byte[-body.Count & (field is double ? 7 : 3)]);
            body.AddRange(Bytes(field is string text ? text + '\0' : field));
        }

        return new(topic, type, stamp, [0, 1, 0, 0, .. body]);
    }

    private static byte[] Record(byte opcode, params object[] fields)
    {
        byte[] body = [.. fields.SelectMany(Bytes)];
        return [opcode, .. Bytes((long)body.Length), .. body];
    }

    private static byte[] Bytes(object field) => field switch
    {
        ushort value => BitConverter.GetBytes(value),
        uint value => BitConverter.GetBytes(value),
        long value => BitConverter.GetBytes(value),
        double value => BitConverter.GetBytes(value),
        string text => [.. BitConverter.GetBytes(Encoding.UTF8.GetByteCount(text)), .. Encoding.UTF8.GetBytes(text)],
        _ => (byte[])field,
    };
}
