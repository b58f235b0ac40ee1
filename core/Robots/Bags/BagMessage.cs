namespace PiHarness.Robots.Bags;

/// <param name="Type">Such as sensor_msgs/msg/JointState. Empty for a channel without a schema.</param>
public sealed record Topic(string Name, string Type, string Encoding)
{
    /// <summary>Old bags leave "/msg" out of a type's name.</summary>
    public string ShortType { get; } = Type[(Type.LastIndexOf('/') + 1)..];
}

/// <param name="LogTime">In nanoseconds.</param>
/// <param name="Data">Valid until the next message is read.</param>
public readonly record struct BagMessage(Topic Topic, long LogTime, ReadOnlyMemory<byte> Data);

/// <summary>One file of a bag. What it says of its topics and its end is complete once its messages have been read.</summary>
internal interface IBagFile
{
    IEnumerable<Topic> Topics { get; }

    bool IsCutShort { get; }

    /// <summary>In the order in which they were written.</summary>
    IEnumerable<BagMessage> Messages();
}

/// <summary>What a bag's length fields may ask for. Each is checked before any memory is taken.</summary>
public static class BagLimits
{
    /// <summary>One message, record or chunk, compressed or not.</summary>
    public const int RecordBytes = 96 << 20;

    /// <summary>The name of a topic, type, frame or joint.</summary>
    public const int NameBytes = 1024;

    public const int Joints = 4096;
}
