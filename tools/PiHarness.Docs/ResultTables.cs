namespace PiHarness.Docs;

/// <summary>The stored results as Markdown tables.</summary>
internal sealed class ResultTables(IReadOnlyList<StoredResult> results, Host.Harness harness)
{
    public string Named(string name) => name.Split(' ') switch
    {
        ["totals"] => Totals(),
        ["other-totals"] => OtherTotals(),
        ["headlines"] => Markdown(["result", "reported", "by the paper's method", "by ours"], Headlines.Rows(results)),
        ["claims", var folder] => Claims(folder),
        ["sensitivity", var paper] => StoredSensitivity.Table(paper, harness),
        ["budgets"] => Budgets(),
        _ => throw new ArgumentException($"There is no table '{name}'.", nameof(name)),
    };

    private static string Markdown(string[] header, IEnumerable<string[]> rows) => Reporting.Briefs.Markdown.Table(
        [header, .. rows.Select(row => Array.ConvertAll(row, cell => cell.Replace("|", "\\|", StringComparison.Ordinal)))]);

    private static string[] Tally(string label, IEnumerable<ClaimResult> claims) =>
        [
            label,
            .. Enum.GetValues<Verdict>().Select(verdict => Wording.Quantity(claims.Count(claim => claim.Verdict == verdict))),
        ];

    private static string Tallies(string of, IEnumerable<string[]> rows) =>
        Markdown([of, .. Enum.GetValues<Verdict>().Select(verdict => verdict.Word())], rows);

    /// <summary>A cause explains a miss, and nothing else.</summary>
    private static string VerdictOf(ClaimResult claim, string cause) => claim.Verdict switch
    {
        Verdict.Reproduced => $"{claim.Verdict.Word()}.",
        Verdict.NotReproduced => $"**{claim.Verdict.Word()}**. {claim.Reason} {cause}".Trim(),
        _ => $"*{claim.Verdict.Word()}*. {claim.Reason}".Trim(),
    } + (claim.Revised == "" ? "" : $" *Changed after a result was seen:* {claim.Revised}");

    private string Totals()
    {
        var claims = from result in results
                     from claim in result.Verdicts
                     where claim.Basis == Basis.Paper
                     select (result.Scenario.Paper, Claim: claim);
        return Tallies(
            "paper",
            claims.GroupBy(each => each.Paper, each => each.Claim).Select(paper => Tally(paper.Key, paper))
                .Append(Tally("**all**", claims.Select(each => each.Claim))));
    }

    private string OtherTotals() => Tallies(
        "basis",
        from same in results.SelectMany(result => result.Verdicts).ByBasis()
        where same.Key != Basis.Paper
        select Tally($"`{same.Key.Word()}`: {same.Key.Meaning()}", same));

    private string Claims(string folder)
    {
        var scenarios = results.Where(result => result.Folder == folder).ToList();
        var without = from result in scenarios
                      where result.Scenario.NoPaperClaim != ""
                      group $"`{result.ShortName}`" by result.Scenario.NoPaperClaim into same
                      select $"- {string.Join(", ", same)}: {same.Key}\n";
        var table = Markdown(
            ["scenario", "basis", "claim", "passes", "measured (95% interval)", "verdict"],
            from result in scenarios
            from numbered in result.Claims.Index()
            let claim = numbered.Item.Result
            select new[]
            {
                numbered.Index == 0 ? $"`{result.ShortName}`" : "",
                claim.Basis == Basis.Paper ? $"**{claim.Basis.Word()}**" : claim.Basis.Word(),
                claim.Statement,
                claim.Criterion,
                Wording.Quantity(claim.Measured, claim.Unit),
                VerdictOf(claim, numbered.Item.Cause),
            });
        return table + (without.Any() ? $"\nThese scenarios cannot have a `paper` claim:\n\n{string.Concat(without)}" : "");
    }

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
