namespace PiHarness.Evolution.Tests.Scoring;

public sealed class DistanceIntegralTests
{
    private const string StraightOn = """
        formatVersion: 1
        step: 1
        task: { use: two-legs, first: 10, homingLimit: 0, grace: 3 }
        body: { use: ideal, constantSpeed: true }
        neuron: sum
        network:
          cells: { a: {}, b: {}, left: {}, right: {} }
          links: { one: { from: a, to: b }, two: { from: b, to: left }, three: { from: b, to: right } }
          motors: { motor.left: left, motor.right: right }
        analyses:
          trials: { use: trials, measures: [fitness] }
        """;

    /// <summary>Released 10 from home, the agent takes three steps straight away from it.</summary>
    private const double Squares = 11 * 11 + 12 * 12 + 13 * 13;

    [Fact]
    public void Equation_6_is_one_over_the_root_of_the_summed_squares() =>
        Assert.Equal(1 / Math.Sqrt(Squares), Fitness("distance-integral"), 1e-12);

    [Fact]
    public void Equation_7_weighs_each_square_by_the_angle_away_from_home() =>
        Assert.Equal(1 / Math.Sqrt(Squares * Math.PI), Fitness("heading-integral"), 1e-12);

    [Fact]
    public void Equation_7_weighs_a_tethered_agent_with_home_to_one_side_by_a_right_angle() => Assert.Equal(
        1 / Math.Sqrt(3 * 100 * Math.PI / 2), Fitness("heading-integral", "task={tethered: true, releaseBearing: -90}"), 1e-12);

    [Fact]
    public void Equation_8_charges_for_each_link_and_each_cell_but_the_effectors() => Assert.Equal(
        1 / Math.Sqrt(Squares * Math.PI) / (1.5 * 1.5 * 1.1 * 1.1 * 1.1),
        Fitness("{use: compact-heading-integral, cellCost: 0.5, linkCost: 0.1}"),
        1e-12);

    [Fact]
    public void The_cell_count_includes_the_effectors() => Assert.Equal(4, Fitness("cell-count"));

    private static double Fitness(string fitness, params string[] sets) =>
        SharedHost.Tabulate(StraightOn, "trials", [$"fitness={fitness}", .. sets]).Numbers("fitness").Single();
}
