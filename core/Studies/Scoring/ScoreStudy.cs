using System.Text.Json.Nodes;
using PiHarness.Studies.Predicting;
using static PiHarness.Results.Json;

namespace PiHarness.Studies.Scoring;

/// <summary>Puts models through every scenario under <c>animals/</c>, each with one set of parameters for all of them.</summary>
/// <param name="Models">The best comes first.</param>
/// <param name="Results">Of the scenarios that could be run.</param>
public sealed record ScoreStudy(IReadOnlyList<ModelScore> Models, IReadOnlyList<ScenarioResult> Results)
{
    private const string Folder = "animals/";

    /// <summary>The changes that made no difference in any test.</summary>
    public IReadOnlyList<Field> WithoutEffect { get; private init; } = [];

    /// <param name="fittedOn">Tests to whose data the user has fitted all these models.</param>
    public static ScoreStudy Run(
        Harness harness, IReadOnlyList<Model> models, Overrides overrides, IReadOnlyList<Scalar> fittedOn,
        Func<IReadOnlyList<Request>, RunResult> run, CancellationToken cancellation)
    {
        var tests = harness.Workspace.Select([$"{Folder}*"]);
        string Named(Scalar test) =>
            tests.Select(file => file.Name).FirstOrDefault(name => name == test.Text || name == Folder + test.Text)
            ?? throw test.Place.Error(Spelling.Unknown("test", test.Text, tests.Select(file => file.Name[Folder.Length..])));
        var fitted =
            models.ToDictionary(model => model, model => FittedOn(model, harness).Concat(fittedOn).Select(Named).ToList());
        Request RequestOf(Model model, ScenarioFile test) => new(
            test, overrides with { Sets = [new(model.Name.Place, Host.Scenarios.Models.Key, model.Name), .. model.Changes] })
        {
            Label = model.Name.Text,
            MayNotApply = true,
            NeedsChangesMet = false,
        };

        var whole = run([.. from model in models from test in tests select RequestOf(model, test)]);
        var results = whole.Scenarios.ToDictionary(result => result.Name);
        var scores = from model in models
                     select new ModelScore(model.Name.Text,
                     [
                         .. from test in tests
                            let name = RequestOf(model, test).Name
                            select TestScore.Of(
                                test.Name, fitted[model].Contains(test.Name), results.GetValueOrDefault(name),
                                whole.Misfits.GetValueOrDefault(name)),
                     ]);
        bool Matters(Field set) => models.Where(model => model.Changes.Contains(set))
            .SelectMany(model => tests.Select(test => RequestOf(model, test) with { NeedsChangesMet = true }))
            .Where(request => results.GetValueOrDefault(request.Name) is { Failure: null })
            .Any(request => !harness.WithoutEffect(harness.Loader.Load(request), cancellation).Contains(set));
        return new([.. scores.OrderByDescending(score => score.Total)], whole.Scenarios)
        {
            WithoutEffect = [.. overrides.Sets.Where(set => !Matters(set))],
        };
    }

    /// <summary>score.json. Scripts rely on it: add fields, but never rename one.</summary>
    public JsonArray Json() => List(Models, model => new JsonObject
    {
        ["model"] = model.Model,
        ["score"] = Number(model.Total),
        ["tests"] = List(model.Tests, test => new JsonObject
        {
            ["id"] = test.Id,
            ["score"] = Number(test.Score),
            ["fitted"] = test.IsFitted,
            ["reason"] = test.WhyNone,
            ["claims"] = List(test.Claims, claim => new JsonObject
            {
                ["id"] = claim.Id,
                ["verdict"] = claim.Verdict.Word(),
                ["measured"] = Number(claim.Measured.Value),
                ["criterion"] = claim.Criterion,
            }),
        }),
    });

    /// <summary>
    /// A default that was fitted stays marked when it is set anew, since the new value may have been fitted too.
    /// </summary>
    private static IEnumerable<Scalar> FittedOn(Model model, Harness harness) => model.Parameters
        .SelectMany(parameter => parameter.FittedOn?.Split(',', StringSplitOptions.TrimEntries) ?? [])
        .Select(test => new Scalar(new($"FittedOn of '{model.Name.Text}'"), test))
        .Concat(harness.Loader.Models.FittedOn(model.Name.Text));
}
