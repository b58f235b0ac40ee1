namespace PiHarness.Robots.Bags;

/// <summary>An MCAP file, a rosbag2 database, or a rosbag2 folder of either. It is only ever read.</summary>
public sealed class Bag
{
    private readonly string _path;
    private readonly List<IBagFile> _files;
    private readonly BagFolder? _folder;
    private long _count;

    public Bag(string path)
    {
        _path = path;
        _folder = FolderOf(path) is { } folder ? BagFolder.Read(folder) : null;
        _files = [.. (_folder?.Files ?? [path]).Select(file => Open(file)
            ?? throw new Place(file).Error("this is neither MCAP nor SQLite. Copy it from the robot again."))];
    }

    /// <summary>Complete once the messages have been read, and with those that have none.</summary>
    public IReadOnlyList<Topic> Topics => [.. _files.SelectMany(file => file.Topics).Distinct()];

    /// <summary>
    /// Once the messages have been read: what shows that the recording did not end in good order, if anything does.
    /// </summary>
    public string? Cut =>
        _files.Exists(file => file.IsCutShort) ? "the file ends before its recorder had closed it"
        : _folder is { MessageCount: null } ? $"the folder has no {BagFolder.MetadataName}, which a recorder writes last"
        : _count < _folder?.MessageCount ? $"it holds {Count(_count, "message")}, and its metadata lists {_folder.MessageCount}"
        : null;

    public static bool IsOne(string path) =>
        FolderOf(path) is not null
            || (File.Exists(path) && (Path.GetExtension(path) is ".mcap" or ".db3" || Open(path) is not null));

    /// <summary>
    /// Each file's messages stay in their order. Files are merged by log time, and a tie goes to the earlier file.
    /// </summary>
    public IEnumerable<BagMessage> Messages()
    {
        // A file is open only while it has messages due, so a bag of a thousand files takes no more memory than one of two.
        var open = new Dictionary<int, IEnumerator<BagMessage>>();
        var due = new PriorityQueue<int, (long Time, int File)>(
            _files.Select((file, index) => (index, (_files.Count == 1 ? 0 : StartOf(file), index))));
        _count = 0;
        try
        {
            while (due.TryDequeue(out var index, out _))
            {
                if (open.TryGetValue(index, out var messages))
                {
                    _count++;
                    yield return messages.Current;
                }

                messages ??= open[index] = _files[index].Messages().GetEnumerator();
                if (messages.MoveNext())
                {
                    due.Enqueue(index, (messages.Current.LogTime, index));
                }
                else
                {
                    open.Remove(index);
                }
            }
        }
        finally
        {
            open.Values.ToList().ForEach(messages => messages.Dispose());
        }
    }

    /// <summary>Words a message that cannot be decoded.</summary>
    internal InputException Undecodable(BagMessage message, string why) => new Place(_path).Error(
        $"the message on '{message.Topic.Name}' logged at {message.LogTime} ns is no valid {message.Topic.ShortType}: {why}. "
        + "Record it again, or leave the topic out with 'none' in the profile's 'topics'.");

    private static long StartOf(IBagFile file) => file.Messages().Select(message => message.LogTime).FirstOrDefault();

    private static string? FolderOf(string path) =>
        Directory.Exists(path) ? path
        : File.Exists(path) && Path.GetFileName(path) == BagFolder.MetadataName ? Path.GetDirectoryName(Path.GetFullPath(path))
        : null;

    private static IBagFile? Open(string path)
    {
        var start = FileStart.Of(path);
        return start.StartsWith(McapRecords.Magic) ? new McapFile(path)
            : start.StartsWith(SqliteFile.Magic) ? new SqliteFile(path)
            : null;
    }
}
