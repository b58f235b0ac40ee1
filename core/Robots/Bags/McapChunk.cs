using System.Buffers.Binary;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using K4os.Compression.LZ4.Streams;
using ZstdSharp;

namespace PiHarness.Robots.Bags;

/// <summary>Unpacks chunks, one after another, into one buffer.</summary>
internal sealed class McapChunk
{
    /// <summary>Two times, the size, the CRC, the name of a compression, and the length of the records.</summary>
    private const int MaxHeadBytes = 8 + 8 + 8 + 4 + 8 + 8;

    private byte[] _buffer = [];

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
        McapRecords.RefuseOversized(size, "an unpacked chunk");
        var packed = chunk.Slice(fields.Position, isWhole ? fields.Take(length).Length : fields.Left);
        var records = compression == "" ? packed : Inflate(packed, compression, (int)size, isWhole);
        if (isWhole)
        {
            McapRecords.CheckCrc(crc, Crc32.HashToUInt32(records.Span), "a chunk");
        }

        return !isWhole || records.Length == (int)size
            ? records
            : throw new InvalidDataException("a chunk is not of its stated size");
    }

    private Memory<byte> Inflate(ReadOnlyMemory<byte> packed, string compression, int size, bool isWhole)
    {
        MemoryMarshal.TryGetArray(packed, out var bytes);
        using var source = new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count);
        using Stream decoder = compression switch
        {
            "zstd" => new DecompressionStream(source),
            "lz4" => LZ4Stream.Decode(source, interactive: true),
            _ => throw new InvalidDataException($"a chunk is compressed with '{compression}', and only zstd and lz4 are known"),
        };

        // One byte more shows a chunk that holds more than it says.
        var room = McapRecords.Room(ref _buffer, size + 1);
        var filled = 0;
        try
        {
            while (filled < room.Length && decoder.Read(room.Span[filled..]) is > 0 and var count)
            {
                filled += count;
            }
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The two libraries throw half a dozen types at damaged data.
            return isWhole
                ? throw new InvalidDataException($"a chunk cannot be unpacked with {compression}", error)
                : room[..filled];
        }

        return room[..filled];
    }
}
