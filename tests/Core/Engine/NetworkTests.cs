namespace PiHarness.Core.Tests.Engine;

public sealed class NetworkTests
{
    private const string Chain = Turntable + """
        sensors: { one: { use: speed, low: -1, high: 0 } }
        neuron: sum
        network:
          cells: { A: {}, B: {} }
          links: { in: { from: one, to: A, weight: 2 }, on: { from: A, to: B, weight: 3 } }
          motors: {}
        """;

    [Fact]
    public void A_cell_sees_the_last_step_of_its_own_layer() => Assert.Equal([0, 6, 6], Output());

    [Fact]
    public void A_cell_sees_this_step_of_a_lower_layer() => Assert.Equal([6, 6, 6], Output("network.cells.B.layer=5"));

    [Fact]
    public void A_value_set_on_the_neuron_overrides_the_network() => Assert.Equal([0, 25, 25], Output("neuron.weight=5"));

    [Fact]
    public void Output_noise_is_uniform_within_its_width() => Sampling.AssertFollows(
        output => (output - 1.75) / 0.5, ExperimentOf(Chain, "outputNoise=0.25", "task.steps=20000").Traces(1, "A")[0]["A"]);

    [Fact]
    public void State_noise_is_uniform_over_the_trials() => Sampling.AssertFollows(
        start => start + 0.5,
        ExperimentOf(Chain, "neuron=ctrnn", "stateNoise=0.5", "task.steps=1").Traces(5000, "A.v0")
            .Select(trial => trial["A.v0"][0]));

    [Fact]
    public void A_lesion_takes_all_that_hangs_from_it() => Assert.Equal(
        ["L1", "R1", "R2", "L3", "L4", "L5", "L6", "R6"],
        ExperimentOf(Loops.Agent2005).Network!.Without(["L2"]).Links.Select(link => link.Name));

    [Fact]
    public void A_sparse_trace_ends_on_the_last_step() => Assert.Equal(
        [4, 8, 10],
        SharedHost.Tabulate(Turntable + "analyses: { t: { use: trace, signals: time, every: 4 } }", "t", "task.steps=10")
            .Numbers("time"));

    private static double[] Output(params string[] sets) => ExperimentOf(Chain, sets).Traces(1, "B")[0]["B"][..3];
}
