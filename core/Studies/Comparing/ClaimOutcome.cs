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
    internal static List<ClaimOutcome> Of(ScenarioResult baseline, ScenarioResult variant, bool isAfresh) =>
    [
        .. from before in baseline.Claims
           let after = variant.Claims.FirstOrDefault(claim => claim.Id == before.Id)
           let judged = variant.Failure is { } failure
               ? new ClaimOutcome(before.Id, Outcome.NotExercised, $"The scenario failed: {failure}")
               : Judged(before, after, isAfresh)
           select judged with { Before = before, After = after },
    ];

    private static ClaimOutcome Judged(ClaimResult before, ClaimResult? after, bool isAfresh)
    {
        var homing = (Before: before.Homing, After: after?.Homing ?? double.NaN);
        var hasCollapsed = homing is { Before: >= Failing, After: < Failing };
        ClaimOutcome Is(Outcome outcome, string reason = "", bool isWorse = false) =>
            new(before.Id, outcome, reason) { IsWorse = isWorse };
        var collapsed = Is(Outcome.Changed, "The verdict is the same, but hardly any agent comes home now.", isWorse: true);
        return after switch
        {
            null => Is(Outcome.NotApplicable, "The variant has no such claim."),
            { Verdict: Verdict.NotRun } => Is(
                after.Reason.Contains(Omission.Misfit, StringComparison.Ordinal) ? Outcome.NotApplicable : Outcome.NotExercised,
                after.Reason),
            _ when before.Verdict == Verdict.NotRun => Is(Outcome.NotExercised, $"The baseline has no verdict. {before.Reason}"),
            _ when before.Verdict != after.Verdict => Is(Outcome.Changed, after.Reason, before.Verdict == Verdict.Reproduced),

            // Two rates of return agree very well once both are 0.
            { Column: "returned" } when hasCollapsed => collapsed,
            { Verdict: Verdict.Reproduced } => Is(Outcome.Kept),

            // A claim that missed before has the same verdict however badly it misses now.
            { Measured.IsKnown: false } when before.Measured.IsKnown =>
                Is(Outcome.Changed, "It has lost its value.", isWorse: true),
            _ when hasCollapsed => collapsed,
            _ when isAfresh && homing is { Before: < Failing, After: < Failing } =>
                Is(Outcome.NotExercised, "Neither side's search succeeded within the budget. Give more --evaluations."),
            _ => Is(Outcome.Kept),
        };
    }
}
