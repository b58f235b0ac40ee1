using System.Buffers.Binary;
using System.IO.Hashing;

namespace PiHarness.Robots.Bags;

internal enum Opcode : byte
{
    None,
    Header,
    Footer,
    Schema,
    Channel,
    Message,
    Chunk,
    MessageIndex,
    ChunkIndex,
    Attachment,
    AttachmentIndex,
    Statistics,
    Metadata,
    MetadataIndex,
    SummaryOffset,
    DataEnd,
}

/// <param name="Body">Valid until the next record is read.</param>
internal readonly record struct McapRecord(Opcode Opcode, ReadOnlyMemory<byte> Body);

/// <summary>
/// Reads an MCAP file from front to back, with a chunk's records in its place, and checks every CRC. It needs no index,
/// which a recording that was cut short does not have. Damage is an <see cref="InvalidDataException"/>.
/// </summary>
internal sealed class McapRecords(Stream stream)
{
    public const int HeadBytes = 9;

    private readonly Crc32 _section = new();
    private readonly McapChunk _chunk = new();
    private readonly byte[] _head = new byte[HeadBytes];
    private readonly long _length = stream.Length;
    private byte[] _body = [];

    public static ReadOnlySpan<byte> Magic => [0x89, 0x4D, 0x43, 0x41, 0x50, 0x30, 0x0D, 0x0A];

    /// <summary>Where the current record, or its chunk, starts in the file.</summary>
    public long Offset { get; private set; }

    public bool IsCutShort { get; private set; }

    public static void CheckCrc(uint stated, uint found, string what)
    {
        // A writer that computes no CRC writes 0.
        if (stated != 0 && stated != found)
        {
            throw new InvalidDataException($"the CRC of {what} does not match");
        }
    }

    public IEnumerable<McapRecord> Read()
    {
        IsCutShort = !HasMagicAt(Math.Max(1, _length - Magic.Length));
        if (!HasMagicAt(0))
        {
            throw new InvalidDataException("it does not start as an MCAP file does");
        }

        _section.Append(Magic);
        while (Next() is var (record, isWhole))
        {
            if (record.Opcode == Opcode.Chunk)
            {
                foreach (var inner in _chunk.Records(record.Body, isWhole))
                {
                    yield return inner;
                }
            }
            else if (isWhole)
            {
                yield return record;
            }

            if (!isWhole || record.Opcode == Opcode.Footer)
            {
                yield break;
            }
        }
    }

    private bool HasMagicAt(long position)
    {
        Span<byte> bytes = stackalloc byte[Magic.Length];
        stream.Position = position;
        return stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == bytes.Length && bytes.SequenceEqual(Magic);
    }

    /// <returns>Null at the cut.</returns>
    private (McapRecord Record, bool IsWhole)? Next()
    {
        Offset = stream.Position;

        // After a power cut, a file may end in zeros.
        if (stream.ReadAtLeast(_head, HeadBytes, throwOnEndOfStream: false) < HeadBytes || _head[0] == 0)
        {
            return IsCutShort ? null : throw new InvalidDataException("there is no record where one should start");
        }

        var length = BagLimits.Checked(BinaryPrimitives.ReadUInt64LittleEndian(_head.AsSpan(1)), "a record");
        var present = (int)Math.Min(length, _length - stream.Position);
        var body = Unpacker.Room(ref _body, present);
        stream.ReadExactly(body.Span);
        var record = new McapRecord((Opcode)_head[0], body);
        if (present < length)
        {
            return IsCutShort ? (record, false) : throw new InvalidDataException("a record runs past the end of the file");
        }

        Check(record);
        return (record, true);
    }

    private void Check(McapRecord record)
    {
        var fields = new ByteReader(record.Body.Span);
        if (record.Opcode == Opcode.DataEnd)
        {
            CheckCrc(fields.UInt32(), _section.GetCurrentHashAsUInt32(), "the data section");
            _section.Reset();
            return;
        }

        _section.Append(_head);
        if (record.Opcode == Opcode.Footer)
        {
            _section.Append(fields.Take(16));
            CheckCrc(fields.UInt32(), _section.GetCurrentHashAsUInt32(), "the summary");
            return;
        }

        _section.Append(record.Body.Span);
        if (record.Opcode == Opcode.Attachment)
        {
            // Two times, a name, a media type and the data.
            fields.Take(16);
            fields.Take(fields.UInt32());
            fields.Take(fields.UInt32());
            fields.Take(fields.UInt64());
            var found = Crc32.HashToUInt32(record.Body.Span[..fields.Position]);
            CheckCrc(fields.UInt32(), found, "an attachment");
        }
    }
}
