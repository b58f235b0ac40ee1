namespace PiHarness.Robots.Bags;

/// <summary>The messages of an MCAP file.</summary>
/// <param name="place">The file as the user knows it, which may be a compressed one.</param>
internal sealed class McapFile(string path, Place place) : IBagFile
{
    private readonly Dictionary<ushort, (string Name, string Definition)> _schemas = [];
    private readonly Dictionary<ushort, Topic> _channels = [];

    public IEnumerable<Topic> Topics => _channels.Values;

    public bool IsCutShort { get; private set; }

    public IEnumerable<BagMessage> Messages()
    {
        using var stream = UserFile.Open(path, 1 << 16);
        var file = new McapRecords(stream);
        using var records = file.Read().GetEnumerator();
        while (Next(records, file) is { } message)
        {
            yield return message;
        }

        IsCutShort = file.IsCutShort;
    }

    private BagMessage? Next(IEnumerator<McapRecord> records, McapRecords file)
    {
        try
        {
            while (records.MoveNext())
            {
                if (Take(records.Current) is { } message)
                {
                    return message;
                }
            }

            return null;
        }
        catch (InvalidDataException damage)
        {
            throw place.Error($"the file is damaged at byte {file.Offset}: {damage.Message}. "
                + "Copy it from the robot again, or save what is left with 'mcap recover'.");
        }
    }

    private BagMessage? Take(McapRecord record)
    {
        var fields = new ByteReader(record.Body.Span);
        switch (record.Opcode)
        {
            case Opcode.Schema:
                var (key, type, language) = (fields.UInt16(), fields.Name(), fields.Name());
                _schemas[key] = (type, language is "ros1msg" or "ros2msg" ? ByteReader.DefinitionIn(fields.Counted()) : "");
                return null;
            case Opcode.Channel:
                var (id, schema) = (fields.UInt16(), _schemas.GetValueOrDefault(fields.UInt16(), (Name: "", Definition: "")));
                _channels[id] = new(fields.Name(), schema.Name, fields.Name()) { Definition = schema.Definition };
                return null;
            case Opcode.Message:
                var topic = _channels.GetValueOrDefault(fields.UInt16())
                    ?? throw new InvalidDataException("a message belongs to no known channel");
                var (_, logTime, _) = (fields.UInt32(), fields.UInt64(), fields.UInt64());
                return new(topic, (long)logTime, record.Body[fields.Position..]);
            default:
                return null;
        }
    }
}
