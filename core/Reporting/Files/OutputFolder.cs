using System.Text;

namespace PiHarness.Reporting.Files;

/// <summary>
/// A folder as one command sees it. The command writes over nothing but what it wrote itself and nobody has edited, and when it
/// is done its files are those of this run alone.
/// </summary>
public sealed class OutputFolder(string root, string command)
{
    /// <summary>Where the results of the last run that finished are kept, until another has.</summary>
    public const string Previous = "previous";

    private readonly Lock _turn = new();
    private readonly HashSet<string> _written = [];
    private FileLedger? _ledger;

    public string Root => root;

    /// <summary>Whether the user has asked for any file in the way to be replaced.</summary>
    public bool Overwrite { get; init; }

    public PathShortener Paths { get; init; } = PathShortener.None;

    /// <summary>What the page that is written here ends with.</summary>
    public Provenance? Provenance { get; set; }

    /// <summary>Null unless figures for a paper were asked for.</summary>
    public PrintOrder? Print { get; set; }

    /// <summary>What could not be written, where that does not spoil the rest.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>Checks that the command may write these files, and takes away what it wrote in its last run.</summary>
    /// <returns>Whether there was anything.</returns>
    /// <exception cref="IOException">One of them is another's.</exception>
    public bool Clear(params string[] names)
    {
        if (!File.Exists(PathOf(FileLedger.Name)) && !names.Any(name => File.Exists(PathOf(name))))
        {
            return false;
        }

        using var ledger = new FileLedger(root);
        var foreign = names.Select(name => Obstacle(ledger, name)).OfType<IOException>().FirstOrDefault();
        var own = ledger.NamesOf(command).Union(names)
            .Where(name => !name.StartsWith(Previous + "/", StringComparison.Ordinal) && IsOwn(ledger, name)).ToList();

        // A run that did not finish left no results, and must not push out those of the one before.
        var hasResults = own.Exists(name => name.EndsWith(".json", StringComparison.Ordinal));
        foreach (var name in own)
        {
            if (hasResults && !name.Contains('/', StringComparison.Ordinal) && Obstacle(ledger, $"{Previous}/{name}") is null
                && Path.GetExtension(name) is ".json" or ".html")
            {
                ledger.Add(command, FileLedger.HashOf(File.ReadAllBytes(PathOf(name))), $"{Previous}/{name}");
                Directory.CreateDirectory(PathOf(Previous));
                AtomicFile.Replace(PathOf(name), PathOf($"{Previous}/{name}"));
            }

            Delete(name);
        }

        return foreign is null ? own.Count > 0 : throw foreign;
    }

    /// <param name="files">Calls <see cref="Write(string, string)"/>, on any threads.</param>
    /// <param name="isWhole">Whether these are all the command's files, so that any others of its own are out of date.</param>
    public void Fill(Action files, bool isWhole = true)
    {
        using var ledger = _ledger = OpenLedger();
        _written.Clear();
        files();
        if (isWhole)
        {
            ledger.NamesOf(command).Except(_written).Where(name => IsOwn(ledger, name)).ToList().ForEach(Delete);
            ledger.Keep(command, _written);
        }
    }

    /// <param name="name">Its path within the folder, with forward slashes.</param>
    public void Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(Paths.Shorten(text)));

    /// <exception cref="IOException">The file is another's, or cannot be written.</exception>
    public void Write(string name, byte[] bytes)
    {
        var hash = FileLedger.HashOf(bytes);
        lock (_turn)
        {
            if (Obstacle(_ledger!, name) is { } foreign && !File.ReadAllBytes(PathOf(name)).AsSpan().SequenceEqual(bytes))
            {
                throw foreign;
            }

            _ledger!.Add(command, hash, name);
            _written.Add(name);
        }

        AtomicFile.Write(PathOf(name), bytes);
    }

    public string PathOf(string name) => Path.Combine(root, name);

    private FileLedger OpenLedger()
    {
        try
        {
            return new(root);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"cannot write in {root}: {error.Message}", error);
        }
    }

    private bool IsOwn(FileLedger ledger, string name) =>
        File.Exists(PathOf(name)) && ledger.WriterOf(name, PathOf(name)) is { } writer && (writer == command || writer == "");

    private IOException? Obstacle(FileLedger ledger, string name) =>
        Overwrite || !File.Exists(PathOf(name)) || IsOwn(ledger, name)
        ? null
        : new($"{PathOf(name)}: " + (ledger.WriterOf(name, PathOf(name)) is { } other
                ? $"this file holds the results of '{other}'"
                : "PiHarness did not write this file, or it has been edited since")
            + ", so it is left as it is. Name another folder with --out, or add --overwrite.");

    /// <summary>With the folders that were there only for it.</summary>
    private void Delete(string name)
    {
        File.Delete(PathOf(name));
        for (var folder = Path.GetDirectoryName(name); folder is not (null or "") && Directory.Exists(PathOf(folder))
            && !Directory.EnumerateFileSystemEntries(PathOf(folder)).Any(); folder = Path.GetDirectoryName(folder))
        {
            Directory.Delete(PathOf(folder));
        }
    }
}
