using System.Text;

namespace PiHarness.Robots.Tests.Reading;

/// <summary>Writes ROS 1 bags, with no more of an index than shows that they were closed.</summary>
internal static class Ros1Bag
{
    /// <param name="isClosed">If not, it is as a recorder that was killed leaves it: its last chunk has no sizes.</param>
    public static byte[] Of(IEnumerable<Message> messages, string compression = "none", int perChunk = 100, bool isClosed = true)
    {
        var connections = new List<(string, string)>();
        byte[] Records(Message message)
        {
            var isNew = !connections.Contains((message.Topic, message.Publisher));
            connections.AddRange(isNew ? [(message.Topic, message.Publisher)] : []);
            var id = ("conn", (object)connections.IndexOf((message.Topic, message.Publisher)));
            var facts =
                Fields(("type", message.Type), ("message_definition", message.Definition), ("callerid", message.Publisher));
            var time = message.Time / 1_000_000_000 + (message.Time % 1_000_000_000 << 32);
            return [.. isNew ? Record(7, facts, id, ("topic", message.Topic)) : [],
                .. Record(2, message.Data, id, ("time", time))];
        }

        var chunks = messages.Select(Records).Chunk(perChunk).Select(Ros.Joined).ToList();
        var body = Ros.Joined(chunks.Select((records, index) => isClosed || index < chunks.Count - 1
            ? Chunk(compression, records.Length, Mcap.Pack(records, compression))
            : [.. Chunk(compression, 0, []), .. Mcap.Pack(records, compression)]));
        return isClosed ? [.. File(body, chunks.Count), .. chunks.SelectMany(_ => Record(6, []))] : File(body, 0);
    }

    public static byte[] File(byte[] records, int chunks)
    {
        byte[] Header(long index) =>
            [.. "#ROSBAG V2.0\n"u8, .. Record(3, new byte[32], ("index_pos", index), ("chunk_count", chunks))];
        return [.. Header(chunks == 0 ? 0 : Header(0).Length + records.Length), .. records];
    }

    public static byte[] Chunk(string compression, int size, byte[] packed) =>
        Record(5, packed, ("compression", compression), ("size", size));

    private static byte[] Record(byte op, byte[] data, params (string Name, object Value)[] fields) =>
        [.. Counted(Fields([("op", op), .. fields])), .. Counted(data)];

    private static byte[] Fields(params (string Name, object Value)[] fields) => Ros.Joined(fields.Select(field =>
        Counted([.. Encoding.UTF8.GetBytes($"{field.Name}={field.Value as string}"),
            .. field.Value is string ? [] : Ros.Bytes(field.Value)])));

    private static byte[] Counted(byte[] bytes) => [.. Ros.Bytes(bytes.Length), .. bytes];
}
