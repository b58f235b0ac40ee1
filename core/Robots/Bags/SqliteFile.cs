using System.Buffers.Binary;
using Microsoft.Data.Sqlite;

namespace PiHarness.Robots.Bags;

/// <summary>The messages of a rosbag2 database.</summary>
/// <param name="place">The file as the user knows it, which may be a compressed one.</param>
internal sealed class SqliteFile(string path, Place place) : IBagFile
{
    private readonly Dictionary<long, Topic> _topics = [];

    public static ReadOnlySpan<byte> Magic => "SQLite format 3\0"u8;

    public IEnumerable<Topic> Topics => _topics.Values;

    public bool IsCutShort { get; private set; }

    public IEnumerable<BagMessage> Messages()
    {
        IsCutShort = IsShorterThanItSays();
        using var rows = Rows().GetEnumerator();
        while (Advance(rows))
        {
            yield return rows.Current;
        }
    }

    private static IEnumerable<SqliteDataReader> Query(SqliteConnection database, string sql)
    {
        using var command = new SqliteCommand(sql, database);
        using var row = command.ExecuteReader();
        while (row.Read())
        {
            yield return row;
        }
    }

    private bool Advance(IEnumerator<BagMessage> rows)
    {
        try
        {
            return rows.MoveNext();
        }
        catch (Exception error) when (error is DllNotFoundException or TypeInitializationException)
        {
            throw place.Error(
                "SQLite cannot be loaded on this platform; on Linux it needs glibc 2.34. "
                + "Convert the bag to MCAP with 'ros2 bag convert'.");
        }
        catch (Exception error) when (error is SqliteException or InvalidDataException or InvalidOperationException)
        {
            var cause = error is InvalidOperationException ? "a row lacks a value" : error.Message.TrimEnd('.');
            return IsCutShort
                ? false
                : throw place.Error($"this is damaged, or is no rosbag2 database: {cause}. Copy it again.");
        }
    }

    private IEnumerable<BagMessage> Rows()
    {
        // Opened in the ordinary way, even to read, a database gains files beside it. Opened as immutable, it ignores the log
        // in which a recorder that was killed left its last messages. So a database with such a log is read from a copy.
        var copy = new FileInfo($"{path}-wal") is { Exists: true, Length: > 0 }
            ? Directory.CreateTempSubdirectory("piharness-")
            : null;
        try
        {
            var source = copy is null ? ImmutableUri() : CopyTo(Path.Combine(copy.FullName, "bag.db3"));
            using var database =
                new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = source, Pooling = false }.ToString());
            database.Open();
            SQLitePCL.raw.sqlite3_limit(database.Handle, SQLitePCL.raw.SQLITE_LIMIT_LENGTH, BagLimits.RecordBytes);
            ReadTopics(database);
            foreach (var row in Query(database, "SELECT topic_id, timestamp, data FROM messages ORDER BY rowid"))
            {
                var topic = _topics.GetValueOrDefault(row.GetInt64(0))
                    ?? throw new InvalidDataException("a message has no topic");
                yield return new(topic, row.GetInt64(1), row.GetFieldValue<byte[]>(2));
            }
        }
        finally
        {
            copy?.Delete(recursive: true);
        }
    }

    private void ReadTopics(SqliteConnection database)
    {
        // The pragma lets SQLite read a file that is shorter than its header says. A view could run for ever.
        const string Tables = "PRAGMA writable_schema = ON; "
            + "SELECT name FROM sqlite_master WHERE name IN ('topics', 'messages', 'message_definitions') "
            + "AND sql LIKE 'CREATE TABLE%'";
        var tables = Query(database, Tables).Select(row => row.GetString(0)).ToList();
        if (!tables.Contains("topics") || !tables.Contains("messages"))
        {
            throw new InvalidDataException("it lacks the tables 'topics' and 'messages'");
        }

        // Bags have had definitions since ROS 2 Iron.
        const string Definitions =
            "SELECT topic_type, encoded_message_definition FROM message_definitions WHERE encoding = 'ros2msg'";
        var definitions = (tables.Contains("message_definitions") ? Query(database, Definitions) : [])
            .ToLookup(row => row.GetString(0), row => ByteReader.DefinitionIn(row.GetFieldValue<byte[]>(1)));
        foreach (var row in Query(database, "SELECT id, name, type, serialization_format FROM topics"))
        {
            _topics[row.GetInt64(0)] = new(row.GetString(1), row.GetString(2), row.GetString(3))
            {
                Definition = definitions[row.GetString(2)].FirstOrDefault(""),
            };
        }
    }

    private string ImmutableUri()
    {
        // The empty parts stay, since the two separators before the server of a UNC path must reach SQLite.
        var parts = Path.GetFullPath(path).Split(Path.DirectorySeparatorChar);
        return $"file://{(parts[0] == "" ? "" : "/")}{string.Join('/', parts.Select(Uri.EscapeDataString))}?mode=ro&immutable=1";
    }

    private string CopyTo(string copy)
    {
        foreach (var ending in new[] { "", "-wal" })
        {
            File.Copy(path + ending, copy + ending);
            new FileInfo(copy + ending).IsReadOnly = false;
        }

        return copy;
    }

    private bool IsShorterThanItSays()
    {
        using var file = File.OpenHandle(path, share: UserFile.Sharing);
        Span<byte> header = stackalloc byte[32];
        RandomAccess.Read(file, header, 0);
        var pageBytes = BinaryPrimitives.ReadUInt16BigEndian(header[16..]) is var stated and not 1 ? stated : 65536L;
        return RandomAccess.GetLength(file) < pageBytes * BinaryPrimitives.ReadUInt32BigEndian(header[28..]);
    }
}
