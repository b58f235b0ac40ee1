namespace PiHarness.Cli.Tests.Commands;

public sealed class EmptyResultTests
{
    [Fact]
    public void An_agent_that_never_moves_has_a_finite_miss_and_the_report_says_what_had_no_data()
    {
        using var user = new UserFolder();
        user.Scenario("still", """
            step: 0.1
            trials: 8
            compass: cosine
            neuron: mittelstaedt
            body: { use: ideal, maxSpeed: 0 }
            task: { use: beacons }
            analyses.trials: { use: trials, measures: [returned, x, time] }
            metrics:
              returnRate: { table: trials, column: returned, statistic: rate }
              moved: { table: trials, column: x }
              homingTime: { table: trials, column: time, where: { returned: 1 } }
            figures:
              zero: { title: Zeros on a log axis, table: trials, x: trial, y: x, logY: true }
              none: { title: Those that returned, table: trials, x: trial, y: time, where: { returned: 1 } }
            """);
        user.Run("golden", "accept", "still").ExitsWith(0);

        var metrics = user.Run("run", "still", "--json").ExitsWith(0).Rows[0]["metrics"]!;

        Assert.Equal((0, 0, null), (metrics.Number("returnRate"), metrics.Number("moved"), metrics["homingTime"]));
        Assert.Contains("metric homingTime: n/a", user.Read(UserFolder.GoldenOf("still")));
        Assert.Contains("n/a", user.Read("piharness-out/report.html"));
        Assert.Contains("a log axis cannot show", user.Read("piharness-out/plots/still/zero.svg"));
        Assert.Matches("(?i)no data", user.Read("piharness-out/plots/still/none.svg"));
    }
}
