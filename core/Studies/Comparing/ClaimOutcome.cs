namespace PiHarness.Studies.Comparing;

/// <summary>The names are those of compare.json.</summary>
public enum Outcome
{
    Kept,
    Changed,
    NotExercised,
    NotApplicable,
}

/// <summary>What became of one claim under one variant.</summary>
public sealed record ClaimOutcome(string Claim, Outcome Outcome, string Reason)
{
    private const double Failing = Contrast.Failing;

    public ClaimResult? Before { get; init; }

    public ClaimResult? After { get; init; }

    /// <summary>Whether it has lost a reproduced verdict, its value, or the agents' homing.</summary>
    public bool IsWorse { get; init; }

    /// <param name="isAfresh">Whether both sides were evolved on a budget that may be too small for either.</param>
    internal static List<ClaimOutcome> Of(ScenarioResult baseline, ScenarioResult variant, bool isAfresh)
    {
        var homing = (Before: Homing(baseline), After: Homing(variant));
        return
        [
            .. from before in baseline.Claims
               let after = variant.Claims.FirstOrDefault(claim => claim.Id == before.Id)
               let judged = variant.Failure is { } failure
                   ? new ClaimOutcome(before.Id, Outcome.NotExercised, $"The scenario failed: {failure}")
                   : Judged(before, after, homing, isAfresh)
               select judged with { Before = before, After = after },
        ];
    }

    private static double Homing(ScenarioResult result) =>
        result.Means.GetValueOrDefault("returned", []).Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average();

    private static ClaimOutcome Judged(
        ClaimResult before, ClaimResult? after, (double Before, double After) homing, bool isAfresh)
    {
        var rates = before.Unit == "%" ? (before.Measured.Value, after?.Measured.Value ?? double.NaN) : (double.NaN, double.NaN);
        (double Before, double After)[] successes = [homing, rates];
        ClaimOutcome Is(Outcome outcome, string reason = "", bool isWorse = false) =>
            new(before.Id, outcome, reason) { IsWorse = isWorse };
        return after switch
        {
            null => Is(Outcome.NotApplicable, "The variant has no such claim."),
            { Verdict: Verdict.NotRun } => Is(
                after.Reason.Contains(Omission.Misfit, StringComparison.Ordinal) ? Outcome.NotApplicable : Outcome.NotExercised,
                after.Reason),
            _ when before.Verdict == Verdict.NotRun => Is(Outcome.NotExercised, $"The baseline has no verdict. {before.Reason}"),
            _ when before.Verdict != after.Verdict => Is(Outcome.Changed, after.Reason, before.Verdict == Verdict.Reproduced),
            { Verdict: Verdict.Reproduced } => Is(Outcome.Kept),

            // A claim that missed before has the same verdict however badly it misses now.
            { Measured.IsKnown: false } when before.Measured.IsKnown =>
                Is(Outcome.Changed, "It has lost its value.", isWorse: true),
            _ when Array.Exists(successes, rate => rate is { Before: >= Failing, After: < Failing }) =>
                Is(Outcome.Changed, "The verdict is the same, but hardly any trial succeeds now.", isWorse: true),
            _ when isAfresh && Array.Exists(successes, rate => rate is { Before: < Failing, After: < Failing }) =>
                Is(Outcome.NotExercised, "Neither side's search succeeded within the budget. Give more --evaluations."),
            _ => Is(Outcome.Kept),
        };
    }
}
