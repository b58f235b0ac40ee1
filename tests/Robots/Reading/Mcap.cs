using System.IO.Hashing;
using K4os.Compression.LZ4.Streams;

namespace PiHarness.Robots.Tests.Reading;

/// <summary>Writes MCAP files.</summary>
internal static class Mcap
{
    private static readonly byte[] Magic = [0x89, .. "MCAP0\r\n"u8];

    public static byte[] Of(IEnumerable<Message> messages, string compression = "", bool hasCrc = true, int perChunk = 100)
    {
        var topics = messages.Select(message => (message.Topic, message.Type)).Distinct().ToList();
        var channels = messages.DistinctBy(message => (message.Topic, message.Type)).SelectMany((first, id) => (byte[])
        [
            .. Record(3, (ushort)(id + 1), first.Type, first.IsRos1 ? "ros1msg" : "ros2msg", first.Definition),
            .. Record(4, (ushort)id, (ushort)(id + 1), first.Topic, first.IsRos1 ? "ros1" : "cdr", 0u),
        ]);
        var chunks = messages.Select(message =>
            Record(5, (ushort)topics.IndexOf((message.Topic, message.Type)), 0u, message.Time, message.Time, message.Data))
            .Chunk(perChunk).Select(Ros.Joined)
            .Select(records =>
                Chunk(records.Length, hasCrc ? Crc32.HashToUInt32(records) : 0, compression, Pack(records, compression)));
        return File([.. channels, .. Ros.Joined(chunks)]);
    }

    public static byte[] File(byte[] records) =>
        [.. Magic, .. Record(1, "ros2", ""), .. records, .. Record(15, 0u), .. Record(2, 0L, 0L, 0u), .. Magic];

    public static byte[] Chunk(long size, uint crc, string compression, byte[] packed) =>
        Record(6, 0L, 0L, size, crc, compression, (long)packed.Length, packed);

    public static byte[] Pack(byte[] bytes, string compression)
    {
        using var packed = new MemoryStream();
        Stream packer = compression switch
        {
            "zstd" => new ZstdSharp.CompressionStream(packed),
            "lz4" => LZ4Stream.Encode(packed),
            "bz2" => new ICSharpCode.SharpZipLib.BZip2.BZip2OutputStream(packed),
            _ => packed,
        };
        packer.Write(bytes);
        packer.Dispose();
        return packed.ToArray();
    }

    private static byte[] Record(byte opcode, params object[] fields)
    {
        var body = Ros.Joined(fields.Select(Ros.Bytes));
        return [opcode, .. Ros.Bytes((long)body.Length), .. body];
    }
}
