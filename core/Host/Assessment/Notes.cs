using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>What the reader must know to weigh a scenario's verdicts.</summary>
internal static class Notes
{
    public static List<string> Of(
        Plan plan, IReadOnlyList<UnitResult> results, IEnumerable<Omission> omissions, ChampionStore champions)
    {
        var (said, units) = (omissions.ToLookup(omission => omission.Kind, omission => omission.Reason), plan.Units.Zip(results));
        var stored =
            plan.Units.Where(unit => unit.Spec.Champion is not null).ToLookup(unit => unit.Variant, unit => unit.Spec.Champion!);
        var evolves = plan.Units.Any(unit => unit.Spec is { Experiment.Evolution: not null, IsWhole: false });
        IEnumerable<string> notes =
        [
            .. said[OmissionKind.Model],
            .. plan.Units.SelectMany(unit => unit.Variant.InexactModels).Select(PluginInfo.Caveat),
            .. evolves ? Strays(plan.Scenario, champions) : [],
            .. units.SelectMany(
                unit => unit.Second.Warnings.Concat(OnChampion(unit.First, unit.Second, stored[unit.First.Variant]))),
            .. units.Where(unit => unit.First.Variant.InexactModels is []).SelectMany(unit => OnUnknownInputs(unit.Second)),
            .. said[OmissionKind.Variant], .. said[OmissionKind.Table],
            .. said[OmissionKind.Unfinished], .. said[OmissionKind.Failed],
        ];
        return [.. notes.Distinct()];
    }

    /// <summary>Stored champions whose variant is gone, as after a renaming.</summary>
    private static IEnumerable<string> Strays(Scenario scenario, ChampionStore champions) =>
        from file in champions.Of(scenario.File)
        where scenario.Variants.All(variant => variant.Label != file.Variant)
        select $"The stored champion {Path.GetFileName(file.Written.Place.File)} is not used, "
            + $"since there is no variant '{file.Variant}'. Mend its 'variant', or delete it.";

    private static IEnumerable<string> OnUnknownInputs(UnitResult result) =>
        from input in result.Reads.Only(InputKind.Unknown).Inputs
        select $"The {input.Name} may depend on more than PiHarness can see ({input.Value}), so its results are never cached.";

    /// <param name="stored">All those of the unit's variant.</param>
    private static IEnumerable<string> OnChampion(PlannedUnit unit, UnitResult result, IEnumerable<ChampionFile> stored)
    {
        var (variant, champion, hasRun) = (unit.Variant, unit.Spec.Champion, result.Digest != "");
        if (variant.Experiment.Evolution is null)
        {
            if (champion is not null && variant.Swept.All(swept => swept.Key != Models.Key))
            {
                yield return $"The variant '{variant.Name}' tests stored champions of {champion.Scenario}.";
            }

            yield break;
        }

        if (hasRun && (champion?.Run ?? result.Champion?.Run) is { Unscored: > 0 and var unscored })
        {
            yield return FormattableString.Invariant($"In '{variant.Label}' {unit.Spec.Replicate}, ")
                + $"{Wording.Count(unscored, "genome")} had a fitness of NaN, and ranked last.";
        }

        if (hasRun && champion is not null)
        {
            var generations = string.Join(" / ", stored.Select(file => Wording.Quantity(file.Run.Generation)));
            var evaluations = Wording.Count(stored.Sum(file => file.Run.Effort.Evaluations), "evaluation");
            yield return $"The verdicts on '{variant.Label}' rest on {Wording.Count(stored.Count(), "stored champion")}, "
                + $"tested afresh. Their runs took {generations} generations, and {evaluations} in all.";
            var changed = Reuse.OfChampion(champion, unit.Spec).Select(change => change.Now.Name);
            if (string.Join(", ", changed.Except(["seed", "trials", "evolution.prefix"])) is not "" and var keys)
            {
                yield return $"The stored champions of '{variant.Label}' were evolved with other values of: {keys}.";
            }
        }
    }
}
