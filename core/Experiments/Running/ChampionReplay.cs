using PiHarness.Engine.Evolution;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Running;

/// <summary>
/// Asks whether the code still gives what a stored champion's record shows. Hashes cannot tell, since they change with any
/// rebuild, so parts of the record are worked out again.
/// </summary>
internal sealed class ChampionReplay(
    UnitSpec unit, Recipe recipe, EvolutionPlan plan, SpareThreads spare, CancellationToken cancellation)
{
    /// <param name="prefix">The start of its search, as it has just been run.</param>
    /// <returns>Null if all is as recorded.</returns>
    public string? Difference(Champion stored, EvolutionState prefix, PluginList plugins)
    {
        var (recorded, best) = (stored.Run.Checks, stored.Run.Best!);
        var evolver = new Evolver(plan with { Generations = recipe.Spec.Generations ?? int.MaxValue }, spare, cancellation);
        if (recorded[0] != prefix.Checks[0])
        {
            return "the first generation of its search scores differently";
        }

        if (!Holds(plan.Stages[best.Stage].Decode(best.Genome), stored.Network))
        {
            return "its genes give another network";
        }

        // The rest takes time. Only a plugin of the user's that may have changed calls for all of it, in every replicate.
        var mayHaveChanged = unit.Reads.Has(InputKind.Unknown)
            || plugins.ChangesTo(unit.Champion!.Inputs.Only(InputKind.Code, InputKind.File))
                .Exists(change => change.Now.Kind == InputKind.File || plugins.Own.Any(plugin => plugin.IsHashedBy(change.Now)))
            || unit.Champion.Data.Values.Except([unit.Data.AsInput().Value]).Any();
        if ((mayHaveChanged || unit.Replicate == 1) && recipe.TestScorer(spare, cancellation)("pick", stored.Network) is var pick
            && pick != stored.Pick)
        {
            return $"its fitness was {Wording.Quantity(stored.Pick.Fitness)} and is {Wording.Quantity(pick.Fitness)} on the "
                + "same trials";
        }

        bool IsOtherwise(Check check) =>
            check.Generation == best.Generation && check.Fixed != evolver.ScoreOnFixedTrials(best.Stage, best.Genome).Score;
        return !mayHaveChanged ? null
            : recorded.Exists(IsOtherwise) ? "it scores differently in the last stage of its search"
            : recorded is [_, var second, ..] && !Reaches(evolver, second)
                ? FormattableString.Invariant($"its search has taken another course by generation {second.Generation}")
            : null;
    }

    private static bool Reaches(Evolver evolver, Check check)
    {
        var state = new EvolutionState();
        while (state.Generation < check.Generation && !evolver.IsDone(state))
        {
            state = evolver.Advance(state);
        }

        return state.Checks[^1] == check;
    }

    /// <summary>Pruning may have cut cells and links, and changed nothing else.</summary>
    private static bool Holds(Network decoded, Network stored)
    {
        static bool Same(IReadOnlyDictionary<string, double> a, IReadOnlyDictionary<string, double> b) =>
            a.Count == b.Count && !a.Except(b).Any();
        var links = decoded.Links.ToLookup(link => (link.Name, link.From, link.To));
        return Same(decoded.Tunings, stored.Tunings)
            && stored.Cells.All(cell => decoded.Cells.Any(other => other.Name == cell.Name && Same(other.Values, cell.Values)))
            && stored.Links.All(link => links[(link.Name, link.From, link.To)].Any(other => Same(other.Values, link.Values)));
    }
}
