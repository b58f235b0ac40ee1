using PiHarness.Host;
using PiHarness.Host.Binding;
using PiHarness.Host.Plugins;
using PiHarness.Host.Scenarios;

namespace PiHarness.Testing.Checks;

/// <summary>
/// Where a plugin may be checked: in the variants of <c>check-plugin.yaml</c>, and else in any scenario that uses it.
/// </summary>
internal sealed class Worlds(Harness harness, string? named, CancellationToken cancellation)
{
    private readonly Dictionary<ScenarioFile, Scenario?> _loaded = [];

    private Scenario Own => field ??= harness.Loader.Load(harness.Workspace.Resource("check-plugin"), Overrides.None);

    /// <summary>The best first. Entering one may be refused.</summary>
    public IEnumerable<Func<Subject>> For(PluginEntry plugin)
    {
        var given =
            (named is null ? [] : harness.Workspace.Select([named])).Select(file => harness.Loader.Load(file, Overrides.None));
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
        from row in Enumerable.Range(0, Own.Data["yardsticks"].RowCount)
        let rival = harness.Catalog.Find(plugin.Kind, Own.Data["yardsticks"][row, 0].ToString())
        where rival?.Contract == plugin.Contract && rival.Is<IModulatedLinkRule>() == plugin.Is<IModulatedLinkRule>()
        select rival;

    /// <summary>A modulated link is stepped only if another ends on it, which no other rule allows.</summary>
    private static bool Suits(Variant variant, PluginEntry plugin) =>
        Modulates(variant.Experiment.Network?.Links ?? []) == plugin.Types.Any(typeof(IModulatedLinkRule).IsAssignableFrom)
        && (!plugin.Is<IEmulator>() || variant.Experiment.Plugins["body"].Entry.Parameters.Any(known => known.Key == "port"))
        && !(plugin.Is<ITableAnalysis>() && plugin.Parameters.Any(known => known.Type == typeof(Table)));

    private static bool Modulates(IReadOnlyList<Link> links) => links.Any(link => links.Any(other => other.To == link.Name));

    private IEnumerable<Func<Subject>> UsesIn(Scenario scenario, PluginEntry plugin) =>
        (from variant in scenario.Variants.DistinctBy(variant => plugin.Is<IController>() ? variant.Label : variant.Name)
         from slot in variant.Experiment.Plugins
         where slot.Value.Entry == plugin
         select (Func<Subject>)(() => In(scenario, variant, plugin, slot.Key)))
        .Concat(
            from analysis in scenario.Analyses
            where analysis.Plugin.Entry == plugin
            from variant in analysis.ReadsTrials
                ? scenario.Variants.Where(analysis.Covers).DistinctBy(variant => variant.Name)
                : scenario.Variants.Take(1)
            select (Func<Subject>)(() => In(scenario, variant, plugin, null) with
            {
                World = analysis.Under is { } changes ? variant.Experiment.With(changes) : variant.Experiment,
                Values = analysis.Plugin.Values,
                Tables = TablesFor(analysis, scenario),
            }));

    /// <summary>The scenario is run for those that other analyses make.</summary>
    private Dictionary<string, Table> TablesFor(Analysis analysis, Scenario scenario) => scenario.Data.Concat(
        analysis.Plugin.Entry.Parameters.Where(parameter => parameter.Type == typeof(Table))
            .Select(parameter => analysis.Plugin.Values[parameter.Key]).OfType<Node>().Select(Overlay.Text)
            .Except(scenario.Data.Keys)
            .Select(name => KeyValuePair.Create(name, harness.Tabulate(scenario, name, cancellation)))).ToDictionary();

    private Subject In(Scenario scenario, Variant variant, PluginEntry plugin, string? slot) =>
        new(plugin, harness.Catalog, variant.Experiment, $"{scenario.Name} ({variant.Label})", slot)
        {
            Cancellation = cancellation,
        };

    /// <summary>A scenario that is broken is no fault of the plugin's.</summary>
    private Scenario? Load(ScenarioFile file)
    {
        try
        {
            return _loaded.TryGetValue(file, out var known) ? known : _loaded[file] = harness.Loader.Load(file, Overrides.None);
        }
        catch (Exception error) when (error is InputException or PluginException)
        {
            return _loaded[file] = null;
        }
    }
}
