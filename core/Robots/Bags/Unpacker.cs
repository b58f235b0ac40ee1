using System.Runtime.InteropServices;
using ICSharpCode.SharpZipLib.BZip2;
using K4os.Compression.LZ4.Streams;
using ZstdSharp;

namespace PiHarness.Robots.Bags;

/// <summary>Unpacks chunks or messages, one after another, into one buffer.</summary>
internal sealed class Unpacker
{
    private const int FirstRoom = 1 << 16;

    private byte[] _buffer = [];

    public static ReadOnlySpan<byte> ZstdMagic => [0x28, 0xB5, 0x2F, 0xFD];

    /// <summary>Makes the buffer long enough, without a new one for every record that is a little longer than the last.</summary>
    public static Memory<byte> Room(ref byte[] buffer, int length)
    {
        buffer = buffer.Length >= length ? buffer : GC.AllocateUninitializedArray<byte>(length + length / 8);
        return buffer.AsMemory(0, length);
    }

    /// <summary>Data whose size is stated.</summary>
    public ReadOnlyMemory<byte> Whole(ReadOnlyMemory<byte> packed, string compression, ulong size)
    {
        // One byte more shows a chunk that holds more than it says.
        var stated = BagLimits.Checked(size, "an unpacked chunk");
        var unpacked = Unpack(packed, compression, stated + 1, stated + 1, mayBeCut: false);
        return unpacked.Length == stated ? unpacked : throw new InvalidDataException("a chunk is not of its stated size");
    }

    /// <param name="mayBeCut">For the chunk in which a recording ended. What it still holds is read.</param>
    public ReadOnlyMemory<byte> OfUnknownSize(ReadOnlyMemory<byte> packed, string compression, bool mayBeCut)
    {
        var unpacked = Unpack(packed, compression, FirstRoom, BagLimits.RecordBytes + 1, mayBeCut);
        return unpacked.Length <= BagLimits.RecordBytes
            ? unpacked
            : throw new InvalidDataException($"it unpacks to more than the limit of {BagLimits.RecordBytes >> 20} MB");
    }

    private ReadOnlyMemory<byte> Unpack(ReadOnlyMemory<byte> packed, string compression, int room, int most, bool mayBeCut)
    {
        if (compression is "" or "none")
        {
            return packed;
        }

        Func<Stream, Stream> open = compression switch
        {
            "zstd" => source => new DecompressionStream(source),
            "lz4" => source => LZ4Stream.Decode(source, interactive: true),
            "bz2" => source => new BZip2InputStream(source),
            _ => throw new InvalidDataException(
                $"a chunk is compressed with '{compression}', and only zstd, lz4 and bz2 are known"),
        };
        MemoryMarshal.TryGetArray(packed, out var bytes);
        Room(ref _buffer, room);
        var filled = 0;
        try
        {
            using var decoder = open(new MemoryStream(bytes.Array ?? [], bytes.Offset, bytes.Count));
            while (filled < most && decoder.Read(_buffer.AsSpan(filled..Math.Min(most, _buffer.Length))) is > 0 and var count)
            {
                filled += count;
                Array.Resize(ref _buffer, filled < _buffer.Length ? _buffer.Length : (int)Math.Min(most + 1L, 8L * filled));
            }
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The three libraries throw half a dozen types at damaged data.
            _ = mayBeCut ? filled : throw new InvalidDataException($"its data cannot be unpacked with {compression}", error);
        }

        return _buffer.AsMemory(0, filled);
    }
}
