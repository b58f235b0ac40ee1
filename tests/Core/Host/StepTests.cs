namespace PiHarness.Core.Tests.Host;

/// <summary>What comes of Euler's step, and not of the model, decides nothing.</summary>
public sealed class StepTests
{
    /// <summary>Its time constant is three steps, but its own inhibition makes it eleven times as fast.</summary>
    private const string Inhibited = """
        step: 0.01
        sensors.speed: speed
        body: { use: ideal, constantSpeed: true }
        task: { use: two-legs, first: 2, homingLimit: 0 }
        neuron: ctrnn
        network:
          cells: { A: { tau: 0.03, v0: 0.1 } }
          links: { drive: { from: speed, to: A, weight: 20 }, self: { from: A, to: A, weight: -40 } }
          motors: {}
        analyses.trace: { use: trace, signals: [time, A], every: 1 }
        claims.swings: { says: It oscillates.,
          measure: { table: trace, column: A, statistic: range, where: { time: 1..2 } }, min: 0.1 }

        """;

    [Fact]
    public void A_swing_that_the_weights_make_of_the_step_passes_no_claim()
    {
        var result = SharedHost.Run(Inhibited);

        Assert.InRange(result.Claims[0].Measured.Value, 0.1, 1);
        Assert.Equal(Verdict.Inconclusive, result.Claims[0].Verdict);
        Assert.Contains("is unstable", Assert.Single(result.Doubts));
    }

    [Fact]
    public void At_a_step_that_is_fine_enough_the_claim_is_judged()
    {
        var result = SharedHost.Run(Inhibited.Replace("step: 0.01", "step: 0.001"));

        Assert.Equal(Verdict.NotReproduced, result.Claims[0].Verdict);
        Assert.Empty(result.Doubts);
    }

    [Fact]
    public void A_network_that_fails_only_at_a_long_step_is_not_shown_to_fail() => Assert.Equal(
        Verdict.Inconclusive, SharedHost.Run(Homing.Replace("min: 0.5", "max: 0.5") + "step: 0.05").Claims[0].Verdict);

    [Fact]
    public void A_swing_in_a_task_that_counts_its_time_in_steps_is_the_models_own() => Assert.Empty(SharedHost.Run("""
        step: 1
        trials: 4
        body: inertial
        task: flight
        neuron: ctrnn
        network: { cells: { A: { tau: 1, bias: 5 } }, links: { self: { from: A, to: A, weight: -10 } }, motors: {} }
        """).Doubts);

    [Fact]
    public void A_time_that_becomes_a_whole_step_is_said_to() => Assert.Contains(
        SharedHost.Run(
            "step: 1\nbody: ideal\nneuron: straight-course\ntask: { use: two-legs, first: 3.3, homingLimit: 0, grace: 0.2 }")
            .Notes,
        note => note.Contains("grace", StringComparison.Ordinal));
}
