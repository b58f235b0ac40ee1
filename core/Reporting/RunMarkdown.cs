using PiHarness.Reporting.Briefs;
using PiHarness.Reporting.Page;

namespace PiHarness.Reporting;

/// <summary>summary.md: a run in a few lines, for the page of a CI job.</summary>
public static class RunMarkdown
{
    public static string Text(RunResult run)
    {
        var view = new RunView(run);
        BriefSection problems = new("Problems")
        {
            Table =
            [
                ["scenario", "problem", "what changed"],
                .. view.Troubled.Select(string[] (scenario) => [scenario.Result.Name, scenario.Problem, Cause(scenario.Result)]),
            ],
        };
        BriefSection claims = new("Claims")
        {
            Table = [["source", .. view.Tallies.Select(tally => tally.Verdict.Words)], .. view.Papers.Select(Row)],
        };
        var outcome = view.Troubled.Count == 0 ? "all is well" : Wording.Count(view.Troubled.Count, "problem");
        var lead = $"{view.Facts}. Goldens: {view.Goldens}.";
        return Markdown.Of(new($"PiHarness: {outcome}", lead, view.Troubled.Count == 0 ? [claims] : [problems, claims], []));
    }

    private static string[] Row(PaperView paper) =>
        [paper.Title, .. Tally.Of(paper.Scenarios).Select(tally => Wording.Quantity(tally.Count))];

    private static string Cause(ScenarioResult scenario) =>
        scenario.Failure ?? string.Join(", ", scenario.Golden.Changes.Select(change => change.Key));
}
