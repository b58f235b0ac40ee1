namespace PiHarness.Studies.Scoring;

/// <summary>The scores in words, a table and a picture.</summary>
public static class ScoreBrief
{
    private const string Fitted = "*", Ours = "one-ant";

    /// <summary>With more models than this, their claims would drown the scores. The JSON has them all.</summary>
    private const int MaxModelsInDetail = 3;

    public static Brief Of(ScoreStudy study) => new(
        "Models against animals",
        Lead(study.Models[0], isAlone: study.Models.Count == 1) + Caveat(study),
        [Scores(study), .. study.Models.Count <= MaxModelsInDetail ? study.Models.Select(Claims) : [], .. Unscored(study)],
        [Picture(study)]);

    private static string Lead(ModelScore best, bool isAlone) => best.Counted == 0
        ? "No test counts for any of these models."
        : $"{best.Model} {(isAlone ? "meets" : "is most like the animals. It meets")} {Percent(best.Total)}% of what the animals "
            + $"do, in the mean over the {Wording.Count(best.Counted, "test")} that it can take and was not fitted on.";

    private static string Caveat(ScoreStudy study) => study.Models.Any(model => model.Model == Ours)
        ? $" We designed {Ours} with the built-in tests in view, so its total there is no prediction."
        : "";

    private static BriefSection Scores(ScoreStudy study)
    {
        var undecided = study.Models.SelectMany(model => model.Tests).Where(test => test.WhyNone is null)
            .SelectMany(test => test.Claims).Count(claim => claim.Verdict == Verdict.Inconclusive);
        return new("Scores, in percent")
        {
            Table =
            [
                ["model", "total", "tests", .. study.Models[0].Tests.Select(test => test.Name)],
                .. study.Models.Select(string[] (model) =>
                [
                    model.Model, Percent(model.Total), Wording.Quantity(model.Counted),
                    .. model.Tests.Select(test => Percent(test.Score) + (test.IsFitted ? Fitted : "")),
                ]),
            ],
            Text =
            [
                "A score is the share of a test's claims that the model reproduces. Its total is the mean over the tests that "
                + "count.",
                $"A test does not count if the model was fitted on it ({Fitted}), or has no score there (n/a).",
                .. undecided == 0
                    ? []
                    : new[] { $"{Wording.Count(undecided, "claim")} could not be decided, and earned nothing." },
            ],
        };
    }

    private static BriefSection Claims(ModelScore model) => new($"The claims for {model.Model}")
    {
        Table =
        [
            ["test", "claim", "measured", "passes", "verdict"],
            .. from test in model.Tests
               where test.WhyNone is null
               from claim in test.Claims
               select new[] { test.Name, claim.Id, Wording.Quantity(claim.Measured, claim.Unit), claim.Criterion,
                   claim.Verdict.Word() },
        ],
        Text =
        [
            .. from test in model.Tests
               where test.WhyNone is null
               from claim in test.Claims
               where claim.Verdict == Verdict.Inconclusive
               group claim.Id by (test.Name, claim.Reason) into same
               select $"{same.Key.Name}, {string.Join(", ", same)}: {same.Key.Reason}",
        ],
    };

    private static IEnumerable<BriefSection> Unscored(ScoreStudy study)
    {
        List<string> reasons =
        [
            .. from model in study.Models
               from test in model.Tests
               where test.WhyNone is not null
               group model.Model by (test.Name, test.WhyNone) into same
               select $"{same.Key.Name}, for {string.Join(", ", same)}: {same.Key.WhyNone}",
        ];
        return reasons is [] ? [] : [new("Tests that were not judged") { Text = reasons }];
    }

    private static GridFigure Picture(ScoreStudy study) => new(
        new($"the share of the test's claims that the model reproduces, with {Fitted} if it was fitted on them", "%"),
        [
            .. study.Models.SelectMany(model => model.Tests
                .Select(test => new GridCell(model.Model, "test", test.Name, test.Score) { Mark = test.IsFitted ? Fitted : "" })
                .Prepend(new(model.Model, "", "total", model.Total))),
        ])
    {
        Id = "scores",
        Title = "Models against animals",
        Caption = $"The total leaves out the tests that a model was fitted on ({Fitted}), and those that it cannot take (n/a).",
    };

    private static string Percent(double share) =>
        double.IsNaN(share) ? "n/a" : Wording.Quantity(Math.Round(100 * share, MidpointRounding.AwayFromZero));
}
