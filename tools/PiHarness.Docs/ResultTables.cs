namespace PiHarness.Docs;

/// <summary>The stored results as Markdown tables.</summary>
internal sealed class ResultTables(IReadOnlyList<StoredResult> results, Host.Harness harness)
{
    private static readonly Verdict[] Verdicts = [Verdict.Reproduced, Verdict.NotReproduced, Verdict.Inconclusive];

    public string Named(string name) => name.Split(' ') switch
    {
        ["totals"] => Totals(),
        ["claims", var folder] => Claims(folder),
        ["sensitivity", var paper] => StoredSensitivity.Table(paper, harness),
        ["budgets"] => Budgets(),
        _ => throw new ArgumentException($"There is no table '{name}'.", nameof(name)),
    };

    private static string Markdown(string[] header, IEnumerable<string[]> rows) => Reporting.Briefs.Markdown.Table(
        [header, .. rows.Select(row => Array.ConvertAll(row, cell => cell.Replace("|", "\\|", StringComparison.Ordinal)))]);

    private static string[] Tally(string label, IEnumerable<StoredResult> scenarios) =>
    [
        label,
        Wording.Quantity(scenarios.Count()),
        .. Verdicts.Select(
            verdict => Wording.Quantity(scenarios.Sum(each => each.Claims.Count(claim => claim.Result.Verdict == verdict)))),
    ];

    /// <summary>A cause explains a miss, not a search that was cut short.</summary>
    private static string VerdictOf(ClaimResult claim, string cause) => claim.Verdict switch
    {
        Verdict.Reproduced => claim.Verdict.Word(),
        Verdict.NotReproduced => $"**{claim.Verdict.Word()}**. {claim.Reason} {cause}".Trim(),
        _ => $"*{claim.Verdict.Word()}*. {claim.Reason}",
    };

    private string Totals() => Markdown(
        ["source", "scenarios", .. Verdicts.Select(verdict => verdict.Word())],
        results.GroupBy(result => result.Scenario.Paper).Select(paper => Tally(paper.Key, paper))
            .Append(Tally("**all**", results)));

    private string Claims(string folder) => Markdown(
        ["scenario", "claim", "passes", "measured (95% interval)", "verdict"],
        from result in results
        where result.Folder == folder
        from numbered in result.Claims.Index()
        let claim = numbered.Item.Result
        select new[]
        {
            numbered.Index == 0 ? $"`{result.ShortName}`" : "",
            claim.Statement,
            claim.Criterion,
            Wording.Quantity(claim.Measured, claim.Unit),
            VerdictOf(claim, numbered.Item.Cause),
        });

    private string Budgets() => Markdown(
        ["scenario", "variant", "runs", "generations of a run", "evaluations", "agent-steps"],
        from result in results
        from variant in result.Runs.GroupBy(run => run.Variant.Split(' ')[0])
        let generations = variant.Select(run => run.Generations).Order().ToList()
        select new[]
        {
            $"`{result.Scenario.Name}`",
            variant.Key,
            Wording.Quantity(generations.Count),
            string.Join(" to ", new[] { generations[0], generations[^1] }.Distinct().Select(count => Wording.Quantity(count))),
            Wording.Quantity(variant.Sum(run => run.Effort.Evaluations)),
            FormattableString.Invariant($"{variant.Sum(run => (double)run.Effort.AgentSteps):0.0e0}"),
        });
}
