using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;

namespace PiHarness.Host.Execution;

/// <summary>Compressed bytes after a line that gives the format's version, the key that they belong to, and a checksum.</summary>
internal static class Envelope
{
    private const string Format = "piharness-entry 1";

    public static byte[] Seal(string key, byte[] content)
    {
        using var body = new MemoryStream();
        using (var packer = new ZLibStream(body, CompressionLevel.Fastest))
        {
            packer.Write(content);
        }

        var packed = body.ToArray();
        return [.. HeaderOf(key, packed), .. packed];
    }

    /// <returns>Null if the bytes are damaged, or belong to another key or version.</returns>
    public static byte[]? Open(string key, byte[] bytes)
    {
        var start = Array.IndexOf(bytes, (byte)'\n') + 1;
        if (!bytes.AsSpan(0, start).SequenceEqual(HeaderOf(key, bytes.AsSpan(start))))
        {
            return null;
        }

        using var unpacker = new ZLibStream(new MemoryStream(bytes, start, bytes.Length - start), CompressionMode.Decompress);
        using var content = new MemoryStream();
        unpacker.CopyTo(content);
        return content.ToArray();
    }

    private static byte[] HeaderOf(string key, ReadOnlySpan<byte> body) =>
        Encoding.UTF8.GetBytes($"{Format} {key} {Convert.ToHexStringLower(SHA256.HashData(body), 0, 16)}\n");
}
