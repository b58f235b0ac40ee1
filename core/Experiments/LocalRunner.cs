using System.Collections.Concurrent;
using System.Diagnostics;
using PiHarness.Engine.Evolution;
using PiHarness.Experiments.Plugins;
using PiHarness.Experiments.Running;
using PiHarness.Experiments.Specs;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments;

/// <summary>Runs plugins in this process, on the thread that calls it.</summary>
public sealed class LocalRunner(PluginCatalog catalog) : IPluginRunner
{
    private readonly ConcurrentDictionary<int, SpareThreads> _spare = [];

    public PluginList Plugins => catalog.List;

    public PluginDetails Describe(PluginInfo plugin)
    {
        using var factory = new PluginFactory(catalog);
        return PluginDescriber.Describe(catalog.Find(plugin.Kind, plugin.Name)!, factory);
    }

    public Manifest Check(ExperimentSpec experiment, ScenarioData data)
    {
        using var factory = new PluginFactory(catalog);
        var isLive = new Experiment(experiment, data.Tables, factory).IsLive;
        return factory.Reads + new Manifest(isLive ? [new(InputKind.Device, "robot", "real")] : []);
    }

    public Manifest Check(PluginChoice plugin, ScenarioData data)
    {
        using var factory = new PluginFactory(catalog);
        factory.Create<object>(plugin, data.Tables);
        return factory.Reads;
    }

    public UnitResult DryRun(UnitSpec unit)
    {
        using var factory = new PluginFactory(catalog);
        return Open(unit, factory).DryRun() with { Reads = unit.Reads + factory.Reads };
    }

    public Timing Time(UnitSpec unit, CancellationToken cancellation)
    {
        using var factory = new PluginFactory(catalog, cancellation);
        var work = Open(unit, factory).Sample(cancellation);

        // The first time waits for the compiler.
        work();
        var clock = Stopwatch.StartNew();
        return new(work(), clock.Elapsed.TotalSeconds);
    }

    public UnitResult Run(UnitSpec unit, UnitContext context)
    {
        var (clock, guard) = (Stopwatch.StartNew(), new InputGuard(Plugins, unit.Reads));
        var spare = _spare.GetOrAdd(context.Threads, threads => new(threads));
        using var factory = new PluginFactory(catalog, context.Cancellation);
        void Save(Checkpoint checkpoint)
        {
            guard.Check(checkpoint.Reads);
            context.Save(checkpoint);
        }

        spare.Give(-1);
        try
        {
            var result = Open(unit, factory).Run(context with { Save = Save }, spare);
            var reads = unit.Reads + factory.Reads + result.Reads;
            guard.Check(factory.Reads);
            return result.Failure is not null && context.Cancellation.IsCancellationRequested
                ? throw new OperationCanceledException(context.Cancellation)
                : result with { Reads = reads, Seconds = clock.Elapsed.TotalSeconds };
        }
        catch (PluginException) when (context.Cancellation.IsCancellationRequested)
        {
            // An interruption reaches a plugin that waits as an exception, which comes back under its name.
            throw new OperationCanceledException(context.Cancellation);
        }
        finally
        {
            spare.Give(1);
        }
    }

    public Table Analyse(AnalysisSpec analysis, IReadOnlyDictionary<string, Table> tables)
    {
        using var factory = new PluginFactory(catalog);
        Table? table = null;
        try
        {
            factory.Create<ITableAnalysis>(analysis.Plugin, tables).SetUp(plugin => table = plugin.Analyse());
            return table!;
        }
        catch (MisfitException misfit)
        {
            throw analysis.Plugin.Name.Place.Error(misfit.Message);
        }
    }

    public Named<IDrive> Drive(Scalar name)
    {
        using var factory = new PluginFactory(catalog);
        return factory.Robots.Create<IDrive>(name, []);
    }

    private static IUnit Open(UnitSpec unit, PluginFactory factory) =>
        unit.Experiment.Evolution is null ? new EvaluationUnit(unit, factory) : new EvolutionUnit(unit, factory);
}
