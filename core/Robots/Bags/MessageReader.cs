using System.Buffers.Binary;

namespace PiHarness.Robots.Bags;

/// <summary>
/// Finds where each field of a topic's messages lies, in ROS 1's bytes or in CDR. A value is decoded only when it is asked for.
/// Damage is an <see cref="InvalidDataException"/>.
/// </summary>
internal sealed class MessageReader
{
    private readonly FieldType _root;
    private readonly bool _isRos1;
    private readonly Unpacker _unpacker = new();
    private FieldSpot[] _spots = new FieldSpot[64];
    private ReadOnlyMemory<byte> _bytes;
    private int _count, _position;
    private bool _isBigEndian, _isVersion2;

    /// <param name="definition">Taken if the bag has none.</param>
    public MessageReader(Topic topic, string definition = "")
    {
        _isRos1 = topic.Encoding is "ros1" or "cdr"
            ? topic.Encoding == "ros1"
            : throw new InvalidDataException($"it is encoded as '{topic.Encoding}', and only cdr and ros1 are known");
        var type = MessageType.Parse(topic.PlainType, topic.Definition == "" ? definition : topic.Definition, _isRos1);
        _root = new("", Primitive.None, type, FieldType.Single);
    }

    public ref readonly FieldSpot this[int index] => ref _spots[index];

    /// <returns>Valid until the next message is read.</returns>
    public MessageField Read(ReadOnlyMemory<byte> message)
    {
        // rosbag2 can compress each message on its own. CDR never starts as zstd does.
        var isPacked = !_isRos1 && message.Span.StartsWith(Unpacker.ZstdMagic);
        message = isPacked ? _unpacker.OfUnknownSize(message, "zstd", mayBeCut: false) : message;
        (_isBigEndian, _isVersion2) = message.Span switch
        {
            _ when _isRos1 => (false, false),
            [0, 0 or 1 or 6 or 7, _, _, ..] and [_, var kind, ..] => (kind % 2 == 0, kind >= 6),
            _ => throw new InvalidDataException("it is not plain CDR"),
        };
        (_bytes, _count, _position) = (_isRos1 ? message : message[4..], 0, 0);
        Locate(_root, isItem: false);
        return new(this, 0);
    }

    public ReadOnlySpan<byte> BytesAt(int start, int count) => _bytes.Span.Slice(start, count);

    public double NumberAt(int start, FieldType type)
    {
        var bits = BitsAt(start, type.Size);
        return type.Primitive switch
        {
            Primitive.Float64 => BitConverter.UInt64BitsToDouble(bits),
            Primitive.Float32 => BitConverter.UInt32BitsToSingle((uint)bits),
            Primitive.Int8 => (sbyte)bits,
            Primitive.Int16 => (short)bits,
            Primitive.Int32 => (int)bits,
            Primitive.Int64 => (long)bits,
            _ => bits,
        };
    }

    private ulong BitsAt(int start, int size)
    {
        var bytes = BytesAt(start, size);
        ulong bits = size switch
        {
            8 => BinaryPrimitives.ReadUInt64LittleEndian(bytes),
            4 => BinaryPrimitives.ReadUInt32LittleEndian(bytes),
            2 => BinaryPrimitives.ReadUInt16LittleEndian(bytes),
            _ => bytes[0],
        };
        return _isBigEndian ? BinaryPrimitives.ReverseEndianness(bits) >> (64 - 8 * size) : bits;
    }

    private void Locate(FieldType type, bool isItem)
    {
        var index = NewSpot();
        var isList = !isItem && type.Length != FieldType.Single;
        var count = isList ? LengthOf(type) : 1;
        var start = 0;
        if (type.Size > 0)
        {
            start = Skip(type.Size, count);
        }
        else if (isList)
        {
            for (var item = 0; item < count; item++)
            {
                Locate(type, isItem: true);
            }
        }
        else if (type.Type is { Fields: var fields })
        {
            // ROS 2 gives a type without fields one byte.
            Skip(1, fields.Length == 0 && !_isRos1 ? 1 : 0);
            foreach (var field in fields)
            {
                Locate(field, isItem: false);
            }
        }
        else
        {
            count = Length();
            start = Skip(1, count);
        }

        _spots[index] = new(type, isList, start, count, _count);
    }

    private int NewSpot()
    {
        if (_count == _spots.Length)
        {
            Array.Resize(ref _spots, _count < BagLimits.Fields
                ? Math.Min(2 * _count, BagLimits.Fields)
                : throw new InvalidDataException($"it has more fields than the limit of {BagLimits.Fields}"));
        }

        return _count++;
    }

    private int LengthOf(FieldType list)
    {
        // XCDR2 puts the size in bytes before any list that is not of numbers.
        Skip(4, _isVersion2 && list.Size == 0 ? 1 : 0);
        return list.Length == FieldType.Varying ? Length() : list.Length;
    }

    private int Length() => BitsAt(Skip(4, 1), 4) is var length && length <= (ulong)_bytes.Length
        ? (int)length
        : throw new InvalidDataException($"a list or a text of {length} items is longer than its message");

    /// <summary>Passes so many numbers. In CDR they are aligned to their size, counted from after the preamble.</summary>
    /// <returns>Where they start.</returns>
    private int Skip(int size, int count)
    {
        var start = _position + (_isRos1 || count == 0 ? 0 : -_position & (Math.Min(size, _isVersion2 ? 4 : 8) - 1));
        _position = start + (long)size * count <= _bytes.Length
            ? start + size * count
            : throw new InvalidDataException("it ends before its last field");
        return start;
    }
}

/// <summary>Where one field lies in a message.</summary>
/// <param name="Count">A list's items, or a text's bytes.</param>
/// <param name="Next">The index of the first spot that is no part of this one. Its own parts come straight after it.</param>
internal readonly record struct FieldSpot(FieldType Type, bool IsList, int Start, int Count, int Next);
