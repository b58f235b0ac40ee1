using static PiHarness.Results.Verdict;

namespace PiHarness.Core.Tests.Host;

public sealed class VerdictTests
{
    private const string Data = Turntable + """
        tables:
          data:
            source: made up
            columns: [about10, about0, small, zero]
            rows: [[9, -1, 0.01, 0], [10, 0, 0.02, 0], [11, 1, 0.03, 0]]

        """;

    /// <summary>
    /// The intervals are 10 ± 2.48, 0 ± 2.48, 0.02 ± 0.0248 and 0 ± 0.71, since three equal rows are no certainty.
    /// </summary>
    [Theory]
    [InlineData("about10", "min: 7, max: 13", Reproduced)]
    [InlineData("about10", "reported: 10, margin: 3", Reproduced)]
    [InlineData("about10", "reported: 10, margin: 2", Inconclusive)]
    [InlineData("about10", "min: 12", Inconclusive)]
    [InlineData("about10", "min: 13", NotReproduced)]
    [InlineData("about10", "max: 7", NotReproduced)]
    [InlineData("zero", "max: 0", Inconclusive)]
    [InlineData("zero", "max: 1", Reproduced)]
    [InlineData("about10", "test: order", Reproduced)]
    [InlineData("about0", "test: order", Inconclusive)]
    [InlineData("zero", "test: order", Inconclusive)]
    [InlineData("small", "test: no-difference", Reproduced)]
    [InlineData("about0", "test: no-difference", Inconclusive)]
    [InlineData("about10", "test: no-difference", NotReproduced)]
    [InlineData("about10", "test: order, control: { column: zero }", Reproduced)]
    [InlineData("about10", "test: order, control: { column: about0 }", Inconclusive)]
    [InlineData("about10", "test: order, control: { column: about10 }", Inconclusive)]
    [InlineData("about10", "test: order, control: { where: { zero: 5 } }", Inconclusive)]
    [InlineData("zero, minusColumn: about10", "test: order, control: { column: about10 }", NotReproduced)]
    [InlineData("about10, where: { zero: 5 }", "test: order", Inconclusive)]
    public void The_whole_interval_and_the_control_decide(string column, string test, Verdict verdict) =>
        Assert.Equal(verdict, Claim(Data, $"column: {column}", test).Verdict);

    [Theory]
    [InlineData(900, 1000, "rate, reported: 0.9", Reproduced)]
    [InlineData(900, 999, "rate, reported: 0.9", Inconclusive)]
    [InlineData(900, 1000, "rate, reported: 0.94", Inconclusive)]
    [InlineData(900, 1000, "rate, reported: 0.992", NotReproduced)]
    [InlineData(1000, 1000, "rate, reported: 0.992", Reproduced)]
    [InlineData(900, 1000, "class, reported: 0.992", Reproduced)]
    [InlineData(850, 1000, "class, reported: 0.992", Inconclusive)]
    [InlineData(800, 1000, "class, reported: 0.85", NotReproduced)]
    [InlineData(800, 1000, "class, reported: 0.2", Reproduced)]
    [InlineData(100, 1000, "class, reported: 0.2", NotReproduced)]
    [InlineData(100, 1000, "class, reported: 0.19", Reproduced)]
    public void A_rate_is_judged_by_its_fixed_margin(int hits, int trials, string test, Verdict verdict) =>
        Assert.Equal(verdict, Rate(hits, trials, test).Verdict);

    [Fact]
    public void A_rate_above_its_margin_is_called_better() =>
        Assert.Equal("Better than reported.", Rate(900, 1000, "rate, reported: 0.5").Explanation);

    [Theory]
    [InlineData("min: 13", "Lower than the margin allows. Wind.")]
    [InlineData("max: 7", "Higher than the margin allows. Wind.")]
    [InlineData("min: 7", "")]
    public void Only_a_miss_is_explained_with_its_direction_and_cause(string test, string explanation) =>
        Assert.Equal(explanation, Claim(Data, "column: about10", $"{test}, cause: Wind.").Explanation);

    [Theory]
    [InlineData("test: order, margin: 3", "fixed margin")]
    [InlineData("test: rate", "'reported'")]
    [InlineData("reported: 3", "say what passes")]
    [InlineData("min: 2, max: 1", "nothing could pass")]
    [InlineData("min: 2, needs: other", "earlier claim")]
    public void A_claim_that_cannot_be_judged_is_refused(string test, string complaint) =>
        Assert.Contains(complaint, Assert.Throws<InputException>(() => Claim(Data, "column: zero", test)).Message);

    [Theory]
    [InlineData("min: 7", "min: 7", Reproduced)]
    [InlineData("min: 13", "min: 7", Inconclusive)]
    [InlineData("min: 13", "min: 13", NotReproduced)]
    public void A_pass_counts_only_if_the_claim_that_it_needs_is_reproduced(string first, string second, Verdict verdict) =>
        Assert.Equal(verdict, SharedHost.Run(Data + $$"""
            claims.a: { says: So, measure: &m { table: data, column: about10 }, {{first}} }
            claims.b: { says: So, measure: *m, needs: a, {{second}} }
            """).Claims[1].Verdict);

    /// <summary>Our hundred runs lie evenly from 0 to 99, so their deviation is 29.</summary>
    [Theory]
    [InlineData("10, 30, 50, 70, 90", Reproduced)]
    [InlineData("48, 49, 50, 51, 52", NotReproduced)]
    public void A_robots_scatter_is_judged_too_since_a_wide_one_suits_any_mean(string runs, Verdict verdict)
    {
        var data = Turntable
            + $"tables.data: {{ source: made up, columns: error, rows: [{string.Join(", ", Enumerable.Range(0, 100))}] }}\n";

        Assert.Equal(Reproduced, Claim(data, "column: error", $"test: robot, runs: [{runs}]").Verdict);
        Assert.Equal(verdict, Claim(data, "column: error, statistic: deviation", $"test: robot, runs: [{runs}]").Verdict);
    }

    [Fact]
    public void Claims_that_need_a_network_are_not_run_on_a_whole_model()
    {
        var claims = SharedHost.Run("vickerstaff-2005/published-network", "neuron=homing-equation", "trials=8").Claims
            .ToDictionary(claim => claim.Id, claim => claim.Verdict);

        Assert.Equal(NotRun, claims["weights-2-hold-vector"]);
        Assert.Equal(NotRun, claims["decay-offsets-leak"]);
        Assert.Equal(Inconclusive, claims["return-rate"]);
    }

    private static ClaimResult Rate(int hits, int trials, string test)
    {
        var rows = string.Join(", ", Enumerable.Range(0, trials).Select(trial => trial < hits ? "1" : "0"));
        var data = Turntable + $"tables: {{ data: {{ source: made up, columns: hit, rows: [{rows}] }} }}\n";
        return Claim(data, "column: hit, statistic: rate", $"test: {test}");
    }

    private static ClaimResult Claim(string data, string measure, string test) =>
        SharedHost.Run(data + $"claims: {{ c: {{ says: So, measure: {{ table: data, {measure} }}, {test} }} }}").Claims[0];
}
