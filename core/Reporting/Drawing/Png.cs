using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;
using SkiaSharp;

namespace PiHarness.Reporting.Drawing;

/// <summary>Packs pixels as a PNG file. Skia's own encoder takes three times as long, and most of a report's time.</summary>
internal static class Png
{
    /// <param name="bitmap">With a byte each for red, green, blue and alpha.</param>
    public static byte[] Of(SKBitmap bitmap)
    {
        using var rows = new MemoryStream();
        using (var zlib = new ZLibStream(rows, new ZLibCompressionOptions { CompressionLevel = 2 }))
        {
            // Each row starts with the number of its filter. Flat colours pack well with none, which is 0.
            var row = new byte[1 + bitmap.RowBytes];
            for (var y = 0; y < bitmap.Height; y++)
            {
                bitmap.GetPixelSpan().Slice(y * bitmap.RowBytes, bitmap.RowBytes).CopyTo(row.AsSpan(1));
                zlib.Write(row);
            }
        }

        const byte BitsInAChannel = 8, ColourWithAlpha = 6;
        byte[] header =
            [.. BigEndian((uint)bitmap.Width), .. BigEndian((uint)bitmap.Height), BitsInAChannel, ColourWithAlpha, 0, 0, 0];
        byte[] signature = [0x89, .. "PNG\r\n\x1a\n"u8];
        return [.. signature, .. Chunk("IHDR"u8, header), .. Chunk("IDAT"u8, rows.ToArray()), .. Chunk("IEND"u8, [])];
    }

    private static byte[] Chunk(ReadOnlySpan<byte> kind, byte[] data)
    {
        byte[] body = [.. kind, .. data];
        return [.. BigEndian((uint)data.Length), .. body, .. BigEndian(Crc32.HashToUInt32(body))];
    }

    private static byte[] BigEndian(uint number)
    {
        var bytes = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, number);
        return bytes;
    }
}
