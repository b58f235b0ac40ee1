using static PiHarness.Evolution.Tests.Scoring.Track;

namespace PiHarness.Evolution.Tests.Scoring;

/// <summary>
/// The food lies 10 away, in a zone of length 20, and the trial lasts 50. Reaching the food at once earns 1 − 10 / 50 / 2, and
/// the
/// nest 1 − 20 / 50 / 2.
/// </summary>
public sealed class ThreeCriteriaTests
{
    private const string Zone = "task={ playOut: true, nearest: 10, farthest: 30, sections: 1000000 }";
    private const double Journey = 0.9 + 0.8;

    [Theory]
    [InlineData(10, 1)]
    [InlineData(15, 0.75)]
    [InlineData(5, 0.75)]
    [InlineData(35, 0)]
    public void Accuracy_falls_linearly_to_nothing_at_the_length_of_the_zone(double delay, double accuracy) =>
        Assert.Equal(0.02 * (Journey + 1) + 0.94 * accuracy, Fitness(SignalsAfter(delay)), 0.003);

    [Fact]
    public void After_a_signal_before_the_food_the_journey_still_counts() =>
        Assert.Equal(0.02 * (Journey + 0.5), Fitness("network.links.clock.from=one", SignalsAfter(4)), 1e-4);

    [Fact]
    public void Any_signal_is_better_than_none() => Assert.Equal(0.02 * Journey, Fitness(), 1e-4);

    [Fact]
    public void Standing_still_earns_for_the_nearest_and_the_farthest_distance_from_the_food() =>
        Assert.Equal(0.02 * (1 / 1.5 + 1 / 1.5) / 4, Fitness("body.force=0"), 1e-6);

    [Fact]
    public void Running_away_from_the_food_is_worse() =>
        Assert.Equal(0.02 * (1 / 1.5 + 1 / 4.0) / 4, Fitness("network.links.go.weight=-1"), 1e-5);

    [Fact]
    public void Running_on_past_the_food_is_charged_for_the_farthest_distance_from_the_nest() =>
        Assert.Equal(0.02 * (0.9 + (1 / 1.5 + 1 / 3.5) / 4), Fitness(NeverTurns), 1e-4);

    [Fact]
    public void A_trial_that_ends_at_its_signal_is_refused_with_the_mend() =>
        Assert.Contains("playOut: true", Assert.Throws<InputException>(() => Outcome("fitness=three-criteria")).Message);

    private static double Fitness(params string[] sets) =>
        Outcome([Weightless, Zone, "fitness=three-criteria", .. sets])["fitness"];
}
