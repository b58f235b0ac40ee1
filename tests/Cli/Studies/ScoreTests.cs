using System.Text.Json.Nodes;

namespace PiHarness.Cli.Tests.Studies;

public sealed class ScoreTests : IDisposable
{
    private readonly UserFolder _user = new();

    [Fact]
    public void A_total_is_the_mean_over_the_tests_that_a_model_can_take_and_was_not_fitted_on()
    {
        _user.Write("scenarios/_models/blind.yaml", """
            step: 0.1
            body: ideal
            compass: cosine
            sensors.speed: speed
            neuron: { use: mittelstaedt, gain: 5 }
            fittedOn: cue
            """);
        _user.Write("scenarios/animals/cut.yaml", """
            formatVersion: 1
            extends: animals/_test
            variants.cut.protocol: [walk: 1, lesion: speed, release: 1]
            analyses.trials: { use: trials, variants: cut }
            claims.runs: { says: It runs., measure: { table: trials, column: runLength }, min: 0 }
            """);

        var outcome =
            _user.Run("score", "--model", "blind", "--fitted-on", "animals/food", "--set", "trials=4", "--json").ExitsWith(0);

        var model = Assert.Single(JsonNode.Parse(outcome.Output)!.AsArray())!;
        var tests = model["tests"]!.AsArray().ToDictionary(test => ((string)test!["id"]!)["animals/".Length..], test => test!);
        double? Score(string test) => (double?)tests[test]["score"];
        Assert.Equal(13, tests.Count);
        Assert.Equal(["cue", "food"], tests.Where(test => (bool)test.Value["fitted"]!).Select(test => test.Key));
        Assert.Contains("not applicable", (string)tests["cut"]["reason"]!);

        // An exact integrator follows a cue and rounds a barrier, but counts a hill's whole length, and never stops short.
        Assert.Equal([null, 1, 1, 0, 0], new[] { "cut", "cue", "detour", "hills", "undershoot" }.Select(Score));
        Assert.Equal(tests.Keys.Except(["cue", "food", "cut"]).Average(Score)!.Value, (double)model["score"]!, 1e-12);
    }

    [Theory]
    [InlineData("--fitted-on", "turn", "turns")]
    [InlineData("--model", "one-aunt", "one-ant")]
    public void A_mistyped_name_gets_the_nearest_right_one(string option, string name, string right) =>
        Assert.Contains(right, _user.Run("score", option, name).ExitsWith(2).Errors);

    [Fact]
    public void Another_models_results_cannot_take_a_models_name() =>
        _user.Run("score", "--model", "sam", "--set", "model=mittelstaedt").IsRefused("--model");

    [Fact]
    public void A_change_that_no_test_feels_is_named_and_a_fitted_test_keeps_its_mark()
    {
        var outcome = _user.Run(
            "score", "--model", "sam", "--set", "trials=2", "--set", "protocol.hlod=5", "--set", "model.alpha=9",
            "--figure-width", "120", "--relabel", "total=All").ExitsWith(0);

        Assert.Contains("protocol.hlod=5 changed nothing", outcome.Output);
        Assert.DoesNotContain("alpha=9 changed nothing", outcome.Output);
        var figure = Directory.GetFiles(_user["piharness-out/score/figures"], "*.svg", SearchOption.AllDirectories).Single();
        Assert.Matches(@"\d\*", File.ReadAllText(figure));
    }

    [Fact]
    public void A_test_in_which_a_model_fails_scores_0_and_one_that_it_cannot_take_does_not_count()
    {
        var score = new PiHarness.Studies.Scoring.ModelScore("m",
        [
            new("a", IsFitted: false, [], "It gave NaN.") { HasFailed = true },
            new("b", IsFitted: false, [], "It cannot take a step."),
        ]);

        Assert.Equal((0, 1), (score.Total, score.Counted));
    }

    public void Dispose() => _user.Dispose();
}
