namespace PiHarness.Robots.Bags;

/// <param name="Type">Such as sensor_msgs/msg/JointState. Empty for a channel without a schema.</param>
/// <param name="Encoding">Of its messages: cdr for ROS 2, ros1 for ROS 1.</param>
public sealed record Topic(string Name, string Type, string Encoding)
{
    /// <summary>ROS 1 and old ROS 2 bags leave "/msg" out of a type's name, and so does this.</summary>
    public string PlainType { get; } = MessageType.PlainName(Type);

    /// <summary>The type's fields, as in a .msg file. Empty if the bag does not carry them.</summary>
    public string Definition { get; init; } = "";

    /// <summary>Two publishers' definitions of one type may differ in their comments.</summary>
    public bool Equals(Topic? other) => (Name, Type, Encoding) == (other?.Name, other?.Type, other?.Encoding);

    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);
}

/// <param name="LogTime">In nanoseconds.</param>
/// <param name="Data">Valid until the next message is read.</param>
/// <param name="Publisher">The node that sent it. Only ROS 1 bags say.</param>
public readonly record struct BagMessage(Topic Topic, long LogTime, ReadOnlyMemory<byte> Data, string? Publisher = null);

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

    /// <summary>The text that defines a type and all its parts.</summary>
    public const int DefinitionBytes = 1 << 20;

    /// <summary>Types within types.</summary>
    public const int Depth = 32;

    /// <summary>The fields of one message that is read. A list of numbers counts as one.</summary>
    public const int Fields = 200_000;

    /// <summary>How many times its size a compressed file may take on disk, once it is past <see cref="RecordBytes"/>.</summary>
    public const int UnpackedRatio = 1000;

    /// <exception cref="InvalidDataException">The length is past <see cref="RecordBytes"/>.</exception>
    internal static int Checked(ulong length, string what) => length <= RecordBytes
        ? (int)length
        : throw new InvalidDataException($"{what} claims {length} bytes, past the limit of {RecordBytes >> 20} MB");
}
