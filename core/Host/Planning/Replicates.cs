using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Planning;

/// <summary>Gives a variant its units of work, and each its stored champions.</summary>
public static class Replicates
{
    /// <summary>A change under one of these keys may reach any other.</summary>
    private static readonly string[] FarReaching = ["variants", "drop", Sweep.Key, Models.Key, DocumentReader.Extends];

    /// <summary>One unit; or one for each replicate of an evolution, or for each champion that is to be tested.</summary>
    public static List<UnitSpec> Of(Scenario scenario, Variant variant, ChampionStore store)
    {
        if (variant.Experiment.Evolution is not { } evolution)
        {
            var test = new UnitSpec(variant.Experiment, [], scenario.Data, scenario.Seed);
            return variant.Experiment.Champions is { } wanted
                ? store.Require(wanted).ConvertAll(champion => test with { Champion = champion, Replicate = champion.Replicate })
                : [test];
        }

        var unit = SearchOf(scenario, variant, store);
        return
        [
            .. from replicate in Enumerable.Range(1, evolution.Replicates)
               let stored = unit.IsWhole ? null : store.Of(scenario.File, variant, replicate)
               let changes = stored is null ? [] : Reuse.OfChampion(stored, unit)
               let standsIn = stored is not null
                   && changes.TrueForAll(change => IsOverride(change, scenario, stored) && !IsOfTheSearch(change))
               select unit with
               {
                   Replicate = replicate, Champion = standsIn ? stored : null, ReplaysChampion = standsIn && changes is [],
               },
        ];
    }

    /// <summary>How the scenario, as it is written, has changed since a champion was evolved. Null if it has not.</summary>
    internal static string? WhyStale(Scenario scenario, ChampionFile champion, ChampionStore store)
    {
        if (scenario.Variants.FirstOrDefault(variant => variant.Label == champion.Variant) is not { } origin)
        {
            return $"there is no variant '{champion.Variant}'";
        }

        var changes = Reuse.OfChampion(champion, SearchOf(scenario, origin, store));
        changes.RemoveAll(change => IsOverride(change, scenario, champion));
        return changes is [] ? null : InputChange.InWords(changes);
    }

    private static UnitSpec SearchOf(Scenario scenario, Variant variant, ChampionStore store)
    {
        var (unit, evolution) =
            (new UnitSpec(variant.Experiment, [], scenario.Data, scenario.Seed), variant.Experiment.Evolution);
        return unit with
        {
            IsWhole = scenario.Overrides.Tier >= variant.WholeAt || scenario.Request.FocusOn(variant.Name)?.Budget is not null
                || evolution?.Prefix >= evolution?.Generations,
            Ancestor = evolution?.From is { } from ? AncestorOf(unit, from, store) : null,
        };
    }

    private static string RootOf(InputChange change) => change.Now.Name.Split('.')[0];

    /// <summary>Stored champions can be tested in another world, but do not speak for another way of searching.</summary>
    private static bool IsOfTheSearch(InputChange change) =>
        ExperimentSpec.SearchParts.Append("evolution").Contains(RootOf(change));

    private static bool IsOverride(InputChange change, Scenario scenario, ChampionFile champion)
    {
        var roots = scenario.Overrides.Sets.Concat(scenario.Request.Focus?.Changes ?? []).Select(Overlay.RootOf).ToList();
        var hasOwnSeed = champion.Settings.GetValueOrDefault("seed") == FormattableString.Invariant($"{scenario.Spec.Seed}");
        return roots.Contains(RootOf(change)) || roots.Intersect(FarReaching).Any() || (change.Now.Name == "seed" && hasOwnSeed);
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
