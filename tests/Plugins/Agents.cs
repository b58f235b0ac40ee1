namespace PiHarness.Plugins.Tests;

/// <summary>The small agents in which the tests put a plugin.</summary>
internal static class Agents
{
    /// <summary>Sam without a leak, which integrates its path exactly.</summary>
    public const string Navigator = """
        step: 0.01
        body: ideal
        compass: cosine
        sensors: { speed: speed, food: food }
        neuron: { use: sam, alpha: infinity }

        """;

    /// <summary>An agent that runs straight on at unit speed.</summary>
    public const string Runner = "step: 0.125\nbody: ideal\nneuron: straight-course\n";

    /// <summary>A cell without input gives ½, so the agent walks at ½ and turns left at half its 'turnGain'.</summary>
    public const string Circler = """
        step: 0.125
        body: ideal
        neuron: sigmoid
        network: { cells: { half: {}, other: {} }, motors: { motor.forward: half, motor.left: other } }

        """;
}
