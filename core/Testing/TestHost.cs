using PiHarness.Host;
using PiHarness.Host.Plugins;
using PiHarness.Host.Scenarios;
using PiHarness.Input;
using PiHarness.Results;

namespace PiHarness.Testing;

/// <summary>
/// The real host, for a plugin's tests. A scenario is given as YAML text, or by its name or path, and each set is
/// KEY=VALUE, as after --set. Loading plugins takes a moment, so let the tests share one host.
/// </summary>
public sealed class TestHost : IDisposable
{
    private readonly Lock _turn = new();

    /// <param name="pluginFolders">Loaded besides the <c>plugins</c> folder beside the tests.</param>
    /// <exception cref="InputException">A plugin did not load.</exception>
    public TestHost(params string[] pluginFolders)
    {
        var workspace = Workspace.Find(Environment.CurrentDirectory, AppContext.BaseDirectory);
        Harness = new(workspace with { PluginFolders = pluginFolders }, AppContext.BaseDirectory);
        if (Harness.Catalog.Problems.Count > 0)
        {
            throw new InputException(Harness.Catalog.Problems);
        }
    }

    public Harness Harness { get; }

    /// <summary>Checks a scenario's keys and names, and runs nothing.</summary>
    public Scenario Load(string scenario, params string[] sets) =>
        WithFile(scenario, file => Harness.Loader.Load(file, Setting(sets)));

    /// <summary>A plugin that throws shows as the result's <see cref="ScenarioResult.Failure"/>.</summary>
    public ScenarioResult Run(string scenario, params string[] sets) =>
        WithFile(scenario, file => Harness.Run([file], new() { Overrides = Setting(sets) }).Scenarios[0]);

    /// <param name="table">The name of one of the scenario's analyses.</param>
    public Table Tabulate(string scenario, string table, params string[] sets) => Harness.Tabulate(Load(scenario, sets), table);

    /// <summary>The cell rule of a neuron plugin. Parameters that are left out take their defaults.</summary>
    public ScriptedRule Cell(string neuron, params (string Key, double Value)[] values) => Script(neuron, cell: true, values);

    /// <summary>Likewise, its link rule.</summary>
    public ScriptedRule Link(string neuron, params (string Key, double Value)[] values) => Script(neuron, cell: false, values);

    public void Dispose() => Harness.Dispose();

    private static Overrides Setting(string[] sets) => Overrides.None with { Sets = [.. sets.Select(Overrides.Set)] };

    private ScriptedRule Script(string neuron, bool cell, (string Key, double Value)[] values)
    {
        var entry = Harness.Catalog.Get(PluginKind.Neuron, new(new(nameof(neuron)), neuron));
        var rule = Harness.Catalog.RulesOf(entry).FirstOrDefault(rule => rule.IsCell == cell)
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
