using PiHarness.Experiments.Specs;

namespace PiHarness.Evolution.Tests;

public sealed class EveryCombinationTests
{
    /// <summary>A cell with delays is for populations alone.</summary>
    public static TheoryData<string> Neurons =>
        [.. BuiltIn(PluginKind.Neuron).Except(["pulse-integrate-and-fire"])];

    [Theory]
    [MemberData(nameof(Neurons))]
    public void Under_every_encoding_and_selection_a_rule_evolves_and_a_whole_model_is_refused_with_the_reason(string neuron)
    {
        var combinations = (
            from encoding in BuiltIn(PluginKind.Encoding)
            from selection in BuiltIn(PluginKind.Selection)
            let given = encoding == "given-network" ? new[] { Encodings.Breeding.Network } : []
            select (string[])[$"neuron={neuron}", $"encoding={encoding}", $"selection={selection}", .. given]).ToList();

        Assert.NotEmpty(combinations);
        Assert.All(combinations, sets =>
        {
            var refusal = !SharedHost.Catalog.Find(PluginKind.Neuron, neuron)!.IsRule ? $"'{neuron}' is a whole model"
                : sets is [_, "encoding=marker", "selection=cma-es"] ? "this encoding has none"
                : null;
            if (refusal is null)
            {
                var champion = SharedHost.Tabulate(OnPlane, "champions", sets);
                Assert.Equal((2, 8), (champion.Numbers("generations").Single(), champion.Numbers("evaluations").Single()));
            }
            else
            {
                Assert.Contains(refusal, Assert.Throws<InputException>(() => PlanOf(OnPlane, sets)).Message);
            }
        });
    }

    [Theory]
    [InlineData("given-network", "and there is none")]
    [InlineData("marker", "it needs a compass")]
    [InlineData("symmetric-template", "it needs a compass")]
    [InlineData("{use: bilateral-links, evolveCompass: true}", "a mirrored pair of compass cells")]
    public void An_encoding_that_cannot_express_the_agent_is_refused_with_the_reason(string encoding, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => SharedHost.Run(OnTrack, $"encoding={encoding}")).Message);

    [Fact]
    public void A_fitness_that_needs_another_task_is_refused_with_the_reason() =>
        Assert.Contains(
            "four-phase: unknown measure 'beacons'",
            Assert.Throws<InputException>(() => SharedHost.Run(OnTrack, "fitness=four-phase")).Message);
}
