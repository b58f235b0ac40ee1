using System.Text.Json.Nodes;

namespace PiHarness.Plugins.Tests.Neurons;

/// <summary>Against Brian2's output. brian2_values.py gives the method.</summary>
public sealed class TextbookTests
{
    private const double Step = 0.1;
    private const int Steps = 3000;

    private static readonly JsonNode Brian2 =
        JsonNode.Parse(File.ReadAllText(Checkout.PathTo("tests", "Plugins", "Neurons", "brian2_values.json")))!;

    [Theory]
    [InlineData("regular", -65, 8)]
    [InlineData("chattering", -50, 2)]
    public void Izhikevichs_cell_fires_in_the_same_steps(string kind, double c, double d) =>
        AssertSpikes(kind, SharedHost.Cell("izhikevich", ("c", c), ("d", d)).Drive(Step, Enumerable.Repeat(10.0, Steps)));

    [Theory]
    [InlineData("adapting", 144, 80.5, -70.6)]
    [InlineData("bursting", 20, 500, -45.4)]
    public void The_adaptive_exponential_cell_fires_in_the_same_steps(string kind, double tau, double jump, double reset) =>
        AssertSpikes(kind, SharedHost.Cell("adaptive-exponential", ("tauW", tau), ("b", jump), ("reset", reset))
            .Drive(Step, Enumerable.Repeat(1000.0, Steps)));

    [Theory]
    [InlineData("depressing", 0.5, 800, 20)]
    [InlineData("facilitating", 0.03, 130, 530)]
    public void Each_spike_releases_the_same_share(string kind, double release, double recovery, double facilitation)
    {
        var train = Enumerable.Range(0, 2000).Select(step => (step % 200 == 100 ? 1 / Step : 0, 0.0));

        var weights =
            SharedHost.Link("tsodyks-markram", ("release", release), ("recovery", recovery), ("facilitation", facilitation))
            .Drive(Step, train);

        Assert.All(
            Enumerable.Range(0, 10), spike => Assert.Equal((double)Brian2[kind]![spike]!, weights[100 + 200 * spike], 1e-9));
    }

    private static void AssertSpikes(string kind, double[] outputs) => Assert.Equal(
        Brian2[kind]!["spikeSteps"]!.AsArray().Select(step => (int)step!),
        outputs.Index().Where(each => each.Item > 0).Select(each => each.Index - 1));
}
