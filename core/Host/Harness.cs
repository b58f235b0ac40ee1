using System.Collections.Concurrent;
using PiHarness.Host.Assessment;
using PiHarness.Host.Execution;
using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host;

/// <summary>
/// The whole pipeline: scenarios, planning, execution, assessment. The command line and the testing kit both drive this.
/// </summary>
public sealed class Harness(Workspace workspace, IPluginRunner runner)
{
    private readonly ConcurrentDictionary<NamedInput, bool> _read = [];

    public static string Version => Reuse.Release;

    public Workspace Workspace => workspace;

    public IPluginRunner Runner => runner;

    public ScenarioLoader Loader { get; } = new(workspace, runner);

    /// <summary>The plugins behind all that was tabulated or replayed. A run's result names its own.</summary>
    public IEnumerable<PluginInfo> PluginsUsed => runner.Plugins.All.Where(plugin => _read.Keys.Any(plugin.IsHashedBy));

    /// <exception cref="InputException">A scenario is at fault. Nothing has been run.</exception>
    public RunResult Run(IReadOnlyList<ScenarioFile> files, RunOptions options) => Run(RequestsFor(files, options), options);

    /// <summary>Runs scenarios side by side, each with changes of its own. All have the tier of the options.</summary>
    /// <exception cref="InputException">A scenario is at fault. Nothing has been run.</exception>
    public RunResult Run(IReadOnlyList<Request> requests, RunOptions options)
    {
        var suite = new Suite(Loader, workspace, runner, requests, options);
        return suite.ResultOf(new Executor(runner, new(runner.Plugins, options), options).Run(suite.Units, suite.Conclude));
    }

    /// <summary>
    /// Runs a share of the scenarios' units, and leaves their results in the options' folder. It judges nothing.
    /// </summary>
    /// <exception cref="InputException">A scenario is at fault. Nothing has been run.</exception>
    public ShardFile Run(IReadOnlyList<ScenarioFile> files, Shard shard, RunOptions options)
    {
        var folder = options.Folder ?? throw new ArgumentException("A shard needs a folder.", nameof(options));
        var suite = new Suite(Loader, workspace, runner, RequestsFor(files, options), options);
        var begun = ShardFile.Of(shard, suite.Requests, suite.Units, options, workspace).WrittenTo(folder);
        var results = new Executor(runner, new(runner.Plugins, options, isShard: true), options)
            .Run(shard.ShareOf(suite.Units), suite.Summarise, $" in shard {shard}");
        return begun.Ended([.. results, .. suite.Unplanned], suite.Seconds).WrittenTo(folder);
    }

    /// <summary>Plans a run again, and takes each unit's result from the shard that was dealt it.</summary>
    /// <param name="options">The shards decide the tier, the seed and the changes.</param>
    /// <exception cref="InputException">The scenarios or plugins here are not the shards', or a result is damaged.</exception>
    public RunResult Merge(ShardSet shards, RunOptions options)
    {
        shards.RefuseMissingPlugins(runner.Plugins);
        var first = shards.First;
        options = options with { Overrides = first.Overrides, RequireGolden = first.RequireGolden };
        var files = first.Scenarios.Count == 0 ? [] : workspace.Select([.. first.Scenarios.Select(each => each.File)]);
        var suite = new Suite(Loader, workspace, runner, RequestsFor(files, options), options);
        shards.RefuseOtherRun(ShardFile.Of(first.Shard, suite.Requests, suite.Units, options, workspace));
        var run = suite.ResultOf(shards.Collect(suite.Units, new(runner.Plugins, options), options, suite.Conclude));
        return run with { Seconds = run.Seconds + shards.Seconds };
    }

    /// <summary>Checks all of a scenario, and runs no trial. The result has its claims and criteria, but no numbers.</summary>
    public ScenarioResult Preview(Scenario scenario) => Prepare(scenario).Preview();

    /// <summary>Runs one scenario on this thread, for the sake of one of its tables. What goes wrong is thrown.</summary>
    /// <param name="doubt">Takes what stands against the numbers. Without it, nothing is checked, which saves time.</param>
    public Table Tabulate(Scenario scenario, string table, Action<string>? doubt = null, CancellationToken cancellation = default)
    {
        var assessor = Prepare(scenario);
        List<UnitResult> results =
            [
                .. assessor.Plan.Units.Select(
                    unit => runner.Run(unit.Spec with { IsUnchecked = doubt is null }, new(cancellation))),
            ];
        results.SelectMany(Reservations.DoubtsOf).Distinct().ToList().ForEach(each => doubt?.Invoke(each));
        var tables = assessor.TablesOf(results);
        return tables.Omissions.FirstOrDefault(omission => omission.Kind == OmissionKind.Failed) is { } failed
            ? throw new PluginException(failed.Reason)
            : tables.WhyNotRun(table, []) is { } reason ? throw new Place(scenario.File.Path).Error(reason)
            : tables[table];
    }

    /// <summary>Runs one trial of one unit again, as it is in a whole run, with other analyses and without checks.</summary>
    /// <param name="replicate">Null for the best stored champion, where the variant has champions.</param>
    /// <exception cref="InputException">The variant has no such unit.</exception>
    public UnitResult Replay(
        Scenario scenario, Variant variant, int? replicate, int trial, IReadOnlyList<AnalysisSpec> analyses,
        CancellationToken cancellation)
    {
        var (plan, place) = (Prepare(scenario).Plan, new Place(workspace.Shorten(scenario.File.Path)));
        var units = plan.Units.Where(unit => unit.Variant == variant).Select(unit => unit.Spec).ToList();
        if (plan.Omissions.FirstOrDefault(omission => omission.Name == variant.Name) is { } omitted)
        {
            throw place.Error(omitted.Reason);
        }

        var unit = units.Where(each => replicate is null || each.Replicate == replicate)
            .MaxBy(each => (each.Champion?.PickScore.Success, each.Champion?.PickScore.Fitness))
            ?? throw place.Error($"the variant '{variant.Label}' has {Wording.Count(units.Count, "replicate")}.");
        return unit is { Experiment.Evolution: not null, Champion: null } || plan.Units.Any(each => each.IsLive)
            ? throw place.Error("only a given network or a stored champion can be replayed, and no search or real robot.")
            : runner.Run(unit.Briefly(int.MaxValue) with { OnlyTrial = trial, Analyses = analyses }, new(cancellation));
    }

    /// <summary>The changes to a scenario that make no difference to any trial.</summary>
    public IReadOnlyList<Field> WithoutEffect(Scenario scenario, CancellationToken cancellation) =>
        [.. new OverrideReach(Prepare(scenario).Plan, Loader, runner, cancellation).WithoutEffect];

    private Assessor Prepare(Scenario scenario)
    {
        var assessor = Suite.Prepare(scenario, Loader, workspace, runner, new(workspace));
        foreach (var input in assessor.Plan.Units.SelectMany(unit => unit.Spec.Reads.Inputs))
        {
            _read.TryAdd(input, true);
        }

        return assessor;
    }

    private static List<Request> RequestsFor(IReadOnlyList<ScenarioFile> files, RunOptions options) =>
    [
        .. files.Select(file => new Request(file, options.Overrides)
        {
            Baseline = files.Count > 1 && options.Overrides.Sets.Count > 0
                ? new(file, options.Overrides with { Sets = [] })
                : null,
        }),
    ];
}
