using PiHarness.Host.Binding;
using PiHarness.Host.Runs;
using PiHarness.Host.Scenarios;
using PiHarness.Host.Storage;
using PiHarness.Host.Units;

namespace PiHarness.Host.Shards;

/// <summary>The folders of all the shards of one run.</summary>
public sealed class ShardSet
{
    private readonly List<Held> _shards = [];

    /// <exception cref="InputException">A shard is missing, doubled, unfinished, or of another run.</exception>
    public ShardSet(IEnumerable<string> folders)
    {
        var problems = new ProblemList();
        folders.ToList().ForEach(folder => problems.Try(() => _shards.Add(new(folder, ShardFile.Read(folder)))));
        problems.ThrowIfAny();

        // The odd one out is the one to name.
        var usual = _shards.OrderBy(shard => shard.File.Shard.Number).GroupBy(shard => Signature(shard.File))
            .MaxBy(alike => alike.Count())!.First();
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

    /// <summary>Plans the run again, and takes each unit's result from the shard that was dealt it.</summary>
    /// <param name="options">The shards decide the tier, the seed and the changes.</param>
    /// <exception cref="InputException">The scenarios or plugins here are not the shards', or a result is damaged.</exception>
    public RunResult Merge(Harness harness, RunOptions options)
    {
        var (folder, first) = _shards[0];
        RefuseMissingPlugins(harness);
        options = options with { Overrides = first.Overrides, RequireGolden = first.RequireGolden };
        var files = first.Scenarios.Count == 0 ? [] : harness.Workspace.Select([.. first.Scenarios.Select(each => each.File)]);
        var suite = new Suite(harness, [.. files.Select(file => new Request(file, first.Overrides))], options);
        if (first.DifferencesFrom(ShardFile.Of(suite, first.Shard, options, harness.Workspace)) is [_, ..] differences)
        {
            throw new Place(folder).Error(
                $"shard {first.Shard} was not made from what is here: {Wording.Some(differences)}. "
                + "Merge with the scenarios, plugins and build that ran the shards.");
        }

        var ledger = suite.NewLedger();
        var dealt = Shard.Deal(suite.Units, first.Shard.Count)
            .SelectMany(share => share.Select(unit => (Unit: unit, Holder: _shards[share.Key - 1])))
            .OrderBy(pair => pair.Unit.Plan.Scenario.Name, StringComparer.Ordinal);
        LocalThreads.ForEach([.. dealt], options.Threads, pair => Take(pair.Unit, pair.Holder), options.Cancellation);
        return suite.ResultOf(ledger) with { Seconds = suite.Seconds + _shards.Sum(shard => shard.File.Seconds) };

        void Take(PlannedUnit unit, Held holder)
        {
            var result = UnitStore.Read(holder.Folder, unit, harness.Catalog)
                ?? throw new Place(Path.Combine(holder.Folder, unit.RecordPath)).Error(
                    $"in shard {holder.File.Shard}, the result of {unit.Name} is missing, damaged, or made with other plugins. "
                    + "Copy the folder again, or repeat that shard with --resume.");
            ledger.Store.Adopt(unit, result);
            ledger.Enter(unit, result);
        }
    }

    private static string Signature(ShardFile file) => DataJson.HashOf(
        new { file.Shard.Count, file.Overrides, file.Code, Hashes = file.Scenarios.Select(each => each.Hash).Order() });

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

    /// <summary>A shard's file is only data, so it never makes the tool load a plugin.</summary>
    private void RefuseMissingPlugins(Harness harness)
    {
        var (folder, first) = _shards[0];
        if (first.Code.Keys.Except(CodeHash.Of(CodeHash.OfTool, harness.Catalog.Entries).Keys).FirstOrDefault() is { } missing)
        {
            throw new Place(folder).Error($"shard {first.Shard} used the {missing}. Give 'merge' the same --plugins.");
        }
    }

    private sealed record Held(string Folder, ShardFile File);
}
