namespace PiHarness.Core.Tests.Host;

public sealed class FlattenTests
{
    private const string Agent = """
        step: 0.1
        body: ideal
        task: { use: waypoints, waypoints: 2, extent: 2, homingLimit: 1, grace: 1 }
        compass: cosine
        neuron: ctrnn
        metrics.m: { table: t, column: x }
        analyses.t: { use: trials, measures: x }
        network:
          cells: { L1: { tau: 0.5 }, L2: { tau: 0.5, bias: 1 }, R1: { tau: 1 }, M: { tau: 2 } }
          links:
            a: { from: compass.1, to: L1, weight: 3 }
            b: { from: compass.2, to: L1, weight: -1 }
            c: { from: compass.1, to: R1, weight: 4 }
            d: { from: compass.2, to: R1, weight: 0 }
            e: { from: L1, to: M, weight: 5 }
            f: { from: L2, to: M, weight: -4 }
            g: { from: R1, to: M, weight: -2 }
          motors: { motor.left: M, motor.right: R1 }

        """;

    [Theory]
    [InlineData("{ from: compass }", "a=1 b=1 c=2 d=2")]
    [InlineData("{ toTau: [0, 1] }", "a=1 b=1")]
    [InlineData("{ to: R* }", "c=2 d=2")]
    [InlineData("{ fromTau: [0, 9] }", "e=0.5 f=0.5")]
    public void It_gives_what_the_mean_weights_give(string flatten, string weights)
    {
        static double End(string more, params string[] sets) => SharedHost.Run(Agent + more, sets).Metrics[0].Estimate.Value;
        var flat = End($"flatten: {flatten}");

        Assert.Equal(End("", [.. weights.Split(' ').Select(set => $"network.links.{set.Replace("=", ".weight=")}")]), flat);
        Assert.NotEqual(End(""), flat);
    }

    [Fact]
    public void A_weight_or_a_time_constant_that_is_not_written_counts_at_its_default()
    {
        static double End(string agent) =>
            SharedHost.Run(agent + "flatten: { from: compass, toTau: [1, 2] }").Metrics[0].Estimate.Value;

        Assert.Equal(End(Agent), End(Agent.Replace(", weight: 0 }", " }").Replace("R1: { tau: 1 }", "R1: {}")));
    }

    [Theory]
    [InlineData(Agent, "{ from: compas }", "finds no receiver")]
    [InlineData(Agent, "{ from: R1 }", "finds no receiver")]
    [InlineData(Agent, "{ toTau: [1] }", "two time constants")]
    [InlineData(Agent, "{ fromTau: [2, 1] }", "rising order")]
    [InlineData("model: mittelstaedt\ntask: journey\n", "{ from: compass }", "needs a 'network'")]
    public void One_that_would_change_nothing_is_refused_at_its_line(string scenario, string flatten, string complaint)
    {
        var problem = Assert.Throws<InputException>(() => SharedHost.Run(scenario, $"flatten={flatten}")).Problems.Single();

        Assert.Contains(complaint, problem.Message);
        Assert.Equal(new Place($"--set flatten={flatten}"), problem.Place);
    }
}
