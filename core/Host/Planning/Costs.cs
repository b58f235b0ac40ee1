using PiHarness.Engine.Evolution;

namespace PiHarness.Host.Planning;

/// <summary>
/// Estimates of work, in agent-steps of a small network. They order the units and deal them to shards, so they come from the
/// scenario and its champions alone, and never from a clock.
/// </summary>
internal static class Costs
{
    /// <summary>Wiring and compiling a closed loop.</summary>
    private const double SettingUp = 1e6;

    /// <summary>The body, the sensors and the task cost about as much as this many links.</summary>
    private const double DefaultLinks = 20;

    /// <summary>A guess, since a projection's size may stand in a file.</summary>
    private const double LinksOfProjection = 100;

    private const int DefaultPopulation = 30;

    /// <param name="stored">What its replicate gave when it was last evolved, whatever the settings were then.</param>
    /// <param name="last">How that ended, if they were the same as now.</param>
    public static double Of(UnitSpec unit, ChampionFile? stored, EvolutionState? last)
    {
        var experiment = unit.Experiment;
        var network = unit.Champion?.Network ?? (experiment.Evolution is null ? experiment.Network : null);
        var test = SettingUp + experiment.Trials * StepsOfTrial(experiment) * Weight(network, experiment);
        if (experiment.Evolution is not { } spec)
        {
            return test;
        }

        var trials = DefaultPopulation * spec.Trials;
        var generation = stored?.Run is { Generation: > 0 and var count, Effort: var all }
            ? new Effort(all.Evaluations / count, all.Trials / count, all.AgentSteps / count)
            : new(DefaultPopulation, trials, (long)(trials * StepsOfTrial(experiment.Stages()[^1].Conditions)));
        var generations = unit.IsWhole ? last?.Generation ?? GenerationsLeft(spec, new(), generation) : spec.Prefix;
        return test + SettingUp + generations * generation.AgentSteps * Weight(stored?.Network, experiment);
    }

    /// <summary>Until the first of the three budgets is spent.</summary>
    public static double GenerationsLeft(EvolutionSpec spec, EvolutionState done, Effort generation)
    {
        static double Within(long? budget, long spent, long each) =>
            budget is null ? double.MaxValue : Math.Max(1, (budget.Value - spent) / Math.Max(1, each));
        return Math.Min(
            (spec.Generations ?? double.MaxValue) - done.Generation,
            Math.Min(
                Within(spec.Evaluations, done.Effort.Evaluations, generation.Evaluations),
                Within(spec.SimulatedTrials, done.Effort.Trials, generation.Trials)));
    }

    /// <summary>A trial lasts a few units of time, and seldom less than a few hundred steps.</summary>
    private static double StepsOfTrial(ExperimentSpec experiment) => 300 + 3 / experiment.Step;

    private static double Weight(NetworkSpec? network, ExperimentSpec experiment) =>
        (DefaultLinks + (network?.Links.Count ?? DefaultLinks) + LinksOfProjection * experiment.Projections.Count)
        / (2 * DefaultLinks);
}
