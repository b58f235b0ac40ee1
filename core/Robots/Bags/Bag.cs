namespace PiHarness.Robots.Bags;

/// <summary>A ROS 1 bag, an MCAP file, a rosbag2 database, or a folder of such files. It is only ever read.</summary>
public sealed class Bag
{
    private readonly string _path;
    private readonly List<IBagFile> _files;
    private readonly BagFolder? _folder;

    /// <summary>A recorder that is killed just after it has begun a new file leaves that one empty.</summary>
    private readonly string? _empty;
    private long _count;

    public Bag(string path)
    {
        _path = path;
        _folder = FolderOf(path) is { } folder ? BagFolder.Read(folder) : null;
        var files = (_folder?.Files ?? [path]).ToLookup(file => _folder is not null && new FileInfo(file).Length == 0);
        (_files, _empty) = ([.. files[false].Select(Open)], files[true].FirstOrDefault());
    }

    /// <summary>Complete once the messages have been read, and with those that have none.</summary>
    public IReadOnlyList<Topic> Topics => [.. _files.SelectMany(file => file.Topics).Distinct()];

    /// <summary>
    /// Once the messages have been read: what shows that the recording did not end in good order, if anything does.
    /// </summary>
    public string? Cut =>
        _files.Exists(file => file.IsCutShort) ? "the file ends before its recorder had closed it"
        : _empty is not null ? $"its file {Path.GetFileName(_empty)} is empty"
        : _folder is { MessageCount: null } && !_files.TrueForAll(file => file is Ros1File)
            ? $"the folder has no {BagFolder.MetadataName}, which a recorder writes last"
        : _count < _folder?.MessageCount ? $"it holds {Count(_count, "message")}, and its metadata lists {_folder.MessageCount}"
        : null;

    public static bool IsOne(string path) =>
        FolderOf(path) is not null || (File.Exists(path) && (BagFolder.HasEndingOfABag(path) || Recognise(path) is not null));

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
        $"the message on '{message.Topic.Name}' logged at {message.LogTime} ns cannot be read as {message.Topic.PlainType}: "
        + $"{why}. Check what the profile takes from it, or leave it out with 'none' in the profile's 'topics'.");

    private static long StartOf(IBagFile file) => file.Messages().Select(message => message.LogTime).FirstOrDefault();

    private static string? FolderOf(string path) =>
        Directory.Exists(path) ? path
        : File.Exists(path) && Path.GetFileName(path) == BagFolder.MetadataName ? Path.GetDirectoryName(Path.GetFullPath(path))
        : null;

    private static IBagFile Open(string path) => Recognise(path) ?? throw NoBag(path);

    private static IBagFile? Recognise(string path) => FileStart.Of(path) switch
    {
        var start when start.StartsWith(Ros1Records.Magic) => new Ros1File(path),
        var start when start.StartsWith("#ROS"u8) && start.IndexOf(" V1."u8) > 0 =>
            throw new Place(path).Error("this ROS bag is of a format before 2.0. Bring it up to date with 'rosbag fix'."),
        var start when start.StartsWith(Unpacker.ZstdMagic) =>
            new ZstdFile(path, unpacked => OfRos2(unpacked, new(path)) ?? throw NoBag(path)),
        _ => OfRos2(path, new(path)),
    };

    private static IBagFile? OfRos2(string path, Place place) => FileStart.Of(path) switch
    {
        var start when start.StartsWith(McapRecords.Magic) => new McapFile(path, place),
        var start when start.StartsWith(SqliteFile.Magic) => new SqliteFile(path, place),
        _ => null,
    };

    private static InputException NoBag(string path) =>
        new Place(path).Error("this is no ROS 1 bag, and neither MCAP nor SQLite. Copy it from the robot again.");
}
