using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>Computes a claim's verdict.</summary>
internal static class Judge
{
    private const int TrialsForARate = 1000;

    public static ClaimResult Of(string id, ClaimSpec claim, ScenarioSpec scenario, ScenarioTables tables, ChampionStore store)
    {
        var statistic = claim.Measure is Scalar name
            ? scenario.Metrics.GetValueOrDefault(name.Text)
                ?? throw name.Place.Error(Spelling.Unknown("metric", name.Text, scenario.Metrics.Keys))
            : Binder.Plain.Read<StatisticSpec>(claim.Measure, "measure");
        var criterion = Criterion.Of(claim);
        var measured = Statistic.Of(statistic, tables);
        var control = claim.Control is null ? null : Statistic.Of(statistic.ChangedBy(claim.Control), tables);
        if (tables.WhyUnfinished([statistic.Where, statistic.Minus, claim.Control?["where"] as Mapping]) is { } reason)
        {
            (measured, control) = (measured with { Estimate = Estimate.None, NotRun = reason }, null);
        }

        var search = SearchEffort.Of(claim, statistic, tables, store);
        var (verdict, explanation) = Weigh(claim, criterion, measured, control, search);
        var result = new ClaimResult
        {
            Id = id,
            Statement = claim.Says,
            Source = claim.Source ?? scenario.Source,
            Reported = claim.Reported,
            Criterion = criterion.InWords(measured.Unit),
            Measured = measured.Estimate,
            Unit = measured.Unit,
            Control = control?.Estimate,
            Verdict = verdict,
            Reason = explanation,
            Explanation = verdict is Verdict.Reproduced or Verdict.NotRun ? explanation : $"{explanation} {claim.Cause}".Trim(),
        };
        return claim.Test == ClaimTest.Robot ? RobotMargin.Judge(result, claim, measured) : result;
    }

    private static (Verdict, string) Weigh(
        ClaimSpec claim, Criterion criterion, Measurement measured, Measurement? control, SearchEffort search)
    {
        if ((measured.NotRun ?? control?.NotRun) is { } reason)
        {
            return (Verdict.NotRun, reason);
        }

        var higher = measured.Estimate.Low > criterion.Max;
        var miss = higher ? "Higher than the margin allows" : "Lower than the margin allows";
        return criterion.Judge(measured.Estimate) switch
        {
            _ when !measured.Estimate.IsKnown => (Verdict.Inconclusive, "There is no data to decide it."),
            _ when claim.Test == ClaimTest.Rate && measured.Count < TrialsForARate =>
                (Verdict.Inconclusive, $"A rate is judged on at least {Wording.Count(TrialsForARate, "trial")}."),
            Verdict.Inconclusive => (Verdict.Inconclusive, "The interval straddles the margin."),
            Verdict.NotReproduced when higher && claim.Test is ClaimTest.Rate or ClaimTest.Class =>
                (Verdict.NotReproduced, "Better than reported."),
            Verdict.NotReproduced when higher == search.FallsShortUpwards && search.WhyNoRefutation is { } why =>
                (Verdict.Inconclusive, $"{miss}, but {why}."),
            Verdict.NotReproduced => (Verdict.NotReproduced, $"{miss}."),
            _ when control is not null && criterion.Judge(control.Estimate) != Verdict.NotReproduced =>
                (Verdict.Inconclusive, "The test holds, but its control does not fail it, so it shows nothing."),
            _ when search.WhyNoFailure is { } why => (Verdict.Inconclusive, $"It fails here too, but {why}."),
            _ => (Verdict.Reproduced, ""),
        };
    }
}
