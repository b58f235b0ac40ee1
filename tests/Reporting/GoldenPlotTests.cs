namespace PiHarness.Reporting.Tests;

public class GoldenPlotTests
{
    [Fact]
    public void Old_and_new_are_shown_in_their_units_with_the_real_change_first()
    {
        using var report = new WrittenReport(Runs.Of(Runs.Moved with { Name = "s" }));

        Assert.Equal(
            ["metric returnRate", "exceeds noise", "83% (81 to 85)", "76% (73 to 79)", "metric error", "within noise"],
            report.TextsIn("plots/s/golden-diff.svg").Skip(1).Take(6));
        Assert.Contains("metric returnRate,share,0.83,0.81,0.85,0.76,0.73,0.79,yes\n", report.Read("plots/s/golden-diff.csv"));
    }

    [Fact]
    public void When_only_the_digest_moved_the_plot_shows_that_the_metrics_did_not()
    {
        var golden = new GoldenCheck(GoldenStatus.Differs, [new("digest", "a", "b")]);

        using var report = new WrittenReport(Runs.Of(Runs.Moved with { Name = "s", Golden = golden }));

        Assert.Equal(2, report.TextsIn("plots/s/golden-diff.svg").Count(text => text == "76% (73 to 79)"));
        Assert.Contains("No value moved", report.Read("report.html"));
    }
}
