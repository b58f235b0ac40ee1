using PiHarness.Experiments.Plugins;
using PiHarness.Experiments.Running;
using PiHarness.Experiments.Specs;
using PiHarness.Host;
using PiHarness.Host.Scenarios;

namespace PiHarness.Testing.Checks;

/// <summary>
/// Where a plugin may be checked: in the variants of <c>check-plugin.yaml</c>, and else in any scenario that uses it.
/// </summary>
internal sealed class Worlds(Harness harness, PluginFactory factory, string? named, CancellationToken cancellation)
{
    private readonly Dictionary<ScenarioFile, Scenario?> _loaded = [];

    private Scenario Own => field ??= harness.Loader.Load(new(harness.Workspace.Resource("check-plugin"), Overrides.None));

    /// <summary>The best first. Entering one may be refused.</summary>
    public IEnumerable<Func<Subject>> For(PluginEntry plugin)
    {
        var given =
            (named is null ? [] : harness.Workspace.Select([named])).Select(
                file => harness.Loader.Load(new(file, Overrides.None)));
        var others = harness.Workspace.AllScenarios().Select(Load).OfType<Scenario>();
        return given.SelectMany(scenario => UsesIn(scenario, plugin))
            .Concat(
                from variant in Own.Variants
                where Suits(variant, plugin)
                select (Func<Subject>)(() => In(Own, variant, plugin, null).Hosting(plugin).AtItsOwnStep()))
            .Concat(others.SelectMany(scenario => UsesIn(scenario, plugin)));
    }

    /// <summary>The built-in plugins with the same contract that that file names.</summary>
    public IEnumerable<PluginEntry> Yardsticks(PluginEntry plugin) =>
        from row in Enumerable.Range(0, Own.Data.Tables["yardsticks"].RowCount)
        let rival = factory.Catalog.Find(plugin.Kind, Own.Data.Tables["yardsticks"][row, 0].ToString())
        where rival?.Contract == plugin.Contract && rival.Is<IModulatedLinkRule>() == plugin.Is<IModulatedLinkRule>()
        select rival;

    /// <summary>A modulated link is stepped only if another ends on it, which no other rule allows.</summary>
    private bool Suits(Variant variant, PluginEntry plugin) =>
        Modulates(WorldOf(Own, variant).Network?.Links ?? []) == plugin.Types.Any(typeof(IModulatedLinkRule).IsAssignableFrom)
        && (!plugin.Is<IEmulator>() || WorldOf(Own, variant).EntryOf("body")!.Parameters.Any(known => known.Key == "port"))
        && !(plugin.Is<ITableAnalysis>() && plugin.Parameters.Any(known => known.Type == typeof(Table)));

    private static bool Modulates(IReadOnlyList<Link> links) => links.Any(link => links.Any(other => other.To == link.Name));

    private IEnumerable<Func<Subject>> UsesIn(Scenario scenario, PluginEntry plugin) =>
        (from variant in scenario.Variants.DistinctBy(variant => plugin.Is<IController>() ? variant.Label : variant.Name)
         from slot in variant.Experiment.Plugins
         where Names(slot.Value, plugin)
         select (Func<Subject>)(() => In(scenario, variant, plugin, slot.Key)))
        .Concat(
            from analysis in scenario.Analyses
            where Names(analysis.Spec.Plugin, plugin)
            from variant in analysis.ReadsTrials
                ? scenario.Variants.Where(analysis.Covers).DistinctBy(variant => variant.Name)
                : scenario.Variants.Take(1)
            select (Func<Subject>)(() => In(scenario, variant, plugin, null) with
            {
                World = new(variant.Experiment.With(analysis.Spec.Under), scenario.Data.Tables, factory),
                Values = analysis.Spec.Plugin.Values,
                Tables = TablesFor(plugin, analysis.Spec.Plugin.Values, scenario),
            }));

    /// <summary>The scenario is run for those that other analyses make.</summary>
    private Dictionary<string, Table> TablesFor(PluginEntry analysis, Mapping values, Scenario scenario) =>
        scenario.Data.Tables.Concat(
        analysis.Parameters.Where(parameter => parameter.Type == typeof(Table))
            .Select(parameter => values[parameter.Key]).OfType<Node>().Select(Overlay.Text)
            .Except(scenario.Data.Tables.Keys)
            .Select(
                name => KeyValuePair.Create(name, harness.Tabulate(scenario, name, cancellation: cancellation)))).ToDictionary();

    private static bool Names(PluginChoice choice, PluginEntry plugin) =>
        (choice.Kind, choice.Name.Text) == (plugin.Kind, plugin.Name);

    private Experiment WorldOf(Scenario scenario, Variant variant) => new(variant.Experiment, scenario.Data.Tables, factory);

    private Subject In(Scenario scenario, Variant variant, PluginEntry plugin, string? slot) =>
        new(plugin, WorldOf(scenario, variant), $"{scenario.Name} ({variant.Label})", slot)
        {
            Cancellation = cancellation,
        };

    /// <summary>A scenario that is broken is no fault of the plugin's.</summary>
    private Scenario? Load(ScenarioFile file)
    {
        try
        {
            return _loaded.TryGetValue(file, out var known) ? known : _loaded[file] =
                harness.Loader.Load(new(file, Overrides.None));
        }
        catch (Exception error) when (error is InputException or PluginException)
        {
            return _loaded[file] = null;
        }
    }
}
