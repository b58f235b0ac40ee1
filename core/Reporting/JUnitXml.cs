using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace PiHarness.Reporting;

/// <summary>junit.xml. Only a golden or a failed plugin turns it red: a claim that is not reproduced is a finding.</summary>
internal static class JUnitXml
{
    public static string Text(RunResult run) => Document(
        run.Seconds,
        [.. run.Problems.Select(problem => Suite(run, problem)), .. run.Scenarios.Select(scenario => Suite(run, scenario))],
        run.Notice);

    public static string Document(double seconds, IEnumerable<XElement> suites, string? notice = null)
    {
        var root = Counted("testsuites", notice is null ? "PiHarness" : $"PiHarness. {notice}", seconds, suites);

        // The schema that Jenkins checks against has no such count on the root.
        root.SetAttributeValue("skipped", null);
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{root}\n".ReplaceLineEndings("\n");
    }

    private static XElement Suite(RunResult run, ScenarioResult scenario) => Counted(
        "testsuite",
        scenario.Name,
        scenario.Seconds,
        [
            .. run.Notice is null
                ? []
                : new[]
                {
                    new XElement(
                        "properties", new XElement("property", Attribute("name", "overrides"), Attribute("value", run.Notice))),
                },
            GoldenCase(run, scenario),
            .. scenario.Claims.Select(claim => ClaimCase(scenario, claim)),
        ]);

    private static XElement Suite(RunResult run, RunProblem problem) => Counted("testsuite", problem.Subject, 0,
        [
            Case(
                problem.Subject, "checked", 0,
                Outcome(problem.IsError ? "error" : run.FailsOn(problem) ? "failure" : "skipped", problem.Message)),
        ]);

    public static XElement Counted(string tag, string name, double seconds, IEnumerable<XElement> children)
    {
        var element = new XElement(tag, Attribute("name", name), children);
        element.Add(
            new XAttribute("tests", element.Descendants("testcase").Count()),
            new XAttribute("failures", element.Descendants("failure").Count()),
            new XAttribute("errors", element.Descendants("error").Count()),
            new XAttribute("skipped", element.Descendants("skipped").Count()),
            Time(seconds));
        return element;
    }

    private static XElement GoldenCase(RunResult run, ScenarioResult scenario)
    {
        var golden = scenario.Golden;
        var again = $"To run it again: {scenario.Command}";
        var changes = golden.Changes.Select(change => $"{change.Key}: {change.Before ?? "(none)"} -> {change.After ?? "(none)"}");
        var outcome = scenario switch
        {
            { Failure: { } failure } => Outcome("error", failure, Lines([failure, again])),
            _ when run.FailsOnGolden(scenario) =>
                Outcome("failure", $"golden {golden.Status.Word()}", Lines([.. changes, golden.Advice, again])),
            { Golden.Status: GoldenStatus.Skipped } => Outcome("skipped", golden.Advice),
            _ => null,
        };
        return Case(scenario.Name, "golden", scenario.Seconds, outcome);
    }

    private static XElement ClaimCase(ScenarioResult scenario, ClaimResult claim)
    {
        var finding = Lines(
        [
            $"{claim.Verdict.Word()}: {claim.Statement}",
            $"measured {Wording.Quantity(claim.Measured, claim.Unit)}; criterion {claim.Criterion}; source {claim.Source}",
            $"basis {claim.Basis.Word()}. {claim.Revised}".Trim(),
            claim.Explanation,
        ]);
        var skipped = claim.Verdict is Verdict.NotRun or Verdict.Inconclusive ? Outcome("skipped", claim.Explanation) : null;
        return Case(scenario.Name, $"claim {claim.Id}", 0, skipped, new XElement("system-out", Legal(finding)));
    }

    public static XElement Case(string suite, string name, double seconds, params XElement?[] content) =>
        new("testcase", Attribute("classname", suite), Attribute("name", name), Time(seconds), content);

    public static XElement Outcome(string tag, string message, string detail = "") =>
        new(tag, Attribute("message", message), Legal(detail));

    private static XAttribute Attribute(string name, string text) => new(name, Legal(text));

    private static XAttribute Time(double seconds) => new("time", seconds.ToString("0.000", CultureInfo.InvariantCulture));

    private static string Lines(IEnumerable<string> lines) => string.Join('\n', lines.Where(line => line.Length > 0));

    /// <summary>XML 1.0 has no way to write most control characters, not even escaped.</summary>
    private static string Legal(string text) => string.Concat(text.EnumerateRunes()
        .Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune : Rune.ReplacementChar));
}
