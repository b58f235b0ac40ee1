using PiHarness.Host.Assessment;

namespace PiHarness.Cli.Terminal;

/// <summary>What a run found, in a screenful.</summary>
internal static class RunSummary
{
    public static void Show(RunResult run, Screen screen)
    {
        if (run.Notice is { } notice)
        {
            screen.Say(notice);
            screen.Say();
        }

        var ofPapers = run.Claims.Any(claim => claim.Basis == Basis.Paper);
        string[] Tallies(IEnumerable<ClaimResult> claims) => ofPapers
            ? [Tally(claims.Where(claim => claim.Basis == Basis.Paper)), Tally(claims.Where(claim => claim.Basis != Basis.Paper))]
            : [Tally(claims)];
        string[] header =
            ["scenario", "golden", "returns", .. ofPapers ? ["by the paper's method", "other claims"] : new[] { "claims" }];
        screen.Columns(run.Scenarios.Select(string[] (scenario) =>
        [
            scenario.Name,
            scenario.Failure is null ? scenario.Golden.Status.Word() : "FAILED",
            scenario.Metrics.FirstOrDefault(metric => metric.Name == Metric.Headline) is { } rate
                ? Wording.Quantity(rate.Estimate.Value, "%")
                : "",
            .. Tallies(scenario.Claims),
        ]).Prepend(header));

        // With one scenario there is room for each claim.
        if (run.Scenarios is [{ Claims.Count: > 0 } only])
        {
            screen.Say();
            screen.Columns(only.Claims
                .Select(claim => new[]
                {
                    claim.Id, claim.Verdict.Word(), Wording.Quantity(claim.Measured, claim.Unit), claim.Criterion,
                    claim.Basis.Word(),
                })
                .Prepend(["claim", "verdict", "measured", "passes", "basis"])
                .Select(row => only.Claims.AreLabelled() ? row : row[..^1]));
            foreach (var same in only.Claims.Where(claim => claim.Verdict is Verdict.NotRun or Verdict.Inconclusive)
                .GroupBy(claim => claim.Reason))
            {
                screen.Say($"  {string.Join(", ", same.Select(claim => claim.Id))}: {same.Key}");
            }
        }

        if (run.Scenarios is [{ Claims.Count: 0, Metrics.Count: > 0 } measured])
        {
            screen.Say();
            screen.Columns(measured.Metrics
                .Select(metric => new[] { metric.Name, Wording.Quantity(metric.Estimate, metric.Unit), metric.Sample })
                .Prepend(["metric", "measured", "rests on"]));
        }

        ShowGoldens(run, screen);
        foreach (var scenario in run.Scenarios.Where(scenario =>
            scenario.Golden is { Status: GoldenStatus.Match, Advice: not "" }))
        {
            screen.Say($"{scenario.Name}: {scenario.Golden.Advice}");
        }

        var claims = run.Claims.ToList();
        screen.Say();
        screen.Say(
            FormattableString.Invariant($"{Wording.Count(run.Scenarios.Count, "scenario")} in {run.Seconds:0.0} s. ")
            + $"{Wording.Count(claims.Count, "claim")}{(claims.Count == 0 || claims.AreLabelled() ? "" : $": {Tally(claims)}")}.");
        foreach (var same in claims.AreLabelled() ? claims.ByBasis() : [])
        {
            screen.Say($"  {same.Key.Title()}: {Tally(same)}.");
        }

        if (run.Scenarios.Sum(scenario => scenario.CachedUnits) is > 0 and var cached)
        {
            screen.Say($"{Wording.FromCache(cached, run.Scenarios.Sum(scenario => scenario.Units))}. --no-cache runs them all.");
        }
    }

    public static void ShowGoldens(RunResult run, Screen screen)
    {
        foreach (var scenario in run.Scenarios.Where(scenario => scenario.Failure is null && run.FailsOnGolden(scenario)))
        {
            screen.Say();
            var status = scenario.Golden.Status;
            screen.Say($"{scenario.Name}: the golden {(status == GoldenStatus.Differs ? "" : "is ")}{status.Word()}.");
            scenario.Golden.Changes.ToList().ForEach(change => screen.Say($"  {Golden.Describe(change)}"));
            screen.Say($"  {scenario.Golden.Advice}");
        }
    }

    /// <summary>On the second stream, so that it is seen with --json too.</summary>
    public static void ShowTrouble(RunResult run, Screen screen)
    {
        foreach (var scenario in run.Scenarios.Where(scenario => scenario.Failure is not null))
        {
            screen.Note($"error: {scenario.Name}: {scenario.Failure}");
        }

        // What did not load has been told at the start.
        foreach (var problem in run.Problems.Where(problem => !problem.IsError))
        {
            screen.Note($"{(run.FailsOn(problem) ? "error" : "note")}: {problem.Subject}: {problem.Message}");
        }
    }

    private static string Tally(IEnumerable<ClaimResult> claims) => string.Join(
        ", ",
        claims.CountBy(claim => claim.Verdict)
            .OrderBy(tally => tally.Key)
            .Select(tally => FormattableString.Invariant($"{tally.Value} {tally.Key.Word()}")));
}
