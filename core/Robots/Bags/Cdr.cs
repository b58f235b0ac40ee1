using System.Buffers.Binary;

namespace PiHarness.Robots.Bags;

/// <summary>
/// Reads the fields of a ROS 2 message in turn. Each number is aligned to its size, counted from after the preamble.
/// </summary>
internal ref struct Cdr
{
    private readonly bool _isLittleEndian, _isVersion2;
    private ByteReader _bytes;

    public Cdr(ReadOnlySpan<byte> message)
    {
        (_isLittleEndian, _isVersion2) = message switch
        {
            [0, 0 or 1, _, _, ..] => (message[1] == 1, false),
            [0, 6 or 7, _, _, ..] => (message[1] == 7, true),
            _ => throw new InvalidDataException("it is not plain CDR"),
        };
        _bytes = new(message[4..]);
    }

    public uint UInt32() =>
        _isLittleEndian ? BinaryPrimitives.ReadUInt32LittleEndian(Aligned(4)) : BinaryPrimitives.ReadUInt32BigEndian(Aligned(4));

    public double Double() =>
        _isLittleEndian ? BinaryPrimitives.ReadDoubleLittleEndian(Aligned(8)) : BinaryPrimitives.ReadDoubleBigEndian(Aligned(8));

    /// <summary>In UTF-8, without its closing zero.</summary>
    public ReadOnlySpan<byte> Text() => _bytes.NameBytes(UInt32()).TrimEnd((byte)0);

    /// <summary>The length of a list of joints.</summary>
    public int Length() => UInt32() is var length && length <= BagLimits.Joints
        ? (int)length
        : throw new InvalidDataException($"a list of {length} items is longer than the limit of {BagLimits.Joints}");

    /// <summary>Likewise, of their names. XCDR2 puts the size in bytes before any list that is not of numbers.</summary>
    public int LengthOfTexts()
    {
        if (_isVersion2)
        {
            UInt32();
        }

        return Length();
    }

    /// <summary>Reads a std_msgs/Header, and gives its stamp in nanoseconds.</summary>
    public long Header()
    {
        var stamp = (int)UInt32() * 1_000_000_000L + UInt32();
        Text();
        return stamp;
    }

    private ReadOnlySpan<byte> Aligned(int size)
    {
        _bytes.Take((ulong)(-_bytes.Position & (Math.Min(size, _isVersion2 ? 4 : 8) - 1)));
        return _bytes.Take((ulong)size);
    }
}
