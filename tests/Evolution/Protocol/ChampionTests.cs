using System.Globalization;
using System.Text.RegularExpressions;
using PiHarness.Cli;

namespace PiHarness.Evolution.Tests.Protocol;

/// <summary>How a champion is picked, written and accepted.</summary>
public sealed class ChampionTests : IDisposable
{
    private readonly UserFolder _user = TrackFolder.New();

    public void Dispose() => _user.Dispose();

    [Fact]
    public void Breeding_checking_picking_and_testing_each_have_trials_of_their_own()
    {
        var run = _user.With(
            "a",
            "fitness: food-distance",
            "evolution: { generations: 1, trials: 8 }",
            "metrics: { bred: { table: progress, column: bestFitness }, checked: { table: progress, column: fitness }, "
                + "tested: { table: trials, column: fitness } }")
            .Type("run a --tier full --out out");

        double[] scores = [run.Metric("bred"), run.Metric("checked"), PickOf(1).Fitness, run.Metric("tested")];
        Assert.Equal(4, scores.DistinctBy(score => Math.Round(score, 4)).Count());
    }

    [Fact]
    public void Every_replicate_leaves_its_own_champion_and_the_best_is_that_of_the_picking_trials()
    {
        const string Metrics = "metrics: { best: { table: champions, column: replicate, where: { best: 1 } } }";
        var run = _user.With("a", "evolution.replicates: 6", Metrics).Type("run a --tier full --out out");

        Assert.Equal(6, Enumerable.Range(1, 6).Select(PickOf).Distinct().Count());
        Assert.Equal(
            Enumerable.Range(1, 6).MaxBy(replicate => (PickOf(replicate).Success, PickOf(replicate).Fitness)),
            run.Metric("best"));
    }

    [Theory]
    [InlineData("marker", "memory")]
    [InlineData("symmetric-template", "hebbian")]
    [InlineData("{ use: bilateral-links, evolveCompass: true, newWeight: 2 }", "modctrnn")]
    [InlineData("neuron-list", "adapting")]
    public void A_stored_champion_comes_back_with_the_very_same_behaviour(string encoding, string neuron)
    {
        const string Evolution = "evolution: { generations: 4, prefix: 1, checkEvery: 1 }";
        _user.With("a", $"encoding: {encoding}", $"neuron: {neuron}", "trials: 5", Evolution, """
            analyses: { trials: { use: trials, measures: [fitness] } }
            variants: { "Odd: name #1": {} }
            metrics:
              tested: { table: trials, column: fitness }
              history: { table: progress, column: medianFitness }
              evaluations: { table: champions, column: evaluations }
            """).Edit("scenarios/_track.yaml", _ => OnPlane.Replace("[60, 180, 300]", "[60, 120, 240, 300]"));
        var evolved = _user.Type("run a --tier full --out out");
        _user.Type("champions accept out");

        var stored = _user.Type("run a --out quick");

        Assert.Equal(evolved.Field("metrics"), stored.Field("metrics"));
        Assert.Contains("1 stored champion", stored.Field("notes"));
    }

    [Fact]
    public void Accepting_copies_the_champions_beside_their_scenario_which_a_run_never_does()
    {
        _user.With("paper/a", "evolution.replicates: 2").Type("run paper/a --tier full --out out");
        var written = _user.Read("out/champions/paper/a/default-2.yaml");
        Assert.False(Directory.Exists(_user["scenarios/paper/_champions"]));

        Assert.Equal((int)ExitCode.Fine, _user.Type("champions accept out").Code);

        Assert.Equal(["default-1.yaml", "default-2.yaml"], _user.FilesIn("scenarios/paper/_champions/a"));
        Assert.Equal(written, _user.Read("scenarios/paper/_champions/a/default-2.yaml"));
        Assert.Equal(written, _user.Read("out/champions/paper/a/default-2.yaml"));
    }

    [Theory]
    [InlineData("--tier quick", "there are no champions here")]
    [InlineData("--tier full --set body.gusts=0", "was evolved with --set")]
    public void A_run_that_is_not_the_scenarios_own_is_not_accepted(string options, string reason)
    {
        _user.With("a").Type($"run a --out out {options}");

        _user.Type("champions accept out").IsRefused(reason);
    }

    [Fact]
    public void One_damaged_champion_keeps_all_from_being_accepted()
    {
        _user.With("a", "evolution.replicates: 2").Type("run a --tier full --out out");
        _user.Edit("out/champions/a/default-2.yaml", text => text.Replace("- motors ", "- motors x", StringComparison.Ordinal));

        _user.Type("champions accept out").IsRefused("default-2.yaml:", "should hold numbers");

        Assert.False(Directory.Exists(_user["scenarios/_champions"]));
    }

    [Fact]
    public void A_champion_that_lacks_what_a_lesion_names_fails_its_own_scenario_alone()
    {
        _user.With("a", "fitness: cell-count", "evolution: { prune: 0, success: foodDistance }", "lesion: [w1]").With("b");

        var run = _user.Type("run a b");

        Assert.Contains("a.yaml:5: unknown cell, link or port 'w1'", $"{run.Rows[0]["failure"]}");
        Assert.Null(run.Rows[1]["failure"]);
    }

    private Score PickOf(int replicate)
    {
        var champion = _user.Read(FormattableString.Invariant($"out/champions/a/default-{replicate}.yaml"));
        var pick = Regex.Match(champion, @"pick: ""?(\S+) ([^\s""]+)").Groups;
        return new(
            double.Parse(pick[1].Value, CultureInfo.InvariantCulture), double.Parse(pick[2].Value, CultureInfo.InvariantCulture));
    }
}
