using PiHarness.Input.Binding;
using PiHarness.Testing;

namespace PiHarness.Cli.Tests.Goldens;

/// <summary>What a variant extends is laid over the scenario's own keys, and could quietly make its test easier.</summary>
public sealed class ConditionsTests
{
    private static readonly TestHost OwnHost = new();

    [Theory]
    [InlineData("beyond/better-search")]
    [InlineData("beyond/ctrnn-variable-speed")]
    [InlineData("beyond/non-cosine-compass")]
    [InlineData("beyond/pol-compass")]
    [InlineData("vickerstaff-2005/long-delays", "task.maxHold=50")]
    public void Every_variant_is_tested_as_experiment_2B_is(string name, params string[] changes)
    {
        string[] keys =
        [
            "step", "stateNoise", "task", "body", "sensors.beacon", "sensors.speed", "sensors.food", "compass.noise",
            "compass.noiseRate",
        ];
        IEnumerable<string> Conditions(Host.Scenarios.Variant variant) =>
            keys.Select(key => Overlay.Text(Overlay.Find(variant.Document, key)!));
        var stated = Conditions(OwnHost.Load("vickerstaff-2005/published-network", changes).Variants[0]);

        Assert.All(OwnHost.Load(name).Variants, variant => Assert.Equal(stated, Conditions(variant)));
    }
}
