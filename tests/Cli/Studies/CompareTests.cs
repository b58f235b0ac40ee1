using System.Text.Json.Nodes;

namespace PiHarness.Cli.Tests.Studies;

public sealed class CompareTests : IDisposable
{
    private const string Ring = "haferlach-2007/two-stage-evolution";

    private readonly UserFolder user = new();

    public CompareTests() => user.Scenario("homing", Homing.Replace("trials: 40", "trials: 100"));

    [Fact]
    public void Each_value_is_what_run_gives_and_the_difference_is_theirs()
    {
        double Rate(params string[] sets) =>
            user.Run(["run", "homing", "--json", .. sets]).Rows[0]["metrics"]!.Number("returnRate");

        var document = Compare("homing", "--vary", "compass=cosine,positive").ExitsWith(0).Json;

        var row = Assert.Single(Rows(document));
        Assert.Equal("compass=cosine (golden)", row["baseline"]!.Text("label"));
        Assert.Equal("compass=positive", row["variant"]!.Text("label"));
        Assert.Equal(Rate("--set", "compass=positive") - Rate(), row.Number("difference"), 1e-12);
        Assert.Equal(("worse", "trial"), (row.Text("conclusion"), row.Text("sampledBy")));
        Assert.Equal("not-reproduced", Assert.Single(document["changedClaims"]!.AsArray())!.Text("after"));
    }

    [Fact]
    public void A_grid_gives_every_combination_and_all_its_pictures()
    {
        var document = Compare(
            "vickerstaff-2005/published-network", "--set", "trials=30",
            "--vary", "compass=cosine,linear", "--vary", "body.turnGain=100,200");

        Assert.Equal(4, Rows(document.ExitsWith(0).Json).Count);
        var plots = Directory.GetFiles(user["piharness-out/compare/plots/compare"], "*.png");
        Assert.Equal(
            ["differences-returnRate", "grid", "paths", "response"], plots.Select(Path.GetFileNameWithoutExtension).Order());
        Assert.Contains("| compass=linear body.turnGain=200 |", user.Read("piharness-out/compare/summary.md"));
    }

    [Fact]
    public void A_varied_key_holds_in_the_measured_variant_even_if_that_sets_it_itself()
    {
        user.Scenario("own", "extends: homing\nvariants: { noisy: { compass.noise: 3 } }");

        Assert.Equal("better", Rows(Compare("own", "--vary", "compass.noise=0.01").Json)[0].Text("conclusion"));
    }

    [Fact]
    public void A_change_that_moves_no_bit_is_equivalent_and_other_seeds_are_not_different()
    {
        Assert.Equal("equivalent", Rows(Compare("homing", "--vary", "body.turnGain=150.0").Json)[0].Text("conclusion"));
        Assert.All(Rows(Compare("homing", "--vary", "seed=2,3,4").Json), row =>
        {
            Assert.Equal("undecided", row.Text("conclusion"));
            Assert.True(row.Number("moreSeeds") >= 1);
        });
    }

    [Fact]
    public void Seeds_add_trials()
    {
        var row = Rows(Compare("homing", "--vary", "compass=linear", "--seeds", "3").Json)[0];

        Assert.Equal(300, row["variant"]!.Number("samples"));
    }

    [Fact]
    public void An_evolution_is_counted_in_replicates_and_paid_in_evaluations()
    {
        var rows = Rows(Compare(
            Ring, "--vary", "selection.population=20", "--seeds", "3", "--evaluations", "100", "--set", "trials=50",
            "--metric", "returnRate,evaluationsUsed").ExitsWith(0).Json);

        Assert.Equal(("replicate", 3), (rows[0].Text("sampledBy"), rows[0]["variant"]!.Number("samples")));
        Assert.Equal((100, 100), (rows[1]["baseline"]!.Number("value"), rows[1]["variant"]!.Number("value")));
    }

    [Fact]
    public void The_value_that_an_evolution_has_already_is_not_evolved_twice() => Assert.Contains(
        "nothing to compare", Compare("vickerstaff-2005/exp-1a", "--vary", "neuron=ctrnn").ExitsWith(2).Errors);

    [Fact]
    public void Another_part_of_the_search_takes_over_in_a_stage_that_names_its_own()
    {
        var rows = Rows(Compare(
            Ring, "--vary", "fitness=cell-count", "--seeds", "2", "--evaluations", "300", "--set", "trials=50",
            "--metric", "cells").Json);

        Assert.NotEqual(0, rows[0].Number("difference"));
    }

    [Theory]
    [InlineData("compass=positive", "5%", 1)]
    [InlineData("compass=positive", "0.05", 1)]
    [InlineData("compass=positive", "95%", 0)]
    [InlineData("seed=2", "0", 0)]
    public void The_gate_fails_only_what_is_shown_to_be_worse_by_more_than_its_margin(string vary, string margin, int code) =>
        Compare("homing", "--vary", vary, "--fail-if-worse", margin).ExitsWith(code);

    [Fact]
    public void A_variant_in_which_the_metric_has_no_value_fails_the_gate()
    {
        user.Scenario("lost", """
            extends: homing
            metrics.firstHome: { table: trials, column: trial, where: { returned: 1 }, statistic: min, better: lower }
            """);

        var outcome = Compare(
            "lost", "--vary", "body.turnGain=0.001", "--metric", "firstHome", "--seeds", "1", "--fail-if-worse", "5");

        var row = Rows(outcome.ExitsWith(1).Json)[0];
        Assert.Null(row["variant"]!["value"]);
        Assert.True((bool)row["failsGate"]!);
    }

    [Fact]
    public void Pairs_without_a_value_are_counted_in_a_note()
    {
        // An agent that never reached its beacons has no miss.
        user.Scenario("gaps", """
            extends: homing
            analyses.trials.measures: [returned, miss]
            metrics.miss: { table: trials, column: miss }
            """);

        var document = Compare("gaps", "--vary", "task.outboundLimit=1.2", "--metric", "miss").ExitsWith(0).Json;

        Assert.Contains("pairs lack a value", document["notes"]!.ToJsonString());
    }

    [Fact]
    public void A_variant_that_throws_is_shown_as_failed_and_the_others_finish()
    {
        var outcome = Compare(
            "rivals/mittelstaedt", "--set", "trials=4", "--plugins", TestPlugins.Sample,
            "--vary", "model={use: faulty, when: step},unbuildable,homing-equation");

        Assert.Equal(["failed", "failed"], Rows(outcome.ExitsWith(3).Json).Select(row => row.Text("conclusion")).Take(2));
        Assert.NotNull(Rows(outcome.Json)[2]["difference"]);
        Assert.Contains("broke in step", Rows(outcome.Json)[0]["variant"]!.Text("failure"));
    }

    [Fact]
    public void Two_folders_are_paired_by_their_samples_or_else_compared_by_their_intervals()
    {
        user.Run("run", "homing", "--out", "before");
        user.Run("run", "homing", "--out", "after", "--set", "compass=linear");
        var direct = Rows(Compare("homing", "--vary", "compass=linear").Json)[0];
        var stored = Rows(Compare("before", "after", "--fail-if-worse", "1%").ExitsWith(1).Json)[0];

        Assert.Equal(direct["interval"]!.ToJsonString(), stored["interval"]!.ToJsonString());
        Assert.Equal("equivalent", Rows(Compare("before", "before").Json)[0].Text("conclusion"));
        File.Delete(user["before/samples.json"]);
        Assert.Equal("better", Rows(Compare("after", "before").ExitsWith(0).Json)[0].Text("conclusion"));
        user.Write("before/results.json", "{\n  \"formatVersion\": 1,\n  \"scen");
        Assert.Contains("results.json:3", Compare("before", "after").ExitsWith(2).Errors);
    }

    [Fact]
    public void A_users_text_stays_text_in_the_page_and_the_summary()
    {
        Compare("homing", "--vary", "title=<b>*x*|@y</b>").ExitsWith(0);

        Assert.DoesNotContain("<b>", user.Read("piharness-out/compare/report.html"));
        Assert.Contains(@"\<b\>\*x\*\|@&#8203;y", user.Read("piharness-out/compare/summary.md"));
    }

    [Theory]
    [InlineData("homing", "--vary KEY=A,B")]
    [InlineData("homing --vary compass", "KEY=A,B")]
    [InlineData("homing --vary compass=linear,", "KEY=A,B")]
    [InlineData("homing --vary compass=linaer", "Did you mean 'linear'?")]
    [InlineData("homing --vary compas=linear", "Did you mean 'compass'?")]
    [InlineData("homing --vary compass=cosine", "nothing to compare")]
    [InlineData("homing --vary step=1 --vary step=2", "varied twice")]
    [InlineData("homing --vary compass=linear --metric returnRat", "Did you mean 'returnRate'?")]
    [InlineData("homing --vary compass=linear --seeds 0", "--seeds")]
    [InlineData("homing --vary compass=linear --evaluations 10", "evolves nothing")]
    [InlineData("homing --vary compass=linear --fail-if-worse 5", "Did you mean 5%?")]
    [InlineData("vickerstaff-2005/l-routes --vary step=0.1 --fail-if-worse 1", "--better")]
    [InlineData("homing --vary compass=linear --fail-if-worse 1% --better neither", "higher or lower")]
    [InlineData("before after --seeds 5", "--seeds: two folders")]
    [InlineData("before after --set trials=3", "--set: two folders")]
    [InlineData("before after --tier full", "--tier: two folders")]
    [InlineData("scenarios scenarios", "no results.json")]
    public void Bad_input_is_named(string arguments, string complaint) =>
        Assert.Contains(complaint, Compare(arguments.Split(' ')).ExitsWith(2).Errors);

    public void Dispose() => user.Dispose();

    private static List<JsonNode> Rows(JsonNode document) => [.. document["comparisons"]!.AsArray().Select(row => row!)];

    private Outcome Compare(params string[] arguments) => user.Run(["compare", .. arguments, "--json"]);
}
