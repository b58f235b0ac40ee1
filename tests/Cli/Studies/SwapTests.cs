using System.Text.Json.Nodes;

namespace PiHarness.Cli.Tests.Studies;

/// <summary>One change across several scenarios.</summary>
public sealed class SwapTests : IDisposable
{
    private const string Published = """
        extends: vickerstaff-2005/_agent
        trials: 40
        analyses: { trials: trials }
        metrics.returnRate: { table: trials, column: returned, statistic: rate, where: { variant: plain } }
        variants: { plain: {}, own: { compass: cosine } }
        claims:
          homes: { says: Most return., measure: returnRate, min: 0.5 }
          always: { says: All return., measure: returnRate, min: 0.999 }
          own: { says: Most return., measure: { table: trials, column: returned, where: { variant: own } }, min: 0.5 }
        """;

    private const string Unfit = "vickerstaff-2005/homing-equation";

    private readonly UserFolder user = new();

    public SwapTests() => user.Scenario("pair/a", Published);

    public void Dispose() => user.Dispose();

    [Fact]
    public void A_compass_that_ruins_homing_changes_even_the_claim_that_had_missed_and_fails_the_gate()
    {
        user.Type("golden accept pair/a");

        var swap = user.Type("compare pair/* --vary compass=positive --fail-if-worse 5% --json").ExitsWith(1);

        Assert.Equal(["homes changed", "always changed", "own not-exercised"], Outcomes(swap, "pair/a"));
        Assert.Equal("differs", swap.Json["goldens"]![0]!.Text("golden"));
        Assert.Contains("will take about", swap.Errors);
        Assert.Contains(
            "pair/a,own,not exercised", user.Read(Directory.GetFiles(user.Root, "claims-1.csv", SearchOption.AllDirectories)[0]));
    }

    [Fact]
    public void A_cell_with_the_same_equation_keeps_every_claim_and_the_golden()
    {
        user.Scenario("pair/b", Plain);
        user.Type("golden accept pair/b");

        var swap = user.Type($"compare pair/b {Unfit} --vary neuron=modctrnn --fail-if-worse 5% --json").ExitsWith(0);

        Assert.Equal(["active kept"], Outcomes(swap, "pair/b"));
        Assert.Equal(["matches", "not-checked"], swap.Json["goldens"]!.AsArray().Select(row => row!.Text("golden")));
        Assert.All(Rows(swap, Unfit), row => Assert.Equal("not-applicable", row.Text("outcome")));
        Assert.Contains("needs a 'network'", Rows(swap, Unfit).First().Text("reason"));
    }

    [Fact]
    public void Rates_that_agree_because_nobody_comes_home_are_not_kept()
    {
        user.Scenario("pair/a", Published.Replace("own: { compass: cosine }", "own: {}").Replace("min: 0.999", "max: 1"));

        var swap = user.Type("compare pair/* --vary compass=positive --json");

        Assert.Contains("always changed", Outcomes(swap, "pair/a"));
        Assert.Equal("reproduced", Rows(swap, "pair/a").ElementAt(1).Text("after"));
    }

    [Fact]
    public void A_gate_does_not_pass_a_variant_that_nothing_has_met()
    {
        user.Scenario("pair/a", Published.Replace("plain: {}", "plain: { compass: cosine }"));

        Assert.Contains(
            "nothing is known", user.Type("compare pair/* --vary compass=positive --fail-if-worse 5%").ExitsWith(1).Output);
    }

    [Fact]
    public void Run_leaves_out_what_cannot_take_a_change_and_refuses_a_change_that_nothing_can_take()
    {
        user.Scenario("pair/b", Plain);

        var run = user.Type($"run pair/b {Unfit} --set neuron=modctrnn --json").ExitsWith(0);

        Assert.Equal(["pair/b"], run.Column("name"));
        Assert.Equal(Unfit, run.Json["problems"]![0]!.Text("subject"));
        Assert.Contains(
            run.Rows[0]["plugins"]!.AsArray(), plugin => plugin!.Text("name") == "modctrnn" && plugin!.Text("hash") != "");
        user.Type($"run pair/b {Unfit} --set neuron=modctrn").IsRefused("modctrnn");
        user.Type($"compare pair/b {Unfit} --vary neuron=modctrn").IsRefused("modctrnn");
    }

    [Fact]
    public void Another_selection_gets_the_same_budget_as_the_baseline()
    {
        const string Swap = "compare pair/a haferlach-2007/cosine-pair --vary selection=elitist-truncation --set trials=8";

        var output = user.Type($"{Swap} --evaluations 60 --seeds 1").ExitsWith(0).Output;

        Assert.Contains("afresh on both sides, with up to 60 evaluations", output);
        user.Type($"{Swap} --evaluations 60 --no-evolutions").IsRefused("--evaluations");
    }

    [Fact]
    public void Two_searches_that_are_too_short_to_home_say_nothing_though_stored_champions_stand_beside_them()
    {
        const string Scenario = "vickerstaff-2005/exp-2a";

        var swap = user.Type($"compare {Scenario} pair/a --vary selection=replace-worst --evaluations 60 --seeds 1 --json");

        Assert.Contains("class not-exercised", Outcomes(swap, Scenario));
        Assert.Contains("printed-class not-exercised", Outcomes(swap, Scenario));
    }

    private static string Plain => """
        step: 0.01
        trials: 8
        task: { use: turntable, steps: 20 }
        body: ideal
        compass: cosine
        neuron: ctrnn
        network: { cells: { N: {} }, links: { L: { from: compass.1, to: N, weight: 1 } }, motors: {} }
        analyses.course: { use: trace, signals: [N] }
        claims.active: { says: The cell is active., measure: { table: course, column: N }, min: 0.1 }
        """;

    private static IEnumerable<JsonNode> Rows(Outcome swap, string scenario) =>
        swap.Json["matrix"]!.AsArray().OfType<JsonNode>().Where(row => row.Text("scenario") == scenario);

    private static IEnumerable<string> Outcomes(Outcome swap, string scenario) =>
        Rows(swap, scenario).Select(row => $"{row.Text("claim")} {row.Text("outcome")}");
}
