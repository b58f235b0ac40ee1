using static PiHarness.Evolution.Tests.Scoring.Track;

namespace PiHarness.Evolution.Tests.Scoring;

public sealed class TrackTaskTests
{
    private const double FewSteps = 0.05;

    [Theory]
    [InlineData(7, -3, 0)]
    [InlineData(9.6, -0.4, 1)]
    [InlineData(10.4, 0.4, 1)]
    [InlineData(10.6, 0.6, 0)]
    public void Two_way_the_nest_is_at_the_start_and_a_late_signal_errs_upward(double delay, double error, double returned)
    {
        var trial = Outcome(Weightless, SignalsAfter(delay));

        Assert.Equal(-error, trial["x"], FewSteps);
        Assert.Equal(error, trial["signalError"], FewSteps);
        Assert.Equal(Math.Max(0, -error), trial["nearestNest"], FewSteps);
        Assert.Equal(returned, trial["returned"]);
    }

    [Theory]
    [InlineData(7, -3, 0)]
    [InlineData(10.4, 0.4, 1)]
    public void One_way_the_nest_is_as_far_again_beyond_the_food(double delay, double error, double returned)
    {
        var trial = Outcome(Weightless, NeverTurns, "task.way=one-way", SignalsAfter(delay));

        Assert.Equal(20 + error, trial["x"], FewSteps);
        Assert.Equal(error, trial["signalError"], FewSteps);
        Assert.Equal(returned, trial["returned"]);
    }

    [Fact]
    public void A_hold_keeps_the_agent_at_the_food_against_motors_and_wind_and_lengthens_the_trial()
    {
        var course = Course("task.hold=3", "body.windAfterFood=0.5");

        var arrival = course.First(moment => moment.Fed);
        Assert.Equal(10, arrival.X, FewSteps);
        Assert.Equal(arrival.Time + 3, course.Last(moment => moment.X == arrival.X).Time, FewSteps);
        Assert.Equal(2 * 20 + 10 + 3, course[^1].Time, FewSteps);
    }

    [Fact]
    public void A_signal_that_starts_high_has_not_risen_through_the_threshold()
    {
        var trial = Outcome(SignalsAfter(-5));

        Assert.Equal((1, 0, double.NaN), (trial["fed"], trial["signalled"], trial["signalError"]));
    }

    [Fact]
    public void A_signal_before_the_food_ends_the_trial_as_a_failure()
    {
        var trial = Outcome(Weightless, "network.links.clock.from=one", SignalsAfter(4));

        Assert.Equal((0, 1, 0), (trial["fed"], trial["signalled"], trial["returned"]));
        Assert.Equal(6, trial["nearestFood"], FewSteps);
    }

    [Fact]
    public void Successive_trials_put_their_food_into_the_sections_in_turn() => Assert.Equal(
        [1, 2, 3, 1, 2, 3, 1],
        Trials("trials=7", "task={nearest: 1, farthest: 4, sections: 3}").Numbers("foodDistance").Select(Math.Floor));
}
