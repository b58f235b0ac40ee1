using System.Xml.Linq;

namespace PiHarness.Reporting.Tests;

public class JUnitXmlTests
{
    [Theory]
    [InlineData(GoldenStatus.Match, false, "passed")]
    [InlineData(GoldenStatus.Differs, false, "failure")]
    [InlineData(GoldenStatus.Missing, false, "failure")]
    [InlineData(GoldenStatus.Skipped, false, "skipped")]
    [InlineData(GoldenStatus.Skipped, true, "failure")]
    public void The_golden_decides_whether_a_scenario_is_red(GoldenStatus status, bool required, string outcome)
    {
        var run = Runs.Of(Runs.Scenario("s") with { Golden = new(status, []) }) with { RequireGolden = required };

        Assert.Equal([outcome], Outcomes(run));
    }

    [Fact]
    public void A_failed_scenario_is_an_error() => Assert.Equal(
        ["error"],
        Outcomes(Runs.Of(Runs.Scenario("s") with { Failure = "threw", Golden = new(GoldenStatus.Missing, []) })));

    [Theory]
    [InlineData(Verdict.Reproduced, "passed")]
    [InlineData(Verdict.NotReproduced, "passed")]
    [InlineData(Verdict.Inconclusive, "skipped")]
    [InlineData(Verdict.NotRun, "skipped")]
    public void No_verdict_is_a_failure(Verdict verdict, string outcome) =>
        Assert.Equal(["passed", outcome], Outcomes(Runs.Of(Runs.Scenario("s") with { Claims = [Runs.Claim("c", verdict)] })));

    [Fact]
    public void The_totals_count_the_cases_of_all_suites()
    {
        var root = Xml(Runs.Typical);

        Assert.Equal(5, root.Elements("testsuite").Count());
        Assert.Equal([10, 2, 1], new[] { "tests", "failures", "errors" }.Select(name => (int)root.Attribute(name)!));
    }

    /// <summary>The schema of Jenkins' xUnit plugin allows these on the root, and no 'skipped'.</summary>
    [Fact]
    public void The_root_has_only_the_attributes_that_Jenkins_allows() => Assert.Empty(
        Xml(Runs.Typical).Attributes().Select(each => each.Name.LocalName)
            .Except(["name", "time", "tests", "failures", "errors"]));

    [Fact]
    public void A_failure_says_what_moved_and_how_to_run_it_again()
    {
        var failure = Xml(Runs.Of(Runs.Moved)).Descendants("failure").Single().Value;

        Assert.Contains("metric returnRate: 0.83 -> 0.76", failure);
        Assert.Contains("piharness run haferlach-2007/noise", failure);
    }

    [Fact]
    public void Characters_that_xml_forbids_are_replaced()
    {
        var suite = Xml(Runs.Saying(Runs.Hostile + "\0\u001b\uffff\ud800🐜")).Element("testsuite")!;

        Assert.Equal(Runs.Hostile + "\ufffd\ufffd\ufffd\ufffd🐜", suite.Attribute("name")!.Value);
    }

    private static XElement Xml(RunResult run) => XElement.Parse(JUnitXml.Text(run));

    private static IEnumerable<string> Outcomes(RunResult run) => Xml(run).Descendants("testcase")
        .Select(test => test.Elements().SingleOrDefault(child => child.Name != "system-out")?.Name.LocalName ?? "passed");
}
