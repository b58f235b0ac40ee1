using PiHarness.Experiments;
using PiHarness.Experiments.Plugins;
using PiHarness.Experiments.Specs;
using PiHarness.Experiments.Units;
using PiHarness.Host;
using PiHarness.Host.Assessment;
using PiHarness.Host.Scenarios;
using PiHarness.Robots.Driving;

namespace PiHarness.Testing;

/// <summary>
/// The real host, for a plugin's tests. A scenario is given as YAML text, or by its name or path, and each set is
/// KEY=VALUE, as after --set. Loading plugins takes a moment, so let the tests share one host.
/// </summary>
public sealed class TestHost : IDisposable
{
    private readonly Lock _turn = new();
    private readonly SerialPorts _ports = new();
    private readonly PluginChecker _checker;

    /// <param name="pluginFolders">Loaded besides the built-in plugins.</param>
    /// <exception cref="InputException">A plugin did not load.</exception>
    public TestHost(params string[] pluginFolders)
        : this(Workspace.Find(Environment.CurrentDirectory, ToolFolder.Path) with { PluginFolders = pluginFolders })
    {
    }

    private TestHost(Workspace workspace)
    {
        Catalog = new(workspace.UserFolder, workspace.PluginFolders, _ports);
        Harness = new(workspace, new LocalRunner(Catalog));
        _checker = new(Harness, Catalog);
        if (Catalog.List.Problems.Count > 0)
        {
            Dispose();
            throw new InputException(Catalog.List.Problems);
        }
    }

    public Harness Harness { get; }

    /// <summary>The plugins, which are loaded into the tests' own process.</summary>
    public PluginCatalog Catalog { get; }

    /// <summary>The names of the scenarios in the host's own folder, without those that the tool carries.</summary>
    public IReadOnlyList<string> OwnScenarios =>
        [.. Harness.Workspace.AllScenarios().Where(file => file.Home == Harness.Workspace.UserFolder).Select(file => file.Name)];

    /// <summary>
    /// A host that works as the command does in the nearest folder above the tests that holds <paramref name="marker"/>.
    /// </summary>
    /// <param name="marker">The name of a file or folder, such as "scenarios".</param>
    /// <param name="pluginFolders">
    /// From that folder, besides those of its piharness.yaml. One that does not exist is passed over.
    /// </param>
    public static TestHost Above(string marker, params string[] pluginFolders)
    {
        var folder = Paths.Upwards(AppContext.BaseDirectory).FirstOrDefault(above => Path.Exists(Path.Combine(above, marker)))
            ?? throw new Place(marker).Error("no folder above the tests holds this.");
        string[] existing = [.. pluginFolders.Where(plugins => Directory.Exists(Path.Combine(folder, plugins)))];
        return new((Workspace.Find(folder, ToolFolder.Path) with { PluginFolders = existing }).WithLabFile());
    }

    /// <summary>Makes the checks of <c>check-plugin</c>. A sound plugin has no <see cref="PluginReport.Failures"/>.</summary>
    /// <param name="scenario">One that uses it, if it fits none of the checker's own worlds.</param>
    public PluginReport Check(string plugin, string? scenario = null)
    {
        var entry = Catalog.Entries.LastOrDefault(known => known.Name == plugin)
            ?? throw new Place(plugin)
                .Error(Spelling.Unknown("plugin", plugin, Catalog.Entries.Select(known => known.Name)));
        if (scenario is not null)
        {
            return WithFile(scenario, file => new PluginChecker(Harness, Catalog, file.Path).Check(entry));
        }

        lock (_turn)
        {
            return _checker.Check(entry);
        }
    }

    /// <summary>Runs a scenario's quick tier, for the same golden file that the command line reads and accepts.</summary>
    /// <exception cref="PluginException">A plugin failed.</exception>
    public GoldenSnapshot Snapshot(string scenario, params string[] sets)
    {
        var result = Run(scenario, sets);
        var path = Path.Combine(Harness.Workspace.UserFolder, Workspace.Goldens, $"{result.Name}.{Tier.Quick.Word()}");
        return result.Failure is { } failure
            ? throw new PluginException(failure)
            : new(result.Name, Golden.Text(result, Tier.Quick), Path.GetDirectoryName(path)!, Path.GetFileName(path))
            {
                AcceptCommand = CommandText.For("golden accept", Load(scenario), Harness.Workspace),
            };
    }

    /// <summary>Checks a scenario's keys and names, and runs nothing.</summary>
    public Scenario Load(string scenario, params string[] sets) => WithFile(scenario, file =>
    {
        var loaded = Harness.Loader.Load(new(file, OverridesOf(sets)));
        ProblemList.ForEach(loaded.Variants, variant => Harness.Runner.Check(variant.Experiment, loaded.Data));
        return loaded;
    });

    /// <summary>A plugin that throws shows as the result's <see cref="ScenarioResult.Failure"/>.</summary>
    public ScenarioResult Run(string scenario, params string[] sets) =>
        WithFile(scenario, file => Harness.Run([file], new() { Overrides = OverridesOf(sets) }).Scenarios[0]);

    /// <param name="table">The name of one of the scenario's analyses.</param>
    public Table Tabulate(string scenario, string table, params string[] sets) => Harness.Tabulate(Load(scenario, sets), table);

    /// <summary>The cell rule of a neuron plugin. Parameters that are left out take their defaults.</summary>
    public ScriptedRule Cell(string neuron, params (string Key, double Value)[] values) => Script(neuron, cell: true, values);

    /// <summary>Likewise, its link rule.</summary>
    public ScriptedRule Link(string neuron, params (string Key, double Value)[] values) => Script(neuron, cell: false, values);

    public void Dispose()
    {
        Catalog.Dispose();
        _ports.Dispose();
    }

    private static Overrides OverridesOf(string[] sets) => Overrides.None with { Sets = [.. sets.Select(Overrides.Set)] };

    private ScriptedRule Script(string neuron, bool cell, (string Key, double Value)[] values)
    {
        var entry = Catalog.Get(PluginKind.Neuron, new(new(nameof(neuron)), neuron));
        using var factory = new PluginFactory(Catalog);
        var rule = factory.RulesOf(entry).FirstOrDefault(rule => rule.IsCell == cell)
            ?? throw new ArgumentException($"'{neuron}' has no rule for a {(cell ? "cell" : "link")}.", nameof(neuron));
        return new(rule, values.ToDictionary());
    }

    private T WithFile<T>(string scenario, Func<ScenarioFile, T> work)
    {
        var folder = Directory.CreateTempSubdirectory("piharness-");
        try
        {
            if (scenario.Contains(": ", StringComparison.Ordinal) || scenario.Contains('\n', StringComparison.Ordinal))
            {
                var path = Path.Combine(folder.FullName, "scenario.yaml");
                File.WriteAllText(path, scenario);
                scenario = path;
            }

            lock (_turn)
            {
                return work(Harness.Workspace.Select([scenario]).Single());
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
