using PiHarness.Engine.Protocols;
using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>What the reader must know to weigh a scenario's verdicts.</summary>
internal static class Notes
{
    /// <summary>Why some of the numbers cannot be taken as they stand.</summary>
    public static List<string> Doubts(
        Plan plan, IReadOnlyList<UnitResult> results, IEnumerable<Omission> omissions, OverrideReach? reach) =>
    [
        .. omissions.Where(omission => omission.Kind == OmissionKind.Stale).Select(omission => omission.Reason).Distinct(),
        .. from unit in plan.Units.Zip(results)
           from doubt in Reservations.DoubtsOf(unit.Second)
           group (unit.First.Variant.Label, doubt) by (unit.First.Variant.Name,
               IsOfStep: doubt == unit.Second.Checks.Unstable) into same
           let others = same.Count() > 1
               ? $" The like holds for {Wording.Count(same.Count() - 1, "more unit")} of that variant."
               : ""
           select $"In '{same.First().Label}', {same.First().doubt}{others}",
        .. from set in reach?.WithoutEffect ?? []
           select $"The change {Overrides.Text(set)} changed nothing: every trial is the same without it.",
    ];

    public static List<string> Of(
        Plan plan, IReadOnlyList<UnitResult> results, ScenarioResult result, IEnumerable<Omission> omissions,
        ChampionStore champions)
    {
        var (said, units) = (omissions.ToLookup(omission => omission.Kind, omission => omission.Reason), plan.Units.Zip(results));
        var stored =
            plan.Units.Where(unit => unit.Spec.Champion is not null).ToLookup(unit => unit.Variant, unit => unit.Spec.Champion!);
        var evolves = plan.Units.Any(unit => unit.Spec is { Experiment.Evolution: not null, IsWhole: false });
        IEnumerable<string> notes =
        [
            .. result.Doubts,
            .. said[OmissionKind.Model],
            .. plan.Warnings,
            .. from metric in result.Metrics
               where metric.Missing > 0
               select $"The metric '{metric.Name}' has no value in {Wording.Count(metric.Missing, "row")}.",
            .. OnTwins(units),
            .. OnRunsCutShort(units),
            .. OnStepNoise(plan, results),
            .. plan.Units.SelectMany(unit => unit.Variant.InexactModels).Select(PluginInfo.Caveat),
            .. evolves ? Strays(plan.Scenario, champions) : [],
            .. units.SelectMany(
                unit => unit.Second.Warnings.Concat(OnChampion(unit.First, unit.Second, stored[unit.First.Variant]))),
            .. units.Where(unit => unit.First.Variant.InexactModels is []).SelectMany(unit => OnUnknownInputs(unit.Second)),
            .. said[OmissionKind.Variant], .. said[OmissionKind.Awaited], .. said[OmissionKind.Table],
            .. said[OmissionKind.NotApplicable], .. said[OmissionKind.Unfinished], .. said[OmissionKind.Failed],
        ];
        return [.. notes.Distinct()];
    }

    private static IEnumerable<string> OnTwins(IEnumerable<(PlannedUnit Unit, UnitResult Result)> units)
    {
        List<string> twins =
        [
            .. from each in units
               where each.Result.Digest != "" && each.Result.Pick is null
               group each.Unit.Variant.Label by each.Result.Digest into same
               where same.Count() > 1
               select string.Join(" and ", same.Take(3).Select(label => $"'{label}'")) + (same.Count() > 3 ? " and others" : ""),
        ];
        return twins is []
            ? []
            : [$"These gave the very same trials, so what sets them apart changed nothing: {Wording.Some(twins, 8)}."];
    }

    private static IEnumerable<string> OnRunsCutShort(IEnumerable<(PlannedUnit Unit, UnitResult Result)> units)
    {
        List<string> shares =
        [
            .. from each in units
               let share = each.Result.Means.GetValueOrDefault(Protocol.EndsOnRun)
               where share > 0
               select $"{Wording.Quantity(share, "%")} in '{each.Unit.Variant.Label}'",
        ];
        return shares is [] ? [] :
        [
            "When the release ended, some agents were still on their run, so its length is only how far they had got: "
                + $"{Wording.Some(shares, 4)}. A longer release shows whether they stop.",
        ];
    }

    private static IEnumerable<string> OnStepNoise(Plan plan, IReadOnlyList<UnitResult> results)
    {
        var steps = plan.Units.Select(unit => unit.Spec.Experiment)
            .GroupBy(experiment => experiment.Neuron is null ? "" : Overlay.Text(experiment.Neuron))
            .Max(alike => alike.DistinctBy(experiment => experiment.Step).Count());
        var noise = results.SelectMany(result => result.Checks.StepNoise).Distinct().ToList();
        return noise is [] || (steps == 1 && plan.Scenario.Overrides.Sets.All(set => set.Key != "step")) ? [] :
        [
            $"The noise on {string.Join(", ", noise.Take(4))} is drawn anew in every step, so its effect shrinks with the step. "
                + "To compare steps alone, give it a rate, such as 'noiseRate'.",
        ];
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
            if (Reservations.ChangedSinceSearch(unit) is [_, ..] changed)
            {
                yield return $"The stored champions of '{variant.Label}' were evolved with other values of: "
                    + $"{string.Join(", ", changed)}.";
            }
        }
    }
}
