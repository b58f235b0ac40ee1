using PiHarness.Experiments.Specs;
using PiHarness.Experiments.Units;

namespace PiHarness.Sharing.Tests;

/// <summary>Passes everything through JSON on its way to the plugins and back, as another process would get it.</summary>
internal sealed class JsonRunner(IPluginRunner inner) : IPluginRunner
{
    public Action BeforeRun { get; init; } = () => { };

    public PluginList Plugins { get; } = Sent(inner.Plugins);

    public PluginDetails Describe(PluginInfo plugin) => Sent(inner.Describe(Sent(plugin)));

    public Manifest Check(ExperimentSpec experiment, ScenarioData data) => Sent(inner.Check(Sent(experiment), Sent(data)));

    public Manifest Check(PluginChoice plugin, ScenarioData data) => Sent(inner.Check(Sent(plugin), Sent(data)));

    public UnitResult DryRun(UnitSpec unit) => Sent(inner.DryRun(Sent(unit)));

    public Timing Time(UnitSpec unit, CancellationToken cancellation) => Sent(inner.Time(Sent(unit), cancellation));

    public UnitResult Run(UnitSpec unit, UnitContext context)
    {
        BeforeRun();
        return Sent(inner.Run(Sent(unit), context with { Checkpointing = Sent(context.Checkpointing) }));
    }

    public Table Analyse(AnalysisSpec analysis, IReadOnlyDictionary<string, Table> tables) =>
        Sent(inner.Analyse(Sent(analysis), Sent(tables)));

    public Engine.Named<IDrive> Drive(Input.Scalar name) => inner.Drive(name);

    private static T Sent<T>(T value) => DataJson.Read<T>(DataJson.Write(value));
}
