using System.Buffers.Binary;
using System.IO.Hashing;

namespace PiHarness.Robots.Bags;

/// <summary>Takes the records out of chunks, one after another.</summary>
internal sealed class McapChunk
{
    /// <summary>Two times, the size, the CRC, the name of a compression, and the length of the records.</summary>
    private const int MaxHeadBytes = 8 + 8 + 8 + 4 + 8 + 8;

    private readonly Unpacker _unpacker = new();

    /// <param name="isWhole">False for the chunk in which a recording was cut. What it still holds is read, unchecked.</param>
    public IEnumerable<McapRecord> Records(ReadOnlyMemory<byte> chunk, bool isWhole)
    {
        var rest = isWhole || chunk.Length > MaxHeadBytes ? Unpack(chunk, isWhole) : default;
        while (rest.Length >= McapRecords.HeadBytes
            && BinaryPrimitives.ReadUInt64LittleEndian(rest.Span[1..]) is var length
            && length <= (ulong)(rest.Length - McapRecords.HeadBytes))
        {
            yield return new((Opcode)rest.Span[0], rest.Slice(McapRecords.HeadBytes, (int)length));
            rest = rest[(McapRecords.HeadBytes + (int)length)..];
        }

        if (isWhole && !rest.IsEmpty)
        {
            throw new InvalidDataException("a record runs past the end of its chunk");
        }
    }

    private ReadOnlyMemory<byte> Unpack(ReadOnlyMemory<byte> chunk, bool isWhole)
    {
        var fields = new ByteReader(chunk.Span);
        fields.Take(16);
        var (size, crc, compression, length) = (fields.UInt64(), fields.UInt32(), fields.Name(), fields.UInt64());
        if (!isWhole)
        {
            return _unpacker.OfUnknownSize(chunk[fields.Position..], compression, mayBeCut: true);
        }

        var records = _unpacker.Whole(chunk.Slice(fields.Position, fields.Take(length).Length), compression, size);
        McapRecords.CheckCrc(crc, Crc32.HashToUInt32(records.Span), "a chunk");
        return records;
    }
}
