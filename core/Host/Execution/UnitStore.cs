using System.Collections.Concurrent;
using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Execution;

/// <summary>Where finished units are kept: in the run's folder, for a resume or a merge, and in the cache, for any run.</summary>
/// <param name="isShard">A short run in one process is not worth a record of each unit, but a shard is nothing else.</param>
internal sealed class UnitStore(PluginList plugins, RunOptions options, bool isShard = false)
{
    /// <summary>Of the files that it had to move.</summary>
    public ConcurrentQueue<string> Notes { get; } = [];

    private bool KeepsRecords =>
        isShard || options is { Overrides.Tier: >= Tier.Full } or { Cluster: not null } or { Folder.Resume: true };

    /// <summary>The unit's result in any run's folder.</summary>
    /// <returns>Null if the file is missing or damaged, or is of other work.</returns>
    public UnitResult? Read(string root, PlannedUnit unit) =>
        RunFolder.RecordPath(root, unit) is var path && File.Exists(path)
            ? IfSameWork(Envelope.Open(unit.Key, File.ReadAllBytes(path)))
            : null;

    /// <returns>Null if it has to be run.</returns>
    public UnitResult? Find(PlannedUnit unit)
    {
        if (options.Folder is { Resume: true } folder && Read(folder.Root, unit) is { } finished && Reuse.IsRepeatable(finished))
        {
            WriteChampion(unit, finished);
            return finished;
        }

        if (options.Cache is null || IfSameWork(options.Cache.Find(unit.Key)) is not { } cached)
        {
            return null;
        }

        cached = cached with { FromCache = true, Seconds = 0 };
        Keep(unit, cached);
        return cached;
    }

    /// <summary>Leaves in the run's folder what the unit has made, wherever it ran, and a new result in the cache.</summary>
    public void Keep(PlannedUnit unit, UnitResult result)
    {
        var bytes = new Lazy<byte[]>(() => DataJson.Write(result));
        WriteChampion(unit, result);
        if (KeepsRecords && options.Folder is { } folder)
        {
            AtomicFile.Write(RunFolder.RecordPath(folder.Root, unit), Envelope.Seal(unit.Key, bytes.Value));
        }

        if (!result.FromCache && Reuse.IsRepeatable(result))
        {
            options.Cache?.Keep(unit.Key, bytes.Value);
        }
    }

    /// <returns>Null if the unit evolves nothing, or the run has no folder.</returns>
    /// <exception cref="InputException">The run is to resume, and the unit's checkpoint is of other work.</exception>
    public UnitCheckpoints? CheckpointsOf(PlannedUnit unit) =>
        options.Folder is { } folder && unit.Spec.Experiment.Evolution is not null
            ? new(unit, folder, plugins, Notes.Enqueue)
            : null;

    private UnitResult? IfSameWork(byte[]? bytes) =>
        bytes is not null && DataJson.Read<UnitResult>(bytes) is var result && Reuse.IsSameWork(result, plugins) ? result : null;

    private void WriteChampion(PlannedUnit unit, UnitResult result)
    {
        if (options.Folder is { } folder && result.Champion is { } champion
            && unit.Scenario.Overrides.Tier >= unit.Variant.WholeAt)
        {
            var path = folder.ChampionPath(unit);
            var text = ChampionFile.Text(
                champion,
                unit.Spec,
                Setting.Of("scenario", unit.Scenario.Name),
                Setting.Of("variant", unit.Variant.Label),
                Setting.Of("replicate", unit.Spec.Replicate),
                Setting.List("sets", unit.Scenario.Overrides.Sets.Select(Overrides.Text)));
            if (File.Exists(path) && File.ReadAllText(path) != text)
            {
                Notes.Enqueue(folder.SetAside(path, "champion"));
            }

            AtomicFile.Write(path, text);
        }
    }
}
