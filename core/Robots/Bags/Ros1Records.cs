using System.Buffers.Binary;
using System.Text;

namespace PiHarness.Robots.Bags;

internal enum Ros1Op : byte
{
    Message = 2,
    BagHeader,
    Index,
    Chunk,
    ChunkInfo,
    Connection,
}

/// <summary>Both parts are valid until the next record is read.</summary>
/// <param name="Header">Fields of the form name=value, each after its length.</param>
internal readonly record struct Ros1Record(ReadOnlyMemory<byte> Header, ReadOnlyMemory<byte> Data)
{
    public Ros1Op Op => (Ros1Op)Number("op="u8, 1);

    /// <returns>Nothing, if there is no such field.</returns>
    public static ReadOnlySpan<byte> Field(ReadOnlySpan<byte> fields, scoped ReadOnlySpan<byte> start)
    {
        for (var reader = new ByteReader(fields); reader.Left > 0;)
        {
            if (reader.Counted() is var field && field.StartsWith(start))
            {
                return field[start.Length..];
            }
        }

        return [];
    }

    public string Name(ReadOnlySpan<byte> start) => ByteReader.NameIn(Field(Header.Span, start));

    public ulong Number(ReadOnlySpan<byte> start, int size)
    {
        var value = Field(Header.Span, start);
        return value.Length != size
            ? throw new InvalidDataException($"a record lacks its field '{Encoding.ASCII.GetString(start[..^1])}'")
            : size == 1 ? value[0]
            : size == 4 ? BinaryPrimitives.ReadUInt32LittleEndian(value)
            : BinaryPrimitives.ReadUInt64LittleEndian(value);
    }
}

/// <summary>
/// Reads a ROS 1 bag of format 2.0 from front to back, with a chunk's records in its place. It needs no index, which a
/// recording that was cut short does not have. Damage is an <see cref="InvalidDataException"/>.
/// </summary>
internal sealed class Ros1Records(Stream stream)
{
    private readonly Unpacker _unpacker = new();
    private readonly long _length = stream.Length;
    private byte[] _header = [], _data = [];

    /// <summary>A recorder writes the index, and where it starts, when it closes the bag.</summary>
    private ulong _indexStart, _chunksUnlisted;

    public static ReadOnlySpan<byte> Magic => "#ROSBAG V2.0\n"u8;

    /// <summary>Where the current record, or its chunk, starts in the file.</summary>
    public long Offset { get; private set; }

    /// <summary>Known once the records have been read.</summary>
    public bool IsCutShort => _indexStart == 0 || _chunksUnlisted > 0;

    private bool MayEndHere => _indexStart == 0 || _indexStart > (ulong)_length || (ulong)Offset >= _indexStart;

    public IEnumerable<Ros1Record> Read()
    {
        stream.Position = Magic.Length;
        while (Next() is var (record, isWhole))
        {
            if (record.Op == Ros1Op.Chunk)
            {
                foreach (var inner in RecordsIn(record, isWhole))
                {
                    yield return inner;
                }
            }
            else if (isWhole)
            {
                Tally(record);
                yield return record;
            }
        }
    }

    /// <returns>Null unless the bytes start with a length, and have so many after it.</returns>
    private static ReadOnlyMemory<byte>? TakeCounted(ref ReadOnlyMemory<byte> rest)
    {
        if (!BinaryPrimitives.TryReadUInt32LittleEndian(rest.Span, out var length) || length > rest.Length - 4)
        {
            return null;
        }

        var taken = rest.Slice(4, (int)length);
        rest = rest[(4 + (int)length)..];
        return taken;
    }

    private void Tally(Ros1Record record)
    {
        if (record.Op == Ros1Op.BagHeader)
        {
            (_indexStart, _chunksUnlisted) = record.Name("encryptor="u8) is "" or "rosbag/NoEncryptor"
                ? (record.Number("index_pos="u8, 8), record.Number("chunk_count="u8, 4))
                : throw new InvalidDataException("it is encrypted, and needs 'rosbag decrypt'");
        }

        _chunksUnlisted -= record.Op == Ros1Op.ChunkInfo && _chunksUnlisted > 0 ? 1u : 0;
    }

    private IEnumerable<Ros1Record> RecordsIn(Ros1Record chunk, bool isWhole)
    {
        var (compression, size, packed) = (chunk.Name("compression="u8), chunk.Number("size="u8, 4), chunk.Data);

        // A chunk's two sizes are filled in when it is closed. The one that was open runs to the end of the file.
        if (_indexStart == 0 && size == 0 && packed.IsEmpty)
        {
            (packed, isWhole) = (ReadUpTo(BagLimits.RecordBytes, ref _data), false);
        }

        var rest = isWhole
            ? _unpacker.Whole(packed, compression, size)
            : _unpacker.OfUnknownSize(packed, compression, mayBeCut: true);
        while (!rest.IsEmpty)
        {
            if (TakeCounted(ref rest) is { IsEmpty: false } header && TakeCounted(ref rest) is { } data)
            {
                yield return new(header, data);
            }
            else
            {
                rest = isWhole ? throw new InvalidDataException("a record runs past the end of its chunk") : default;
            }
        }
    }

    /// <returns>Null at the end, or at the cut.</returns>
    private (Ros1Record Record, bool IsWhole)? Next()
    {
        Offset = stream.Position;
        var (header, hasHeader) = ReadCounted(ref _header);

        // After a power cut, a file may end in zeros.
        if (!hasHeader || header.IsEmpty)
        {
            return MayEndHere ? null : throw new InvalidDataException("there is no record where one should start");
        }

        var (data, isWhole) = ReadCounted(ref _data);
        return isWhole || MayEndHere
            ? (new(header, data), isWhole)
            : throw new InvalidDataException("a record runs past the end of the file");
    }

    private (ReadOnlyMemory<byte> Bytes, bool IsWhole) ReadCounted(ref byte[] buffer)
    {
        if (!BinaryPrimitives.TryReadUInt32LittleEndian(ReadUpTo(4, ref buffer).Span, out var length))
        {
            return default;
        }

        var bytes = ReadUpTo(BagLimits.Checked(length, "a record"), ref buffer);
        return (bytes, bytes.Length == length);
    }

    private ReadOnlyMemory<byte> ReadUpTo(int length, ref byte[] buffer)
    {
        var room = Unpacker.Room(ref buffer, (int)Math.Min(length, _length - stream.Position));
        stream.ReadExactly(room.Span);
        return room;
    }
}
