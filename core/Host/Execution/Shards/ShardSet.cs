using PiHarness.Host.Planning;

namespace PiHarness.Host.Execution;

/// <summary>The folders of all the shards of one run.</summary>
public sealed class ShardSet
{
    private readonly List<Held> _shards = [];

    /// <exception cref="InputException">A shard is missing, doubled, unfinished, or of another run.</exception>
    public ShardSet(IEnumerable<string> folders)
    {
        ProblemList.ForEach(folders, folder => _shards.Add(new(folder, ShardFile.Read(folder))));

        // The odd one out is the one to name.
        var usual = _shards.OrderBy(shard => shard.File.Shard.Number).GroupBy(shard => Signature(shard.File))
            .MaxBy(alike => alike.Count())!.First();
        var problems = new ProblemList();
        _shards.ForEach(shard => problems.Try(() => Check(shard, usual)));
        var missing = Enumerable.Range(1, usual.File.Shard.Count).Except(_shards.Select(shard => shard.File.Shard.Number))
            .Select(number => (usual.File.Shard with { Number = number }).ToString()).ToList();
        if (missing.Count > 0)
        {
            problems.Try(() => throw new Place("merge").Error(missing is [var only]
                ? $"shard {only} is missing. Add its folder, or run it with --shard {only}."
                : $"shards {string.Join(", ", missing)} are missing. Add their folders."));
        }

        problems.ThrowIfAny();
        _shards.Sort((first, second) => first.File.Shard.Number - second.File.Shard.Number);
    }

    internal ShardFile First => _shards[0].File;

    /// <summary>The time that all of them took.</summary>
    internal double Seconds => _shards.Sum(shard => shard.File.Seconds);

    /// <summary>A shard's file is only data, so it never makes the tool load a plugin.</summary>
    internal void RefuseMissingPlugins(PluginList plugins)
    {
        var changes = plugins.ChangesTo(First.Reads.Only(InputKind.Code));
        if (changes.Find(change => change.Now.Value == Manifest.NotSet) is { } missing)
        {
            throw new Place(_shards[0].Folder).Error(
                $"shard {First.Shard} used the {missing.Now.Name}. Give 'merge' the same --plugins.");
        }
    }

    /// <param name="here">The first shard, as it would be if it were run now.</param>
    internal void RefuseOtherRun(ShardFile here)
    {
        if (First.DifferencesFrom(here) is [_, ..] differences)
        {
            throw new Place(_shards[0].Folder).Error(
                $"shard {First.Shard} was not made from what is here: {Wording.Some(differences)}. "
                + "Merge with the scenarios, plugins and build that ran the shards.");
        }
    }

    /// <summary>Takes each unit's result from the shard that was dealt it.</summary>
    internal List<ScenarioResult> Collect(
        IReadOnlyList<PlannedUnit> units, UnitStore store, RunOptions options, Conclude conclude)
    {
        var collector = new Collector(units, options.Observer, conclude);
        var holders = Shard.Deal(units, First.Shard.Count)
            .SelectMany(share => share.Select(unit => (unit, _shards[share.Key - 1]))).ToDictionary();
        LocalThreads.ForEach(units, options.Threads, unit => Take(unit, holders[unit]), options.Cancellation);
        return collector.Results;

        void Take(PlannedUnit unit, Held holder)
        {
            var result = store.Read(holder.Folder, unit) ?? throw new Place(RunFolder.RecordPath(holder.Folder, unit)).Error(
                $"in shard {holder.File.Shard}, the result of {unit.Name} is missing, damaged, "
                + "or made with other plugins or files. "
                + "Copy the folder again, or repeat that shard with --resume.");
            store.Keep(unit, result);
            collector.Add(unit, result);
        }
    }

    private static string Signature(ShardFile file) => DataJson.HashOf(
        new { file.Shard.Count, file.Overrides, file.Reads, Hashes = file.Scenarios.Select(each => each.Hash).Order() });

    private void Check(Held shard, Held usual)
    {
        var (place, name) = (new Place(shard.Folder), $"shard {shard.File.Shard}");
        if (shard.File.DifferencesFrom(usual.File) is [_, ..] differences)
        {
            throw place.Error(
                $"{name} is not of the same run as shard {usual.File.Shard} in {usual.Folder}: {Wording.Some(differences)}. "
                + "Run it again like the others.");
        }

        if (_shards.Find(other => other.File.Shard == shard.File.Shard) is { } twin && !ReferenceEquals(twin, shard))
        {
            throw place.Error($"{name} is given twice: it is also in {twin.Folder}. Leave one out.");
        }

        if (!shard.File.Finished)
        {
            throw place.Error($"{name} has not finished. Wait for it, or repeat it with --resume.");
        }
    }

    private sealed record Held(string Folder, ShardFile File);
}
