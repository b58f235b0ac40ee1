using static PiHarness.Evolution.Tests.Scoring.Track;

namespace PiHarness.Evolution.Tests.Scoring;

/// <summary>The food lies 10 away and the trial lasts 50, so finding the food at once earns 1 − 0.25 × 10 / 50.</summary>
public sealed class SignallingAccuracyTests
{
    [Theory]
    [InlineData(10, 0.02 * (0.95 + 1 + 1) + 0.94)]
    [InlineData(20, 0.02 * (0.95 + 1 + 1) + 0.94 / 2)]
    [InlineData(5, 0.02 * (0.95 + 1 / 1.5 + 1) + 0.94 / 1.5)]
    public void A_signal_after_the_food_scores_mostly_by_its_nearness_to_the_nest(double delay, double expected) =>
        Assert.Equal(expected, Outcome(Weightless, SignalsAfter(delay))["fitness"], 0.003);

    [Fact]
    public void Passing_the_nest_in_silence_earns_nothing_for_accuracy() =>
        Assert.Equal(0.02 * (0.95 + 1), Outcome(Weightless)["fitness"], 1e-4);

    [Fact]
    public void Standing_still_earns_only_for_nearness_to_the_food() =>
        Assert.Equal(0.02 * 0.75 / 2, Outcome("body.force=0")["fitness"], 1e-12);

    [Fact]
    public void Signalling_before_the_food_earns_a_little() =>
        Assert.Equal(
            0.02 * (0.75 / 1.6 + 0.25), Outcome(Weightless, "network.links.clock.from=one", SignalsAfter(4))["fitness"], 1e-4);
}
