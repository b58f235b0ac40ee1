using PiHarness.Host.Runs;
using PiHarness.Host.Scenarios;
using PiHarness.Host.Storage;

namespace PiHarness.Host.Shards;

/// <summary>Runs one shard's units, and leaves their results in the run's folder. It judges nothing.</summary>
internal static class ShardRun
{
    public static ShardFile Run(Harness harness, IReadOnlyList<ScenarioFile> files, Shard shard, RunOptions options)
    {
        var folder = options.Folder ?? throw new ArgumentException("A shard needs a folder.", nameof(options));
        var suite = new Suite(harness, [.. files.Select(file => new Request(file, options.Overrides))], options);
        var (begun, path) = (ShardFile.Of(suite, shard, options, harness.Workspace), Path.Combine(folder.Root, ShardFile.Name));
        AtomicFile.Write(path, begun.ToJson());

        var units = Shard.Deal(suite.Units, shard.Count)[shard.Number].ToList();
        var ledger = new Ledger(units, new UnitStore(harness.Catalog, folder, options.Cache), options.Observer, Outcome);
        Runner.Run(units, ledger, options, $" in shard {shard}");

        var outcomes = ledger.Results.Concat(suite.Unplanned).ToDictionary(result => result.Name);
        var ended = begun with
        {
            Finished = true,
            Seconds = Math.Round(suite.Seconds, 3),
            Scenarios =
            [
                .. begun.Scenarios.Select(scenario => outcomes.GetValueOrDefault(scenario.Name) is { } outcome
                    ? scenario with { CachedUnits = outcome.CachedUnits, Failure = outcome.Failure }
                    : scenario),
            ],
        };
        AtomicFile.Write(path, ended.ToJson());
        return ended;
    }

    private static ScenarioResult Outcome(Plan plan, UnitResult[] units) => plan.Assembler.Blank() with
    {
        Failure = units.Select(unit => unit.Failure).Append(plan.Assembler.Blank().Failure).FirstOrDefault(
            failure => failure is not null),
    };
}
