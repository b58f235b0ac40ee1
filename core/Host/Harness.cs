using System.Diagnostics;
using PiHarness.Host.Binding;
using PiHarness.Host.Goldens;
using PiHarness.Host.Plugins;
using PiHarness.Host.Runs;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host;

/// <summary>The whole pipeline: load, check, run, judge, compare. The command line and the testing kit both drive this.</summary>
public sealed class Harness : IDisposable
{
    /// <param name="programFolder">Its <c>plugins</c> folder holds the built-in plugins.</param>
    public Harness(Workspace workspace, string programFolder)
    {
        Workspace = workspace;
        var userFolders = workspace.PluginFolders.Select(folder => Path.GetFullPath(folder, workspace.UserFolder));
        Catalog = new(userFolders.Prepend(Path.Combine(programFolder, "plugins")).Distinct());
        Loader = new(workspace, Catalog);
    }

    public static string Version => typeof(Harness).Assembly.GetName().Version!.ToString(3);

    public Workspace Workspace { get; }

    public PluginCatalog Catalog { get; }

    public ScenarioLoader Loader { get; }

    /// <exception cref="InputException">A scenario is at fault. Nothing has been run.</exception>
    public RunResult Run(IReadOnlyList<ScenarioFile> files, RunOptions options) =>
        Run([.. files.Select(file => new Request(file, options.Overrides))], options);

    /// <summary>Runs scenarios side by side, each with changes of its own. All have the tier of the options.</summary>
    /// <exception cref="InputException">A scenario is at fault. Nothing has been run.</exception>
    public RunResult Run(IReadOnlyList<Request> requests, RunOptions options)
    {
        var started = Stopwatch.GetTimestamp();
        var (plans, results, problems) = (new List<Plan>(), new List<ScenarioResult>(), new ProblemList());
        foreach (var request in requests)
        {
            problems.Try(() => Prepare(request, options, plans, results));
        }

        problems.ThrowIfAny();
        results.ForEach(failed => options.Observer?.Finished(failed));
        plans.ForEach(plan => plan.Rehearsal.Notes.ToList().ForEach(note => options.Observer?.Warned(plan.Scenario.Name, note)));

        if (options is { Overrides.Tier: Tier.Full, Observer: { } observer })
        {
            observer.Foresaw(Forecast.Of(plans, options.Cancellation).InWords(options.Threads));
        }

        var goldens = new GoldenStore(Workspace, options.Overrides.Tier);
        var runner = new Runner(options, (plan, result) => result with { Golden = goldens.Check(plan.Scenario, result) });
        results.AddRange(runner.Run(plans));
        return new()
        {
            ToolVersion = Version,
            Tier = options.Overrides.Tier.Word(),
            Scenarios = [.. requests.Select(request => results.First(result => result.Name == request.Name))],
            OrphanedGoldens = goldens.Orphans(Workspace.AllScenarios().Concat(requests.Select(request => request.File))),
            RequireGolden = options.RequireGolden,
            Seconds = Stopwatch.GetElapsedTime(started).TotalSeconds,
        };
    }

    /// <summary>Runs one scenario on this thread, for the sake of one of its tables.</summary>
    public Table Tabulate(Scenario scenario, string table, CancellationToken cancellation = default)
    {
        var plan = new Plan(scenario, Workspace);
        var tables = plan.TablesOf([.. plan.Units.Select(unit => unit.Run(new(_ => { }, cancellation)))]);
        return tables.WhyNotRun(table, []) is { } reason ? throw new Place(scenario.File.Path).Error(reason) : tables[table];
    }

    public void Dispose() => Catalog.Dispose();

    private void Prepare(Request request, RunOptions options, List<Plan> plans, List<ScenarioResult> failed)
    {
        try
        {
            plans.Add(new(Loader.Load(request.File, request.Overrides), Workspace, options.Folder));
        }
        catch (PluginException error)
        {
            var command = $"piharness describe {request.File.Name}";
            failed.Add(new() { Name = request.Name, Title = request.Name, Command = command, Failure = error.Message });
        }
    }
}
