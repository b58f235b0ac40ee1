namespace PiHarness.Tests.Support;

/// <summary>The scenarios on which tests in several projects build.</summary>
internal static class SmallScenarios
{
    /// <summary>Three lines, the least that runs.</summary>
    public const string Turntable = "step: 1\nbody: ideal\ntask: turntable\n";

    /// <summary>A few noisy trials of the 2005 network, with a metric and a claim.</summary>
    public const string Homing = """
        extends: vickerstaff-2005/_agent
        trials: 40
        analyses: { trials: { use: trials } }
        metrics: { returnRate: { table: trials, column: returned, statistic: rate } }
        claims: { homes: { says: Most agents return., measure: returnRate, min: 0.5 } }

        """;

    /// <summary>An agent to evolve on a short track. It lacks a selection, and an evolution with the ranges below.</summary>
    public const string TrackAgent = """
        step: 0.5
        trials: 8
        task: { use: track, nearest: 2, farthest: 6, limit: 1.5, grace: 5 }
        body: particle
        sensors: { speed: { use: speed, noise: 0.01 }, food: food }
        neuron: ctrnn-with-gain
        encoding: { use: neuron-list, neurons: 3, inputs: 3, mutationRate: 0.2 }
        fitness: signalling-accuracy

        """;

    public const string TrackRanges = "{ weight: [-5, 5], bias: [-2, 2], v0: [-1, 1], tau: [1, 50], gain: [0.5, 5] }";
}
