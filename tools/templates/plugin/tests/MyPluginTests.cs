using PiHarness.Results;
using PiHarness.Testing;
using Xunit;

namespace MyPlugins.Tests;

public sealed class MyPluginTests
{
    /// <summary>The real host, as if it were started in the plugin's folder with <c>--plugins .</c></summary>
    private static readonly TestHost Host = TestHost.Above("MyPlugin.csproj", ".");

    [Fact]
    public void It_passes_the_checks_of_check_plugin() => Assert.Empty(Host.Check("my-plugin").Failures);

    [Fact]
    public void The_claim_of_its_scenario_holds()
    {
        var result = Host.Run("my-plugin.yaml");

        Assert.Null(result.Failure);
        Assert.Equal(Verdict.Reproduced, Assert.Single(result.Claims).Verdict);
    }
}
