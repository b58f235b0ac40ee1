namespace PiHarness.Evolution.Tests.Protocol;

/// <summary>
/// The search here counts to 5 in its 6 generations. The stored champion of <c>solved</c> has a success above 1.
/// </summary>
public sealed class BudgetTests : IDisposable
{
    private const string Counts = "encoding: counter\nfitness: count\nmetrics.count: { table: trials, column: fitness }";

    private readonly UserFolder _user =
        TrackFolder.New().With("solved", Counts, "evolution.success: zone").With("unsolved", Counts);

    public void Dispose() => _user.Dispose();

    [Theory]
    [InlineData("min: 9, budget: 6", "not-reproduced", "Lower than the margin allows.")]
    [InlineData("min: 9, budget: 7", "not-reproduced", "allows; the search ran for 6 generations")]
    [InlineData("min: 4, budget: 7", "reproduced", "")]
    [InlineData("max: 9, budget: 6, positive: { of: solved }", "reproduced", "")]
    [InlineData("max: 9, budget: 7, positive: { of: solved }", "inconclusive", "It fails here too, but the search ran for 6")]
    [InlineData("max: 9, budget: 6, positive: { of: unsolved }", "inconclusive", "the same search solves unsolved")]
    [InlineData("max: 4, budget: 7, positive: { of: unsolved }", "not-reproduced", "Higher")]
    public void A_reported_failure_counts_only_at_the_papers_budget_and_from_a_search_that_can_succeed(
        string test, string verdict, string why)
    {
        _user.Type("run solved unsolved --tier full --out out");
        _user.Type("champions accept out");

        var claim = _user.With("a", Counts, $"claims.c: {{ says: So., measure: count, {test} }}")
            .Type("run a").Rows[0]["claims"]![0]!;

        Assert.Equal(verdict, (string)claim["verdict"]!);
        Assert.Contains(why, (string?)claim["explanation"] ?? "");
    }

    [Fact]
    public void Many_short_starts_do_not_add_up_to_the_papers_one_long_search()
    {
        _user.Type("run solved --tier full --out out");
        _user.Type("champions accept out");
        _user.With(
            "a", Counts, "evolution.stages.only.restartAfter: 4",
            "claims.c: { says: So., measure: count, max: 9, budget: 6, positive: { of: solved } }");

        Assert.Contains("spent on 2 separate starts", _user.Type("run a").Rows[0]["claims"]![0]!.Text("explanation"));
    }

    [Fact]
    public void A_reported_failure_without_a_budget_is_refused() =>
        _user.With("a", Counts, "claims.c: { says: So., measure: count, max: 9, positive: { of: solved } }")
            .Type("run a")
            .IsRefused("a.yaml:6: ", "'budget'");
}
