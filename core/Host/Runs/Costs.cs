using PiHarness.Engine.Evolution;
using PiHarness.Host.Evolution;
using PiHarness.Host.Experiments;

namespace PiHarness.Host.Runs;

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

    private const int DefaultPopulation = 30;

    public static double OfTrials(Experiment experiment, Network? network) =>
        SettingUp + experiment.Spec.Trials * StepsOfTrial(experiment) * Weight(network?.Links.Count);

    public static double OfSearch(Recipe recipe, int replicate)
    {
        var (spec, last) = (recipe.Spec, recipe.LastTime(replicate));
        var trials = DefaultPopulation * spec.Trials;
        var generation = last?.Run is { Generation: > 0 and var count, Effort: var all }
            ? new Effort(all.Evaluations / count, all.Trials / count, all.AgentSteps / count)
            : new(DefaultPopulation, trials, (long)(trials * StepsOfTrial(recipe.Experiments.Last())));
        var generations = !recipe.IsWhole ? spec.Prefix
            : SameAsLastTime(recipe, replicate)?.Generation ?? GenerationsLeft(spec, new(), generation);
        return SettingUp + generations * generation.AgentSteps * Weight(last?.Network.Links.Count);
    }

    /// <summary>How the replicate ended, if its stored champion had these very settings.</summary>
    public static EvolutionState? SameAsLastTime(Recipe recipe, int replicate) =>
        recipe.LastTime(replicate) is { } last && !Ingredients.Differences(last.Settings, recipe.Ingredients.Settings).Any()
            ? last.Run
            : null;

    /// <summary>Until the first of the three budgets is spent.</summary>
    public static double GenerationsLeft(EvolutionSpec spec, EvolutionState done, Effort generation)
    {
        static double Within(long? budget, long spent, long each) =>
            budget is null ? double.MaxValue : Math.Max(1, (budget.Value - spent) / Math.Max(1, each));
        return Math.Min(
            spec.Generations - done.Generation,
            Math.Min(
                Within(spec.Evaluations, done.Effort.Evaluations, generation.Evaluations),
                Within(spec.SimulatedTrials, done.Effort.Trials, generation.Trials)));
    }

    /// <summary>A trial lasts a few units of time, and seldom less than a few hundred steps.</summary>
    private static double StepsOfTrial(Experiment experiment) => 300 + 3 / experiment.Spec.Step;

    private static double Weight(int? links) => (DefaultLinks + (links ?? DefaultLinks)) / (2 * DefaultLinks);
}
