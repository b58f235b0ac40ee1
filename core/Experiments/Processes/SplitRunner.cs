using PiHarness.Experiments.Specs;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Processes;

/// <summary>
/// Keeps work that needs only built-in plugins in this process, since the way to the child costs about 8% of the quick tier.
/// A user's plugin is unknown here, so work that names one is refused, and then goes to the child.
/// </summary>
/// <param name="builtIn">It has loaded no other plugins.</param>
public sealed class SplitRunner(LocalRunner builtIn, ChildRunner child) : IPluginRunner
{
    public PluginList Plugins => child.Plugins;

    public PluginDetails Describe(PluginInfo plugin) => plugin.IsBuiltIn ? builtIn.Describe(plugin) : child.Describe(plugin);

    public Manifest Check(ExperimentSpec experiment, ScenarioData data) =>
        Either(Manifest.Empty, runner => runner.Check(experiment, data));

    public Manifest Check(PluginChoice plugin, ScenarioData data) => Either(Manifest.Empty, runner => runner.Check(plugin, data));

    public UnitResult DryRun(UnitSpec unit) => Either(unit.Reads, runner => runner.DryRun(unit));

    public Timing Time(UnitSpec unit, CancellationToken cancellation) =>
        Either(unit.Reads, runner => runner.Time(unit, cancellation));

    public UnitResult Run(UnitSpec unit, UnitContext context) => Either(unit.Reads, runner => runner.Run(unit, context));

    public Table Analyse(AnalysisSpec analysis, IReadOnlyDictionary<string, Table> tables) =>
        Either(Manifest.Empty, runner => runner.Analyse(analysis, tables));

    public Named<IDrive> Drive(Scalar name) =>
        Plugins.Own.Any(plugin => plugin.Name == name.Text) ? child.Drive(name) : builtIn.Drive(name);

    /// <param name="reads">What the work is known to need.</param>
    private T Either<T>(Manifest reads, Func<IPluginRunner, T> work)
    {
        try
        {
            if (!Plugins.OwnIn(reads).Any())
            {
                return work(builtIn);
            }
        }
        catch (InputException)
        {
            // If the input is really wrong, the child says so too, and with the user's plugins among its suggestions.
        }

        return work(child);
    }
}
