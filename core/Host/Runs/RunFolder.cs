using PiHarness.Engine.Loop;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Runs;

/// <summary>A run's output folder, which it has to itself until it is disposed or its process ends.</summary>
public sealed class RunFolder : IDisposable
{
    public const string Champions = "champions";
    public const double DefaultCheckpointSeconds = 20;

    private const string Checkpoints = "checkpoints", Records = "units";
    private const int LongestName = 80;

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

        // What a killed run was in the middle of writing.
        foreach (var kept in KeptFolders)
        {
            Array.ForEach(Directory.GetFiles(kept, "*" + AtomicFile.TemporaryEnding, SearchOption.AllDirectories), File.Delete);
        }
    }

    public string Root { get; }

    public bool Resume { get; init; }

    public double CheckpointSeconds { get; init; } = DefaultCheckpointSeconds;

    /// <summary>Whether an earlier run has left anything to go on from.</summary>
    public bool HasCheckpoints => KeptFolders.Any();

    private IEnumerable<string> KeptFolders =>
        new[] { Checkpoints, Records }.Select(name => Path.Combine(Root, name)).Where(Directory.Exists);

    public void Dispose() => _lock.Dispose();

    /// <summary>
    /// Safe as a file's name on any system. A name that had to be changed gains a hash, so that no two collide.
    /// </summary>
    internal static string UnitName(string variant, int replicate)
    {
        static char Safe(char letter) => char.IsAsciiLetterLower(letter) || char.IsAsciiDigit(letter) ? letter : '-';
        var safe = string.Concat(variant.Take(LongestName).Select(Safe));
        return FormattableString.Invariant($"{safe}{(safe == variant ? "" : $"~{Digest.Of([variant])[..6]}")}-{replicate}");
    }

    /// <summary>Where a finished unit's result lies, from the root of any run's folder.</summary>
    internal static string RecordPath(Scenario scenario, Variant variant, int number) =>
        Path.Combine(Records, scenario.Overrides.Tier.Word(), FolderOf(scenario), UnitName(variant.Label, number) + ".unit");

    internal string CheckpointPath(Scenario scenario, Variant variant, int replicate) =>
        Path.Combine(
            Root,
            Checkpoints,
            scenario.Overrides.Tier.Word(),
            FolderOf(scenario),
            UnitName(variant.Label, replicate) + ".checkpoint");

    internal string ChampionPath(Scenario scenario, Variant variant, int replicate) =>
        Path.Combine(Root, Champions, FolderOf(scenario), UnitName(variant.Label, replicate) + ".yaml");

    private static string FolderOf(Scenario scenario) =>
        scenario.Overrides.Label is { } label ? Path.Combine(scenario.File.Name, UnitName(label, 0)) : scenario.File.Name;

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
