namespace PiHarness.Plugins.Tests.Tasks;

public sealed class TrackTaskTests
{
    /// <summary>The clock sums ½ in each unit of time, and its output rises through ½ when that sum cancels its bias.</summary>
    private const string Timer = """
        step: 0.125
        body: ideal
        task: { use: track, way: one-way, nearest: 10, farthest: 10, limit: 2, grace: 1 }
        neuron: memory
        network:
          cells: { half: { rule: sigmoid }, clock: { tau: 1e9 } }
          links: { tick: { from: half, to: clock, weight: 1 } }
          motors: { motor.signal: clock }

        """;

    [Theory]
    [InlineData("-9.99", 0, 1)]
    [InlineData("-10.99", 2, 0)]
    [InlineData("-8.99", -2, 0)]
    [InlineData("-1.99", double.NaN, 0)]
    public void A_signal_is_judged_by_how_far_beyond_the_nest_it_comes(string bias, double error, double returned)
    {
        var trial = Measure(Timer, "signalled, signalError, returned", $"network.cells.clock.bias={bias}");

        AssertClose([1, error, returned], [trial.Only("signalled"), trial.Only("signalError"), trial.Only("returned")]);
    }

    [Fact]
    public void A_signal_that_is_high_from_the_start_never_counts()
    {
        var trial = Measure(Timer, "signalled, time", "network.cells.clock.bias=1");

        Assert.Equal((0, 2 * 20 + 1), (trial.Only("signalled"), trial.Only("time")));
    }

    [Fact]
    public void A_hold_at_the_food_costs_its_length_in_distance() =>
        Assert.Equal(
            -3, Measure(Timer, "signalError", "network.cells.clock.bias=-9.99", "task.hold=3").Only("signalError"), 1e-12);
}
