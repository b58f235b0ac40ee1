namespace PiHarness.Cli.Tests.Studies;

/// <summary>A comparison sets like against like, and a gate passes only what it has compared.</summary>
public sealed class GateTests : IDisposable
{
    private const string WithMiss = Homing
        + "analyses.trials.measures: [returned, miss, homeDistance]\nmetrics.miss: { table: trials, column: miss }\n";

    private readonly UserFolder user = new();

    public GateTests() => user.Scenario("a", WithMiss);

    public void Dispose() => user.Dispose();

    [Fact]
    public void A_metric_without_a_direction_or_a_scenario_that_is_missing_cannot_pass()
    {
        user.Scenario("b", WithMiss);
        user.Type("run a b --seed 1 --out before");
        user.Type("run a b --set compass=positive --out after");
        user.Type("run a --seed 1 --out only-a");

        Assert.NotEqual(0, user.Type("compare before after --metric miss --fail-if-worse 2%").Code);
        Assert.NotEqual(0, user.Type("compare before only-a --fail-if-worse 2%").Code);
        user.Type("compare only-a only-a --fail-if-worse 2%").ExitsWith(0);
    }

    [Fact]
    public void Stored_champions_are_not_set_against_the_start_of_a_search()
    {
        user.Type("run vickerstaff-2003/two-way --set trials=4 --out whole");
        user.Type("run vickerstaff-2003/two-way --set trials=4 --set selection.population=9 --out start");

        user.Type("compare whole start --fail-if-worse 5%").IsRefused("only the first generations");
    }

    [Fact]
    public void Two_sides_that_never_come_home_have_both_failed() => Assert.Contains(
        "both-failed", user.Type("compare a --set lesion=[L2,R2] --set compass=positive --vary body.turnGain=140").Output);

    [Fact]
    public void Rows_that_a_filter_has_picked_pair_by_their_trial()
    {
        user.Edit(
            "scenarios/a.yaml", text => text + "metrics.reach: { table: trials, column: homeDistance, where: { returned: 1 } }");

        var table = user.Run("compare", "a", "--metric", "reach", "--vary", "body.turnGain=120").Output;

        Assert.Matches(@"body\.turnGain=120 .* 0 +\S+ +equivalent", table);
    }

    [Fact]
    public void Many_variants_on_two_trials_give_a_table() => Assert.Contains("undecided", user.Run(
        "compare", "a", "--metric", "miss", "--set", "trials=2", "--vary", "compass.noise=0.1,0.2,0.3,0.4,0.5,0.6,0.7,0.8",
        "--vary", "body.turnGain=110,120,130,140,160,170,180,190").ExitsWith(0).Output);

    [Fact]
    public void Noise_that_shrinks_with_the_step_is_said_to()
    {
        user.Scenario("noisy", """
            step: 0.1
            trials: 5
            compass: { use: cosine, noise: 0.3 }
            sensors.speed: speed
            body: ideal
            neuron: mittelstaedt
            task: { use: two-legs, first: 3, turn: 90, second: 2, homingLimit: 0 }
            analyses.trials: { use: trials, measures: readoutError }
            metrics.error: { table: trials, column: readoutError, absolute: true, better: lower }
            """);

        Assert.Contains("noiseRate", user.Run("compare", "noisy", "--vary", "step=0.01").Output);
    }
}
