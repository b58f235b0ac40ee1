using static System.FormattableString;

namespace PiHarness.Plugins.Tests.Analyses;

public sealed class SearchTests
{
    /// <summary>Released at (1, 0) and facing home, it runs on to (−1, 0) in 16 steps.</summary>
    private const string Crossing = Runner + "task: { use: two-legs, first: 1, releaseBearing: 0 }";

    [Fact]
    public void The_density_is_the_share_of_the_search_in_each_cell_with_what_lies_outside_left_out()
    {
        var grid = Analyse(Crossing, "use: search-density, extent: 0.4, cells: 1, every: 1");

        Assert.Equal([-0.4, -0.4, -0.4, 0, 0, 0, 0.4, 0.4, 0.4], grid.Numbers("x"));
        AssertClose([0, 3, 0, 0, 3, 0, 0, 3, 0], grid.Numbers("density").Select(share => share * 17));
    }

    [Fact]
    public void The_density_may_count_a_span_of_the_search_alone() => AssertClose(
        [0, 1, 0, 0, 0, 0, 0, 0, 0],
        Analyse(Crossing, "use: search-density, extent: 0.4, cells: 1, every: 1, from: 1.25, until: 1.5").Numbers("density"));

    [Fact]
    public void One_hill_has_its_offset_and_its_elongation()
    {
        var shape = ShapeOf((x, y) => Hill((x - 3) / 2, y - 4));

        AssertClose([1, 5, 2], [shape.Only("peaks"), shape.Only("offset"), shape.Only("elongation")], 1e-3);
    }

    [Theory]
    [InlineData(0.8, 2)]
    [InlineData(0.3, 1)]
    public void A_second_hill_counts_if_it_reaches_half_the_height(double height, double peaks) =>
        Assert.Equal(peaks, ShapeOf((x, y) => Hill(x - 5, y) + height * Hill(x + 5, y)).Only("peaks"));

    [Fact]
    public void An_empty_density_has_no_shape() => Assert.Equal(double.NaN, ShapeOf((_, _) => 0).Only("peaks"));

    [Fact]
    public void A_straight_search_has_its_centre_and_width_and_no_loop_and_a_window_after_its_end_has_no_values()
    {
        var windows = Analyse(Crossing, "use: search-course, window: 1.125, windows: 3, every: 1");

        AssertClose([0.5, 0.5625, double.NaN], windows.Numbers("runningError"));
        AssertClose([2.5 / 9, 0.25, double.NaN], windows.Numbers("width"));
        AssertClose([0, 0, double.NaN], windows.Numbers("loops"));
    }

    [Fact]
    public void A_circling_search_is_as_wide_as_its_radius_and_loops_once_in_each_turn()
    {
        var window = Analyse(
            Circler + "task: { use: two-legs, first: 0, grace: 1300 }",
            "use: search-course, window: 1256.6, windows: 1, every: 1");

        Assert.Equal(1, window.Only("width"), 0.01);
        Assert.Equal(0.5 / Math.Tau, window.Only("loops"), 0.005);
    }

    [Fact]
    public void The_zero_point_of_the_published_network_lies_near_the_nest_at_the_release() => Assert.InRange(
        Analyse(
            "extends: [vickerstaff-2005/_agent, vickerstaff-2005/_no-noise]\ntask: { maxBeacons: 1, distance: 0.75, maxHold: 0 }",
            "use: search-course, window: 0.2, windows: 1, weights: [R2, L2]").Only("vectorError"),
        0,
        0.075);

    private static double Hill(double x, double y) => Math.Exp(-(x * x + y * y) / 2);

    private static Table ShapeOf(Func<double, double, double> density)
    {
        var rows =
            from x in Enumerable.Range(-12, 25)
            from y in Enumerable.Range(-12, 25)
            select Invariant($"[a, {x}, {y}, {density(x, y)}]");
        return Analyse(
            Turntable + "tables.grid: { source: made up, columns: [variant, x, y, density], "
                + $"rows: [{string.Join(", ", rows)}] }}",
            "use: density-shape, of: grid");
    }
}
