using static System.FormattableString;
using static System.Math;

namespace PiHarness.Plugins.Tests.Neurons;

public sealed class SamTests
{
    private const string Channel = Navigator + "neuron.alpha: 18.38\ntask: { use: two-legs, first: 10, stop: arrived }";
    private const string Homing = "readoutError, readoutDistance, walkError, walkDistance";

    [Theory]
    [InlineData(30, 2.8620, 7.9273)]
    [InlineData(60, 6.0717, 7.2656)]
    [InlineData(90, 10.1225, 6.1666)]
    [InlineData(120, 15.7988, 4.6478)]
    [InlineData(135, 19.3957, 3.7506)]
    [InlineData(150, 22.6036, 2.7984)]
    [InlineData(165, 20.4695, 1.8978)]
    [InlineData(-90, -10.1225, 6.1666)]
    public void After_an_L_it_overturns_by_the_exact_angle_and_walks_where_it_points(int turn, double error, double distance)
    {
        var trial = Measure(Channel, Homing, "task.second=5", Invariant($"task.turn={turn}"));

        AssertClose([error, distance, error, distance], Homing.Split(", ").Select(trial.Only), 1e-4);
    }

    [Theory]
    [InlineData(5, 4.8741)]
    [InlineData(25, 22.1378)]
    [InlineData(100, 65.6123)]
    public void After_a_straight_route_it_stops_short_by_the_exact_distance(int length, double distance) =>
        Assert.Equal(
            distance,
            Measure(Channel, Homing, "neuron.alpha=193.6", Invariant($"task.first={length}")).Only("walkDistance"),
            1e-4);

    [Fact]
    public void A_leak_on_the_way_out_alone_gives_equation_9() => Assert.Equal(
        18.38 * (1 - Exp(-10 / 18.38)), Measure(Channel, Homing, "neuron.integration=outbound-leak").Only("walkDistance"), 1e-4);

    [Fact]
    public void Storing_the_state_at_the_food_makes_a_straight_route_exact() =>
        Assert.Equal(10, Measure(Channel, Homing, "neuron.integration=discontinuous").Only("walkDistance"), 1e-4);

    [Theory]
    [InlineData("step=0.7")]
    [InlineData("task.direction=123")]
    [InlineData("compass.count=7")]
    public void The_answer_depends_on_neither_the_step_nor_the_compass(string change)
    {
        double Error(params string[] sets) =>
            Measure(Channel, Homing, ["task.second=5", "task.turn=90", .. sets]).Only("readoutError");

        Assert.Equal(Error(), Error(change), 1e-9);
    }

    [Fact]
    public void One_compass_cell_is_refused() =>
        Assert.Contains("two or more cells", Refusal(() => Measure(Channel, Homing, "compass.count=1")));

    [Fact]
    public void Compass_cells_in_any_directions_give_the_true_heading_unless_they_lie_on_one_line()
    {
        const string Route = Navigator + "task: { use: two-legs, first: 3, turn: 90, second: 4 }";

        var uneven = Measure(Route, "readoutError, readoutDistance", "compass.directions=[10, 40, 200]");

        AssertClose([0, 5], [uneven.Only("readoutError"), uneven.Only("readoutDistance")], 1e-6);
        Assert.Contains("on one line", Refusal(() => Measure(Route, "readoutError", "compass.count=2")));
    }
}
