using PiHarness.Engine.Evolution;
using PiHarness.Experiments.Units;
using PiHarness.Experiments.Specs;

namespace PiHarness.Experiments.Running;

/// <summary>The two tables that every evolution makes, beside those of its analyses.</summary>
internal static class EvolutionTables
{
    /// <param name="champion">Null for tables without rows.</param>
    /// <param name="test">The champion's means on the test trials.</param>
    public static Dictionary<string, Table> Add(
        IReadOnlyDictionary<string, Table> others, Champion? champion, double solved, Score test)
    {
        var tables = others.ToDictionary();
        var progress = tables[EvolutionSpec.Progress] = new(
            new("generation"), new("stage"), new("bestFitness"), new("medianFitness"), new("fitness"), new("success", "%"),
            new("leaderFitness"), new("leaderSuccess", "%"));
        var champions = tables[EvolutionSpec.Champions] = new(
            new("success", "%"), new("fitness"), new("solved"), new("generations"), new("evaluations"),
            new("found"), new("stage"), new("restarts"), new("cells"), new("links"), new("simulatedTrials"));
        if (champion is { Run: var run, Network: var network })
        {
            var leader = run.Checks.FirstOrDefault();
            foreach (var check in run.Checks)
            {
                leader = new[] { leader, check }.MaxBy(each => Evolver.Rank(each.Stage, each.Fixed));
                progress.Add(
                    check.Generation, check.Stage + 1, check.Best, check.Median, check.Fixed.Fitness, check.Fixed.Success,
                    leader.Fixed.Fitness, leader.Fixed.Success);
            }

            champions.Add(
                test.Success, test.Fitness, test.Success >= solved ? 1 : 0, run.Generation, run.Effort.Evaluations,
                run.Best!.Generation, run.Best.Stage + 1, run.Restarts, network.Cells.Count, network.Links.Count,
                run.Effort.Trials);
        }

        return tables;
    }
}
