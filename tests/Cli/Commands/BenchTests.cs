namespace PiHarness.Cli.Tests.Commands;

public sealed class BenchTests
{
    [Fact]
    public void Bench_gives_its_ratios_by_name()
    {
        using var user = new UserFolder();

        var ratios = user.Run("bench", "--rounds", "1", "--json").ExitsWith(0).Json["ratios"]!;

        Assert.InRange(ratios.Number("closed-loop/scalar"), double.Epsilon, double.MaxValue);
    }
}
