using PiHarness.Experiments.Units;
using PiHarness.Studies.Comparing;

namespace PiHarness.Studies.Swapping;

/// <summary>Runs many scenarios as they stand, and under each variant that they can take.</summary>
/// <param name="Axes">As <see cref="Variation"/> reads them.</param>
public sealed record SwapStudy(IReadOnlyList<ScenarioFile> Files, Overrides Overrides, Mapping Axes, Rules Rules)
{
    /// <summary>For each replicate of an evolution.</summary>
    public long? Evaluations { get; init; }

    /// <summary>In place of each evolution's own.</summary>
    public int? Replicates { get; init; }

    public bool LeavesOutEvolutions { get; init; }

    /// <summary>
    /// Stored champions can meet another sensor or body, but say nothing of another way to search. The longer tiers search
    /// anyway.
    /// </summary>
    private long? Budget => Evaluations
        ?? (Overrides.Tier == Tier.Quick && Axes.Fields.Any(axis => ExperimentSpec.SearchParts.Contains(Overlay.RootOf(axis)))
            ? Conditions.QuickEvaluations
            : null);

    public Swap Run(Harness harness, Func<IReadOnlyList<Request>, RunResult> run)
    {
        var scenarios = Files.Select(file => harness.Loader.Load(new(file, Overrides with { Sets = [] }))).ToList();
        var points = Sweep.Points(Axes);
        RefuseIdle(scenarios, points.Count);
        var cases = scenarios.SelectMany(scenario => CasesOf(scenario, points)).ToList();
        var wanted = cases.Where(each => !(LeavesOutEvolutions && Evolves(each.Scenario))).Select(each => each.Request).ToList();
        if (wanted is [])
        {
            throw new Place("--no-evolutions").Error("every one of these scenarios evolves, so nothing is left. Leave it out.");
        }

        var whole = run([.. wanted.Select(request => request.Baseline!).Distinct(), .. wanted]);
        var results = whole.Scenarios.ToDictionary(result => result.Name);
        List<Match> matches =
            [.. cases.Where(each => results.ContainsKey(each.Request.Name)).Select(each => MatchOf(each, results))];
        var title = $"{Wording.Count(Files.Count, "scenario")}: {string.Join(" × ", Axes.Fields.Select(axis => axis.Key))}";
        var metrics = Comparison.Of(title, matches, Rules) with { Overrides = Overrides.InWords };
        var rows = cases.ConvertAll(each => RowOf(each, results, whole.Misfits));
        return new(rows, metrics.WithNotes(Notes(cases, results)), Rules.Gate is not null);
    }

    private static bool Evolves(Scenario scenario) => scenario.Variants.Any(variant => variant.Experiment.Evolution is not null);

    private static GoldenOutcome GoldenOf(ScenarioResult before, ScenarioResult after) =>
        before.Golden.Status != GoldenStatus.Match ? GoldenOutcome.NotChecked
        : (before.Digest, DataJson.HashOf(before.Tables)) == (after.Digest, DataJson.HashOf(after.Tables)) ? GoldenOutcome.Matches
        : GoldenOutcome.Differs;

    private static SwapRow RowOf(
        Case each, Dictionary<string, ScenarioResult> results, IReadOnlyDictionary<string, string> misfits)
    {
        SwapRow All(Outcome outcome, string reason) => new(
            each.Request.Label!, each.Scenario.Name,
            [.. each.Scenario.Spec.Claims.Keys.Select(id => new ClaimOutcome(id, outcome, reason))]);
        if (!results.TryGetValue(each.Request.Name, out var after))
        {
            return misfits.TryGetValue(each.Request.Name, out var misfit)
                ? All(Outcome.NotApplicable, misfit) with { Misfit = misfit }
                : All(Outcome.NotExercised, "Evolutions were left out.");
        }

        var before = results[each.Request.Baseline!.Name];
        return (before.Failure ?? after.Failure) is { } failure
            ? All(Outcome.NotExercised, $"The scenario failed: {failure}")
            : new(each.Request.Label!, each.Scenario.Name, ClaimOutcome.Of(before, after, each.Request.Afresh.Count > 0))
            {
                Golden = GoldenOf(before, after),
            };
    }

    private void RefuseIdle(List<Scenario> scenarios, int points)
    {
        var known = scenarios.SelectMany(scenario => scenario.Spec.Metrics.Keys).Distinct().ToList();
        if (Rules.Metrics.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new Place($"--metric {unknown}").Error(Spelling.Unknown("metric", unknown, known));
        }

        if ((long)points * scenarios.Count > VariantStudy.MaxRuns)
        {
            throw Axes.Place.Error($"this would take more than {Wording.Count(VariantStudy.MaxRuns, "run")}. Give fewer values.");
        }

        if ((Evaluations ?? Replicates) is not null && (LeavesOutEvolutions || Budget is null || !scenarios.Exists(Evolves)))
        {
            throw new Place(Evaluations is null ? "--seeds" : "--evaluations").Error(
                "over several scenarios it is for evolutions that are run on a budget, and here there is none. Leave it out.");
        }
    }

    private IEnumerable<Case> CasesOf(Scenario scenario, List<Field[]> points)
    {
        List<Focus> Searches(Field[] point) =>
        [
            .. from variant in scenario.Variants.DistinctBy(variant => variant.Name)
               where Budget is not null && variant.Experiment.Evolution is not null
                   && (variant.WholeAt < Tier.Paper || Overrides.Tier == Tier.Paper)
               let budget = new Budget(Replicates ?? variant.Experiment.Evolution!.Replicates, Budget!.Value)
               select new Focus(variant.Name, [.. new Stages(variant.Experiment).Cleared(point)], budget),
        ];
        var baseline = new Request(scenario.File, Overrides) { Afresh = Searches([]), NeedsChangesMet = false };
        return points.Select(
            point => new Case(scenario, new(scenario.File, Overrides with { Sets = [.. Overrides.Sets, .. point] })
            {
                Label = Side.LabelOf(point.Select(field => (field.Key, Overlay.Text(field.Value)))),
                Afresh = Searches(point),
                Baseline = baseline,
            }));
    }

    /// <summary>
    /// Unasked, a headline is compared only if it can be: with a direction, an interval and searches of like length.
    /// </summary>
    private Match MatchOf(Case each, Dictionary<string, ScenarioResult> results)
    {
        var (before, after) = (results[each.Request.Baseline!.Name], results[each.Request.Name]);
        bool IsWhole(Metric metric) => each.Scenario.VariantsIn(each.Scenario.Spec.Metrics.GetValueOrDefault(metric.Name)?.Where)
            .All(variant => after.Champions.GetValueOrDefault(variant.Name) != ChampionSource.Prefix);
        var headline = Comparison.HeadlineOf(before.Metrics.Select(metric => metric.Name));
        var metrics = before.Metrics.Where(IsWhole).Where(metric => Rules.Metrics.Count > 0
            ? Rules.Metrics.Contains(metric.Name)
            : metric.Name == headline && metric is { Estimate.IsKnown: true, SampledBy: not SamplingUnit.Seed }
                && Rules.DirectionOf(metric) != Direction.Neither && before.Doubts is []);
        return new(new(before.Name, [before]), new(after.Name, [after]), [.. metrics.Select(metric => metric.Name)]);
    }

    private IEnumerable<string> Notes(List<Case> cases, Dictionary<string, ScenarioResult> results)
    {
        if (cases.Exists(each => each.Request.Afresh.Count > 0 && results.ContainsKey(each.Request.Name)))
        {
            yield return "The evolutions were run afresh on both sides, with up to "
                + $"{Wording.Count(Budget!.Value, "evaluation")} for each replicate, so their verdicts may differ from those of "
                + "'run'. --evaluations changes that, and --no-evolutions leaves them out. "
                + "The papers' own searches are run only with --tier paper.";
        }

        var unmatched = results.Values.Where(result => result.Golden.Status is GoldenStatus.Differs or GoldenStatus.Missing)
            .Select(result => result.Name).ToList();
        if (unmatched.Count > 0)
        {
            yield return $"These do not match a golden as they stand: {Wording.Some(unmatched)}.";
        }
    }

    /// <param name="Scenario">As it is written.</param>
    private sealed record Case(Scenario Scenario, Request Request);
}
