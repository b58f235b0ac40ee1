namespace PiHarness.Cli.Tests.Commands;

/// <summary>A result with changes is never taken for that of the scenario, or of its paper.</summary>
public sealed class OverrideTests : IDisposable
{
    private const string TwoVariants = Homing + """
        variants: { plain: {}, own: { compass: linear } }
        metrics.returnRate.where: { variant: plain }
        claims.own: { says: So., measure: { table: trials, column: returned, where: { variant: own } }, min: 0 }
        """;

    private readonly UserFolder user = new();

    public void Dispose() => user.Dispose();

    [Fact]
    public void The_change_stands_at_the_top_of_every_output_and_is_no_longer_stated_by_the_paper()
    {
        const string Change = "task.nestRadius=0.2";

        var run = user.Run("run", "vickerstaff-2005/published-network", "--set", Change, "--set", "trials=8");

        Assert.Contains(Change, run.Output.Split('\n')[0]);
        Assert.All(
            ["summary.md", "results.json", "junit.xml"], file =>
                Assert.InRange(user.Read($"piharness-out/{file}").IndexOf(Change, StringComparison.Ordinal), 0, 500));
        Assert.Contains(Change, user.Read("piharness-out/report.html").Split("<h2")[0]);
        var readings =
            System.Text.Json.Nodes.JsonNode.Parse(user.Read("piharness-out/results.json"))!["scenarios"]![0]!["readings"]!;
        Assert.DoesNotContain(
            readings.AsArray(), reading => reading!.Text("value").Contains("0.2") && reading!.Text("status") == "stated");
    }

    [Fact]
    public void A_changed_baseline_is_not_called_golden()
    {
        user.Scenario("s", Homing);

        Assert.DoesNotContain(
            "golden", user.Run("compare", "s", "--set", "task.nestRadius=0.2", "--vary", "compass=linear").Output);
    }

    [Fact]
    public void A_claim_whose_trials_never_met_the_change_is_not_judged()
    {
        user.Scenario("s", TwoVariants);

        var claims = user.Type("run s --set compass=rectified").Rows[0]["claims"]!.AsArray();

        Assert.NotEqual("not-run", claims[0]!.Text("verdict"));
        Assert.Equal("not-run", claims[1]!.Text("verdict"));
        Assert.Contains("never met compass=rectified", user.Read("piharness-out/summary.md"));
    }

    [Theory]
    [InlineData(Homing + "variants: { a: { body.turnGain: 100 }, b: { body.turnGain: 90 } }", "body.turnGain=50")]
    [InlineData("model: straight-course\ncompass: cosine\ntask: { use: journey, length: 2 }", "compass.directions=[0,90]")]
    public void A_change_that_changes_nothing_says_so(string scenario, string change)
    {
        user.Scenario("s", scenario);

        Assert.Contains("changed nothing", user.Type($"run s --set {change}").Field("notes"));
    }

    [Fact]
    public void A_labs_own_claims_are_not_credited_to_the_paper_that_it_builds_on()
    {
        user.Scenario("s", Homing);

        Assert.Equal("", user.Type("run s").Field("paper"));
    }
}
