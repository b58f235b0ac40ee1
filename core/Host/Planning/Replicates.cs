using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Planning;

/// <summary>Gives a variant its units of work, and each its stored champions.</summary>
public static class Replicates
{
    /// <summary>One unit; or one for each replicate of an evolution, or for each champion that is to be tested.</summary>
    public static List<UnitSpec> Of(Scenario scenario, Variant variant, ChampionStore store)
    {
        var unit = new UnitSpec(variant.Experiment, [], scenario.Data, scenario.Seed);
        if (variant.Experiment.Evolution is not { } evolution)
        {
            return variant.Experiment.Champions is { } wanted
                ? store.Require(wanted).ConvertAll(champion => unit with { Champion = champion, Replicate = champion.Replicate })
                : [unit];
        }

        unit = unit with
        {
            IsWhole = scenario.Overrides.Tier == Tier.Full || scenario.Request.Focus?.Budget is not null
                || evolution.Prefix >= evolution.Generations,
            Ancestor = evolution.From is { } from ? AncestorOf(unit, from, store) : null,
        };

        // Stored champions stand in for a search of which only the prefix is run, unless --set has changed that search.
        var changed = scenario.Overrides.Sets.Concat(scenario.Request.Focus?.Changes ?? []).Select(Overlay.RootOf);
        var standIn = !unit.IsWhole && !changed.Intersect([.. ExperimentSpec.SearchParts, "evolution"]).Any();
        return
        [
            .. from replicate in Enumerable.Range(1, evolution.Replicates)
               let champion = standIn ? store.Of(scenario.File, variant, replicate) : null
               select unit with { Replicate = replicate, Champion = champion },
        ];
    }

    private static ChampionFile AncestorOf(UnitSpec unit, ChampionsSpec wanted, ChampionStore store)
    {
        var best = ChampionStore.BestOf(store.Require(wanted));
        return Reuse.OfAncestor(best, unit) is { } clash
            ? throw wanted.Of.Place.Error(
                $"the champion of '{wanted.Of.Text}' was evolved with '{clash.Now.Name}' {clash.Before}. "
                + "Its genes mean the same only with the same value here.")
            : best;
    }
}
