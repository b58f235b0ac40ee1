using PiHarness.Host.Planning;

namespace PiHarness.Host.Execution;

/// <summary>A run's output folder, which it has to itself until it is disposed or its process ends.</summary>
public sealed class RunFolder : IDisposable
{
    public const double DefaultCheckpointSeconds = 20;

    private const string Checkpoints = "checkpoints", Records = "units";

    private readonly FileStream _lock;

    /// <exception cref="InputException">The folder cannot be written, or another run has it.</exception>
    public RunFolder(string root)
    {
        Root = root;
        var place = new Place($"--out {root}");
        try
        {
            var lockPath = Path.Combine(Directory.CreateDirectory(root).FullName, ".lock");
            _lock = Claim(lockPath)
                ?? throw place.Error("another run is using this folder. Wait for it to end, or choose another folder.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw place.Error($"cannot write there: {error.Message} Choose another folder.");
        }

        // What a killed run was in the middle of writing. The folder may hold the user's files too.
        string[] endings = [".unit.*", ".checkpoint.next.*"];
        var leftovers = from kept in KeptFolders
                        from ending in endings
                        from path in Directory.GetFiles(
                            kept, $"*{ending}{AtomicFile.TemporaryEnding}", SearchOption.AllDirectories)
                        select path;
        leftovers.ToList().ForEach(File.Delete);
    }

    public string Root { get; }

    public bool Resume { get; init; }

    public double CheckpointSeconds { get; init; } = DefaultCheckpointSeconds;

    /// <summary>Whether an earlier run has left anything to go on from.</summary>
    public bool HasCheckpoints => KeptFolders.Any();

    private IEnumerable<string> KeptFolders =>
        new[] { Checkpoints, Records }.Select(name => Path.Combine(Root, name)).Where(Directory.Exists);

    public void Dispose() => _lock.Dispose();

    /// <summary>Where a finished unit's result lies in any run's folder.</summary>
    internal static string RecordPath(string root, PlannedUnit unit) =>
        Path.Combine(root, Records, unit.Scenario.Overrides.Tier.Word(), unit.Path + ".unit");

    internal string CheckpointPath(PlannedUnit unit) =>
        Path.Combine(Root, Checkpoints, unit.Scenario.Overrides.Tier.Word(), unit.Path + ".checkpoint");

    internal string ChampionPath(PlannedUnit unit) => Path.Combine(Root, ChampionStore.OfARun, unit.Path + ".yaml");

    /// <summary>Moves a file that was costly out of the way of another, to where no run writes.</summary>
    /// <returns>What to tell the user.</returns>
    internal string SetAside(string path, string what)
    {
        var target = Enumerable.Range(1, int.MaxValue)
            .Select(number => Path.Combine(Root, ChampionTransfer.Superseded, $"{number}", Path.GetRelativePath(Root, path)))
            .First(candidate => !File.Exists(candidate));
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        File.Move(path, target);
        return $"{path} held another {what}, which is now {target}.";
    }

    /// <summary>The system releases the lock when the process dies, however it dies.</summary>
    private static FileStream? Claim(string path)
    {
        try
        {
            return new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException error) when (error.HResult is 11 or 35 or unchecked((int)0x80070020))
        {
            // EWOULDBLOCK on Linux and on macOS, and a sharing violation on Windows.
            return null;
        }
    }
}
