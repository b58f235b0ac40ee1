using PiHarness.Host.Plugins;
using PiHarness.Host.Runs;
using PiHarness.Host.Scenarios;
using PiHarness.Host.Shards;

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
        var suite = new Suite(this, requests, options);
        var ledger = suite.NewLedger();
        Runner.Run(suite.Units, ledger, options);
        return suite.ResultOf(ledger);
    }

    /// <summary>Runs a share of the scenarios' units into the options' folder, for <see cref="ShardSet"/> to merge.</summary>
    /// <exception cref="InputException">A scenario is at fault. Nothing has been run.</exception>
    public ShardFile Run(IReadOnlyList<ScenarioFile> files, Shard shard, RunOptions options) =>
        ShardRun.Run(this, files, shard, options);

    /// <summary>Runs one scenario on this thread, for the sake of one of its tables.</summary>
    public Table Tabulate(Scenario scenario, string table, CancellationToken cancellation = default)
    {
        var plan = new Plan(scenario, Workspace);
        var tables = plan.Assembler.TablesOf([.. plan.Units.Select(planned => planned.Unit.Run(new(_ => { }, cancellation)))]);
        return tables.WhyNotRun(table, []) is { } reason ? throw new Place(scenario.File.Path).Error(reason) : tables[table];
    }

    public void Dispose() => Catalog.Dispose();
}
