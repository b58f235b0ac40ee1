using System.Globalization;
using System.Text;
using System.Text.Json;
using PiHarness.Engine.Evolution;
using PiHarness.Engine.Loop;

namespace PiHarness.Host.Execution;

/// <param name="Release">The version of the tool that wrote it. The first gave none.</param>
internal sealed record StoredCheckpoint(string? Release, Manifest Inputs, EvolutionState State);

/// <summary>
/// A line with the format's version and a checksum, and then JSON. The checkpoint before is kept beside it, in case the latest
/// is torn.
/// </summary>
internal sealed class CheckpointFile(string path)
{
    private const string Header = "piharness-checkpoint";
    private const int Version = 2;

    private bool _latestIsWhole;

    public string Path => path;

    /// <summary>What <see cref="Load"/> found to be damaged.</summary>
    public List<string> Damaged { get; } = [];

    private string Previous => path + ".previous";

    public StoredCheckpoint? Load()
    {
        var latest = Read(path);
        _latestIsWhole = latest is not null;
        return latest ?? Read(Previous);
    }

    /// <summary>
    /// The new one is on the disk before the latest moves, so a kill or a full disk at any moment leaves a whole one.
    /// </summary>
    public void Save(StoredCheckpoint checkpoint)
    {
        var (json, next) = (JsonSerializer.Serialize(checkpoint, DataJson.Options), path + ".next");
        try
        {
            AtomicFile.Write(next, Encoding.UTF8.GetBytes($"{HeaderOf(json, Version)}\n{json}\n"), durable: true);
        }
        catch (IOException error)
        {
            var cause = (error.InnerException ?? error).Message;
            throw new IOException(
                $"cannot write {path}: {cause.TrimEnd('.')}. Any earlier checkpoint is whole. "
                + "Make room, then repeat the run with --resume.",
                error);
        }

        if (_latestIsWhole && File.Exists(path))
        {
            AtomicFile.Replace(path, Previous);
        }

        AtomicFile.Replace(next, path);
        _latestIsWhole = true;
    }

    private static string HeaderOf(string json, int version) =>
        FormattableString.Invariant($"{Header} {version} {Digest.Of([json])}");

    private StoredCheckpoint? Read(string file)
    {
        if (!File.Exists(file))
        {
            return null;
        }

        // A newer format may differ in all but its first two words.
        var lines = File.ReadAllText(file).Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (lines.FirstOrDefault()?.Split(' ') is [Header, var word, ..]
            && int.TryParse(word, CultureInfo.InvariantCulture, out var version) && version > 0)
        {
            FormatVersion.Check(version, new(file, 1), "checkpoint", Version);
            if (lines is [var header, var json] && header == HeaderOf(json, version))
            {
                return version == Version
                    ? JsonSerializer.Deserialize<StoredCheckpoint>(json, DataJson.Options)
                    : JsonSerializer.Deserialize<Version1>(json, DataJson.Options)!.Migrated();
            }
        }

        Damaged.Add(file);
        return null;
    }

    /// <summary>It has a hash of the scenario's data even where there are none.</summary>
    private sealed record Version1(
        Dictionary<string, Dictionary<string, string>> Ingredients,
        EvolutionState State,
        string? Release,
        string? Data,
        Dictionary<string, string>? Called)
    {
        public StoredCheckpoint Migrated()
        {
            var none = new ScenarioData(new Dictionary<string, Table>()).AsInput();
            var inputs = Manifest.Of(InputKind.Setting, Ingredients["settings"])
                + Manifest.Of(InputKind.Code, Ingredients["code"].Concat(Called ?? []))
                + new Manifest(Data is null || Data == none.Value ? [] : [none with { Value = Data }]);
            return new(Release, inputs, State);
        }
    }
}
