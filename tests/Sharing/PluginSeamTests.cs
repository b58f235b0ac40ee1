using PiHarness.Host;
using PiHarness.Results;

namespace PiHarness.Sharing.Tests;

public sealed class PluginSeamTests
{
    /// <summary>A table analysis, a whole model, and an evolution with stored champions.</summary>
    [Theory]
    [InlineData("vickerstaff-2005/straight-routes")]
    [InlineData("haferlach-2007/cosine-pair")]
    [InlineData("vickerstaff-2003/two-way")]
    public void A_scenario_matches_its_golden_when_only_json_reaches_the_plugins(string scenario)
    {
        using var host = new UserHost(Checkout.Root);

        var result = Run(host.NewHarness(new JsonRunner(host.Runner)), scenario);

        Assert.Equal(GoldenStatus.Match, result.Golden.Status);
    }

    [Fact]
    public void A_result_holds_its_tables()
    {
        using var user = NewSuite();
        using var host = new UserHost(user.Root, "plugins");

        var tables = Run(host.NewHarness(), "lab/evolving").Tables;

        Assert.Equal(["champions", "progress", "trials"], tables.Keys.Order());
        Assert.Equal((3, 3 * 8), (tables["champions"].RowCount, tables["trials"].RowCount));
    }

    private static ScenarioResult Run(Harness harness, string scenario) =>
        harness.Run(harness.Workspace.Select([scenario]), new()).Scenarios[0];
}
