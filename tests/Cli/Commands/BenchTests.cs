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

    [Fact]
    public void Bench_times_a_scenario_and_refuses_one_that_has_yet_to_evolve()
    {
        using var user = new UserFolder();

        var timed = user.Type("bench --scenario circuits/ring-attractor --rounds 1").ExitsWith(0).Json;

        Assert.InRange(timed.Number("nanosecondsPerStep"), double.Epsilon, double.MaxValue);
        user.Type("bench --scenario vickerstaff-2005/exp-1a").IsRefused("its own model or network");
    }
}
