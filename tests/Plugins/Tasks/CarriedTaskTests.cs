using static System.Math;

namespace PiHarness.Plugins.Tests.Tasks;

public sealed class CarriedTaskTests
{
    private const string Channel = Runner + "task: { use: two-legs, first: 2 }\n";
    private const string Waypoints =
        Navigator + "trials: 200\ntask: { use: waypoints, extent: 3, leastShare: 0.5, tethered: true, homingLimit: 0 }\n";

    [Fact]
    public void The_agent_is_carried_to_the_very_end_of_each_leg_whatever_its_motors_say()
    {
        var trial = Measure(
            Circler + "task: { use: two-legs, first: 3.01, turn: 90, second: 4.02, direction: 90, tethered: true }",
            "x, y, homeDistance");

        AssertClose([-4.02, 3.01, double.Hypot(3.01, 4.02)], [trial.Only("x"), trial.Only("y"), trial.Only("homeDistance")]);
    }

    [Fact]
    public void Homing_lasts_a_multiple_of_the_direct_course_plus_the_grace() =>
        Assert.Equal(2 + 1.5 * 2 + 0.5, Measure(Channel, "time", "task.homingLimit=1.5", "task.grace=0.5").Only("time"));

    [Theory]
    [InlineData(0, 1)]
    [InlineData(30, 0)]
    [InlineData(-30, 0)]
    public void A_straight_run_errs_by_the_bearing_of_its_release(int bearing, int returned)
    {
        var trial = Measure(
            Channel, "walkError, walkDistance, miss, returned", FormattableString.Invariant($"task.releaseBearing={bearing}"));

        AssertClose([-bearing, 4, returned], [trial.Only("walkError"), trial.Only("walkDistance"), trial.Only("returned")], 1e-9);
        Assert.Equal(Abs(Sin(bearing * Degree)), trial.Only("miss"), 1e-3);
    }

    [Theory]
    [InlineData("nestShare: 0.26", 1.5)]
    [InlineData("nestRadius: 1.01", 1)]
    public void A_trial_may_end_at_the_edge_of_the_nest(string nest, double walked) =>
        Assert.Equal(
            walked,
            Measure(Channel, "walkDistance", $"task={{ stop: nest, releaseBearing: 0, {nest} }}").Only("walkDistance"),
            1e-9);

    [Fact]
    public void A_tethered_agent_gathers_its_squared_distance_and_its_deviation()
    {
        var trial = Measure(
            Channel, "squareIntegral, turnedSquareIntegral, meanDeviation", "task={ tethered: true, releaseBearing: -90 }");

        AssertClose(
            [2 * 2 * 4, 2 * 2 * 4 * PI / 2, 90],
            [trial.Only("squareIntegral"), trial.Only("turnedSquareIntegral"), trial.Only("meanDeviation")]);
    }

    [Fact]
    public void The_last_waypoints_fill_their_square_but_for_a_disc_around_home()
    {
        var ends = Measure(Waypoints, "x, y, homeDistance");

        Assert.InRange(ends.Numbers("homeDistance").Min(), 1.5, 1.6);
        Assert.All([ends.Numbers("x"), ends.Numbers("y")], axis => AssertClose([-2.9, 2.9], [axis.Min(), axis.Max()], 0.1));
    }

    [Fact]
    public void The_way_out_has_one_leg_for_each_waypoint() =>
        Assert.Equal(
            4, Trace(Waypoints, "heading", "task.waypoints=4", "trials=1").Numbers("heading").SkipLast(1).Distinct().Count());

    [Fact]
    public void Trials_take_the_routes_in_turn_and_home_is_each_routes_first_point() => AssertClose(
        [5, 2, 5],
        Measure(
            Navigator + Route("x, y, route", "[10, 10, 1], [13, 10, 1], [13, 14, 1], [0, 7, 2], [0, 9, 2]"),
            "homeDistance",
            "trials=3").Numbers("homeDistance"));

    [Theory]
    [InlineData("[0, 0, 0], [4, 0, 8]", 0)]
    [InlineData("[0, 0, 0], [4, 0, 8], [4, 0, 14]", 3)]
    public void A_pause_lets_the_memory_leak_for_as_long_as_it_lasts_at_the_mean_speed(string rows, double pause) => Assert.Equal(
        10 * Log(1 + (1 - Exp(-0.4)) * Exp(-pause / 10)),
        Measure(Navigator + Route("x, y, t", rows), "readoutDistance", "neuron.alpha=10").Only("readoutDistance"),
        1e-9);

    private static string Route(string columns, string rows) =>
        $"tables.points: {{ source: made up, columns: [{columns}], rows: [{rows}] }}\ntask: {{ use: journey, points: points }}";
}
