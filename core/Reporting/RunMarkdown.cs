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
                .. view.Problems.Select(string[] (problem) => [problem.Subject, problem.Message, ""]),
            ],
        };
        var claims = run.Claims.ByBasis().ConvertAll(same => new BriefSection(view.IsLabelled ? same.Key.Title() : "Claims")
        {
            Table =
            [
                ["source", .. view.Leading.Tallies.Select(tally => tally.Verdict.Words)],
                .. from paper in view.Papers
                   from basis in paper.Bases
                   where basis.Word == same.Key.Word()
                   select (string[])[paper.Title, .. basis.Tallies.Select(tally => Wording.Quantity(tally.Count))],
            ],
        });
        BriefSection doubts = new("Not checked")
        {
            Table =
            [
                ["scenario", "why"],
                .. from scenario in run.Scenarios
                   let unjudged = from claim in scenario.Claims
                                  where claim.Verdict == Verdict.NotRun
                                  group claim.Id by claim.Reason into same
                                  select $"Not run: {string.Join(", ", same)}. {same.Key}"
                   from why in scenario.Doubts.Concat(unjudged)
                   select new[] { scenario.Name, why },
            ],
        };
        var outcome = problems.Table.Count > 1 ? Wording.Count(problems.Table.Count - 1, "problem")
            : run.Notice is not null ? "a run with changes"
            : doubts.Table.Count > 1 ? "not everything could be checked"
            : "all is well";
        var sections = new[] { problems, doubts }.Where(section => section.Table.Count > 1).Concat(claims);
        return Markdown.Of(
            new($"PiHarness: {outcome}", $"{view.Facts}. Goldens: {view.Goldens}.", [.. sections], []) { Notice = run.Notice });
    }

    private static string Cause(ScenarioResult scenario) =>
        scenario.Failure ?? string.Join(", ", scenario.Golden.Changes.Select(change => change.Key));
}
