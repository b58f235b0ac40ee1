namespace PiHarness.Robots.Bags;

/// <summary>The messages of a ROS 1 bag.</summary>
internal sealed class Ros1File(string path) : IBagFile
{
    private readonly Dictionary<ulong, (Topic Topic, string Publisher)> _connections = [];

    public IEnumerable<Topic> Topics => _connections.Values.Select(connection => connection.Topic);

    public bool IsCutShort { get; private set; }

    public IEnumerable<BagMessage> Messages()
    {
        using var stream = UserFile.Open(path, 1 << 16);
        var file = new Ros1Records(stream);
        using var records = file.Read().GetEnumerator();
        while (Next(records, file) is { } message)
        {
            yield return message;
        }

        IsCutShort = file.IsCutShort;
    }

    private BagMessage? Next(IEnumerator<Ros1Record> records, Ros1Records file)
    {
        try
        {
            while (records.MoveNext())
            {
                switch (records.Current.Op)
                {
                    case Ros1Op.Message:
                        return MessageIn(records.Current);
                    case Ros1Op.Connection:
                        Connect(records.Current);
                        break;
                }
            }

            return null;
        }
        catch (InvalidDataException damage)
        {
            throw new Place(path).Error($"the bag cannot be read past byte {file.Offset}: {damage.Message}. "
                + "Copy it from the robot again, or save what is left with 'rosbag reindex'.");
        }
    }

    private void Connect(Ros1Record record)
    {
        var facts = record.Data.Span;
        var topic = new Topic(record.Name("topic="u8), ByteReader.NameIn(Ros1Record.Field(facts, "type="u8)), "ros1")
        {
            Definition = ByteReader.DefinitionIn(Ros1Record.Field(facts, "message_definition="u8)),
        };
        _connections[record.Number("conn="u8, 4)] = (topic, ByteReader.NameIn(Ros1Record.Field(facts, "callerid="u8)));
    }

    private BagMessage MessageIn(Ros1Record record)
    {
        // The seconds come first, and then the nanoseconds.
        var time = record.Number("time="u8, 8);
        return _connections.TryGetValue(record.Number("conn="u8, 4), out var from)
            ? new(from.Topic, (uint)time * 1_000_000_000L + (long)(time >> 32), record.Data, from.Publisher)
            : throw new InvalidDataException("a message belongs to no known connection");
    }
}
