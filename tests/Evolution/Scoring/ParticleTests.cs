namespace PiHarness.Evolution.Tests.Scoring;

public sealed class ParticleTests
{
    /// <summary>What Euler's method may lose at a step of 0.01.</summary>
    private const double Tolerance = 0.02;

    [Theory]
    [InlineData(1, 1, 1, 0)]
    [InlineData(3, 2, 4, 0)]
    [InlineData(1, 1, 1, -0.5)]
    public void From_rest_it_nears_the_speed_of_force_over_drag_plus_the_wind(double force, double drag, double mass, double wind)
    {
        var (terminal, tau) = (force / drag + wind, mass / drag);

        var course = Track.Course(
            FormattableString.Invariant($"body={{force: {force}, drag: {drag}, mass: {mass}, windBeforeFood: {wind}}}"));

        Assert.Contains(course, moment => moment.Fed);
        Assert.All(course.Where(moment => !moment.Fed), moment =>
        {
            var gained = terminal * (1 - Math.Exp(-moment.Time / tau));
            Assert.Equal(gained, moment.Speed, Tolerance);
            Assert.Equal(terminal * moment.Time - tau * gained, moment.X, Tolerance);
        });
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(3, 0)]
    [InlineData(1, 0.25)]
    public void With_food_it_turns_round_as_slowly_as_both_masses_demand_and_meets_the_later_wind(double foodMass, double wind)
    {
        var back = Track.Course(FormattableString.Invariant($"body={{foodMass: {foodMass}, windAfterFood: {wind}}}"))
            .FindAll(moment => moment.Fed);

        var (start, terminal) = (back[0], wind - 1);
        Assert.All(back, moment => Assert.Equal(
            terminal + (start.Speed - terminal) * Math.Exp((start.Time - moment.Time) / (1 + foodMass)),
            moment.Speed,
            Tolerance));
    }

    [Fact]
    public void Gusts_blow_both_ways_within_their_limits_of_strength_and_length()
    {
        var course = Track.Course("body={force: 0, gusts: 0.5, shortestGust: 0.2, longestGust: 0.6}");

        var gusts = course.GroupBy(moment => moment.Wind).SkipLast(1).ToList();
        Assert.InRange(gusts.Min(gust => gust.Key), -0.5, -0.4);
        Assert.InRange(gusts.Max(gust => gust.Key), 0.4, 0.5);
        Assert.InRange(gusts.Min(gust => gust.Count()), 19, 25);
        Assert.InRange(gusts.Max(gust => gust.Count()), 55, 61);
    }

    [Fact]
    public void A_weightless_agent_at_rest_drifts_with_each_gust()
    {
        var course = Track.Course(Track.Weightless, "body={force: 0, gusts: 0.5}");

        // A sample is taken after a new gust has been drawn, and before it has blown.
        Assert.All(course.Zip(course.Skip(1)), step => Assert.Equal(step.First.Wind, step.Second.Speed, 1e-12));
    }
}
