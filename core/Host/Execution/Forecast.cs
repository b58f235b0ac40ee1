using PiHarness.Engine.Evolution;
using PiHarness.Host.Planning;

namespace PiHarness.Host.Execution;

/// <summary>What the work that is left is expected to cost on one core of this machine.</summary>
internal readonly record struct Forecast(double AgentSteps, double Seconds)
{
    public static Forecast Of(
        IEnumerable<PlannedUnit> units, IPluginRunner runner, UnitStore store, CancellationToken cancellation)
    {
        var parts = units.Where(unit => !unit.IsLive).GroupBy(unit => (unit.Scenario, unit.Variant))
            .Select(variant => OfVariant([.. variant], runner, store, cancellation)).ToList();
        return new(parts.Sum(part => part.AgentSteps), parts.Sum(part => part.Seconds));
    }

    /// <summary>
    /// Timing a short unit costs much of its run. So the searches are timed, and of the other units only a few.
    /// </summary>
    public static Forecast Roughly(List<PlannedUnit> units, IPluginRunner runner, UnitStore store, CancellationToken cancellation)
    {
        var parts = units.ToLookup(unit => unit.Spec is { IsWhole: true, Experiment.Evolution: not null });
        var few = parts[false].GroupBy(unit => unit.Scenario).Select(same => same.MaxBy(unit => unit.Cost)!).ToList();
        var (searches, sample) = (Of(parts[true], runner, store, cancellation), Of(few, runner, store, cancellation));
        var factor = parts[false].Sum(unit => unit.Cost) / Math.Max(1, few.Sum(unit => unit.Cost));
        return new(searches.AgentSteps + factor * sample.AgentSteps, searches.Seconds + factor * sample.Seconds);
    }

    /// <param name="threads">Null on a cluster, whose size is not known yet.</param>
    /// <param name="scope">Which part of the tier is meant, if not all.</param>
    /// <param name="done">The units that need not be run.</param>
    public string InWords(int? threads, string scope, int done)
    {
        if (AgentSteps == 0 && done > 0)
        {
            return $"This run has nothing left to simulate{scope}: it has {Wording.Count(done, "finished unit")}.";
        }

        var time = Wording.Duration(TimeSpan.FromSeconds(Seconds / Math.Min(threads ?? 1, Environment.ProcessorCount)));
        var means = threads is null ? "one core like this machine's" : Wording.Count(threads.Value, "thread");
        return FormattableString.Invariant($"This run will take about {AgentSteps:0.#e0} agent-steps{scope}, ")
            + $"which is roughly {time} on {means}. "
            + (done > 0 ? $"That leaves out {Wording.Count(done, "finished unit")}. " : "")
            + "An evolution counts from its checkpoint, for as long as its stored champion took, or else with its whole budget.";
    }

    /// <summary>What is going to fail costs nothing, and is reported by the run itself.</summary>
    private static Forecast OfVariant(
        List<PlannedUnit> units, IPluginRunner runner, UnitStore store, CancellationToken cancellation)
    {
        try
        {
            var (effort, seconds) = runner.Time(units[0].Spec, cancellation);
            var steps =
                units.Sum(unit => StepsLeft(unit, store.CheckpointsOf(unit)?.Checkpointing.Start?.State ?? new(), effort));
            return new(steps, steps * seconds / Math.Max(1, effort.AgentSteps));
        }
        catch (Exception error) when (error is PluginException or InputException)
        {
            return default;
        }
    }

    /// <summary>Where a replicate has been run before, its champion tells when it stops.</summary>
    private static double StepsLeft(PlannedUnit unit, EvolutionState done, Effort sample) => unit.Spec.Experiment switch
    {
        { Evolution: null, Trials: var trials } => (double)sample.AgentSteps / sample.Trials * trials,
        _ when !unit.Spec.IsWhole => sample.AgentSteps * unit.Spec.Experiment.Evolution!.Prefix,
        { Evolution: var spec } when done.Finished || done.Generation >= spec.Generations => 0,
        _ when unit.LastRun is { } last => Math.Max(0, last.Effort.AgentSteps - done.Effort.AgentSteps),
        { Evolution: var spec } => sample.AgentSteps * Costs.GenerationsLeft(spec, done, sample),
    };
}
