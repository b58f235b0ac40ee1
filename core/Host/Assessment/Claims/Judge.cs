using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>Computes a claim's verdict.</summary>
internal static class Judge
{
    private const int TrialsForARate = 1000;

    public static ClaimResult Of(
        string id, ClaimSpec claim, Scenario scenario, ScenarioTables tables, Reservations reservations, ChampionStore store)
    {
        claim.RefuseIdleKeys();
        var statistic = claim.Measure is Scalar name
            ? scenario.Spec.Metrics.GetValueOrDefault(name.Text)
                ?? throw name.Place.Error(Spelling.Unknown("metric", name.Text, scenario.Spec.Metrics.Keys))
            : Binder.Plain.Read<StatisticSpec>(claim.Measure, "measure");
        var criterion = Criterion.Of(claim);
        var ofControl = claim.Control is null ? null : statistic.ChangedBy(claim.Control);
        var measured = criterion.Facing(Statistic.Of(statistic, tables));
        var control = ofControl is null ? null : criterion.Facing(Statistic.Of(ofControl, tables));

        // A control is there to show that the test can fail, and one that gives the same value in every row has shown that.
        control = control?.Values.Distinct().Count() == 1
            ? control with { Estimate = Estimate.Exact(control.Estimate.Value) }
            : control;
        if (measured.NotRun is null && reservations.WhyNotRun(statistic, ofControl) is { } reason)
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
            Basis = scenario.BasisOf(claim),
            Revised = claim.Revised,
            Runs = measured.NotRun is null ? EachRun.Of(statistic, tables) : [],
            Reported = claim.Reported,
            Criterion = criterion.InWords(measured.Unit),
            Measured = measured.Estimate,
            Unit = measured.Unit,
            Column = statistic.Column,
            Homing = reservations.HomingIn(statistic),
            Sample = measured.NotRun is null ? measured.Sample : "",
            Missing = measured.Missing,
            Control = control?.Estimate,
            Verdict = verdict,
            Reason = explanation,
            IsBetterThanReported = IsBetter(claim, criterion, measured),
            HasCause = !string.IsNullOrEmpty(claim.Cause),
            Explanation = verdict is Verdict.Reproduced or Verdict.NotRun ? explanation : $"{explanation} {claim.Cause}".Trim(),
        };
        result = claim.Test == ClaimTest.Robot ? RobotMargin.Judge(result, claim, statistic.Statistic, measured) : result;
        var doubt = reservations.WhyDoubtful(statistic, ofControl) ?? WhyUnexplained(statistic, measured)
            ?? WhyUnexplained(ofControl, control);
        return result.Verdict == Verdict.NotRun ? result
            : doubt is not null ? result with { Verdict = Verdict.Inconclusive, Reason = doubt, Explanation = doubt }
            : result with
            {
                Explanation = $"{result.Explanation} {Caveats(statistic, measured)}{EachRun.InWords(result)}".Trim(),
            };
    }

    /// <summary>A network that cannot do its task may have any size, so a match of its size shows nothing.</summary>
    /// <param name="earlier">The scenario's claims before it.</param>
    public static ClaimResult InViewOf(ClaimResult result, ClaimSpec claim, IReadOnlyList<ClaimResult> earlier)
    {
        var needed = claim.Needs is not { } name ? null : earlier.FirstOrDefault(each => each.Id == name.Text)
            ?? throw name.Place.Error(Spelling.Unknown("earlier claim", name.Text, earlier.Select(each => each.Id)));
        var reason = $"The test holds, but '{needed?.Id}' is not reproduced, so it shows nothing.";
        return result.Verdict == Verdict.Reproduced && needed is { Verdict: not Verdict.Reproduced }
            ? result with { Verdict = Verdict.Inconclusive, Reason = reason, Explanation = reason }
            : result;
    }

    /// <summary>The trials that have no value are seldom a fair sample of the others.</summary>
    private static string? WhyUnexplained(StatisticSpec? statistic, Measurement? measured) =>
        statistic is { Missing: null } && measured is { Missing: > 0, Estimate.IsKnown: true }
            ? $"There is no value in {Wording.Count(measured.Missing, "row")}. Say in the measure what that means: "
                + $"'missing: {StatisticSpec.LeftOut}', or the number that such a row counts as."
            : null;

    private static string Caveats(StatisticSpec statistic, Measurement measured)
    {
        var fate = statistic.MissingValue is { } value ? $"counted as {Wording.Quantity(value)}" : "left out";
        return (measured.Missing > 0 ? $"Without a value, and {fate}: {Wording.Count(measured.Missing, "row")}. " : "")
            + (statistic.IsExtreme && measured.Count > 1 ? $"An extreme speaks only of these {measured.Sample}. " : "");
    }

    private static bool IsBetter(ClaimSpec claim, Criterion criterion, Measurement measured) =>
        measured.Estimate.Low > criterion.Max && claim.Test is ClaimTest.Rate or ClaimTest.Class;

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
            _ when claim.Test == ClaimTest.Rate && measured.Values.Count < TrialsForARate =>
                (Verdict.Inconclusive, $"A rate is judged on at least {Wording.Count(TrialsForARate, "trial")}."),
            Verdict.Inconclusive => (Verdict.Inconclusive, "The interval straddles the margin."),
            Verdict.NotReproduced when IsBetter(claim, criterion, measured) => (Verdict.NotReproduced, "Better than reported."),
            Verdict.NotReproduced when search.Shortfall is { } shortfall => (Verdict.NotReproduced, $"{miss}; {shortfall}."),
            Verdict.NotReproduced => (Verdict.NotReproduced, $"{miss}."),
            _ when control is not null && criterion.Judge(control.Estimate) != Verdict.NotReproduced =>
                (Verdict.Inconclusive, "The test holds, but its control does not fail it, so it shows nothing."),
            _ when search.WhyNoFailure is { } why => (Verdict.Inconclusive, $"It fails here too, but {why}."),
            _ => (Verdict.Reproduced, ""),
        };
    }
}
