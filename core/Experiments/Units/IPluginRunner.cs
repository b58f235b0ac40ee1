using PiHarness.Experiments.Specs;

namespace PiHarness.Experiments.Units;

/// <summary>
/// The one seam behind which plugins' code runs. Only plain data crosses it, so the plugins can be in another
/// process. Any method throws an <see cref="InputException"/> if the input does not fit, and a <see cref="PluginException"/>
/// if a plugin fails. Any thread may call it.
/// </summary>
public interface IPluginRunner
{
    PluginList Plugins { get; }

    /// <summary>What only an instance can tell: the defaults of its parameters, and a whole model's scale.</summary>
    PluginDetails Describe(PluginInfo plugin);

    /// <summary>Makes an experiment's plugins, and so checks their parameters.</summary>
    /// <returns>The code and the files that they need.</returns>
    Manifest Check(ExperimentSpec experiment, ScenarioData data);

    /// <summary>Likewise for one plugin.</summary>
    Manifest Check(PluginChoice plugin, ScenarioData data);

    /// <summary>Sets everything up, and runs no trial. The tables have their columns, and no rows.</summary>
    UnitResult DryRun(UnitSpec unit);

    /// <summary>Times a few trials, or one generation.</summary>
    Timing Time(UnitSpec unit, CancellationToken cancellation);

    UnitResult Run(UnitSpec unit, UnitContext context);

    /// <summary>Derives a table from others.</summary>
    Table Analyse(AnalysisSpec analysis, IReadOnlyDictionary<string, Table> tables);

    /// <summary>
    /// The one exception to plain data: a drive is asked millions of times for one recording. One that is in another process
    /// is refused.
    /// </summary>
    Named<IDrive> Drive(Scalar name);
}

/// <summary>How a unit is run. None of it changes the result.</summary>
public sealed record UnitContext(CancellationToken Cancellation)
{
    /// <summary>The threads of the whole run. Those that have no unit help with the evolutions of the others.</summary>
    public int Threads { get; init; } = 1;

    public Checkpointing Checkpointing { get; init; } = new();

    /// <summary>Takes each checkpoint, and a last one if the unit is cancelled or fails.</summary>
    public Action<Checkpoint> Save { get; init; } = _ => { };

    /// <summary>Takes a line on how far a long unit has come.</summary>
    public Action<string> Report { get; init; } = _ => { };
}

/// <param name="Seconds">The time between two checkpoints.</param>
/// <param name="AtEnd">Whether a finished evolution leaves one too.</param>
/// <param name="Start">Where the evolution goes on from, if not from the start.</param>
public sealed record Checkpointing(double Seconds = double.PositiveInfinity, bool AtEnd = false, Checkpoint? Start = null);
