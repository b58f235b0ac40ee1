namespace PiHarness.Plugins.Tests.Analyses;

public sealed class FittingTests
{
    /// <summary>The model is y = k x, and the observations are (1, 2), (2, 5) and (3, 6).</summary>
    private const string Line = Turntable + """
        tables:
          seen: { source: made up, columns: [x, y], rows: [[1, 2], [2, 5], [3, 6]] }
          model:
            source: made up
            columns: [variant, k, x, y (m)]
            rows: [[a, 1, 1, 1], [a, 1, 2, 2], [a, 1, 3, 3], [a, 1, 4, 4], [a, 2, 1, 2], [a, 2, 2, 4], [a, 2, 3, 6],
                   [a, 4, 1, 4], [a, 4, 2, 8], [a, 4, 3, 12], [beside, 0, 1, 0], [beside, 0.5, 1, 0.5], [beside, 1, 1, 1]]
        analyses.gaps: { use: residuals, of: model, column: y, key: x, against: seen }

        """;

    [Fact]
    public void A_residual_is_the_model_less_the_observation_where_there_is_one()
    {
        var gaps = SharedHost.Tabulate(Line, "gaps");

        Assert.Equal([-1, -3, -3, 0], gaps.Numbers("residual").Take(4));
        Assert.Equal([1, 3, 3, 0], gaps.Numbers("misfit").Take(4));
        Assert.Equal("m", gaps.Columns[gaps.IndexOf("residual")].Unit);
    }

    [Fact]
    public void Least_squares_gives_the_textbook_slope_and_error_and_no_fit_beyond_the_sweep()
    {
        const double Xx = 14, Xy = 30, Yy = 65;

        var fit = Analyse(Line, "use: least-squares, of: gaps, parameter: k");

        AssertClose(
            [Xy / Xx, Math.Sqrt((Yy - Xy * Xy / Xx) / 2 / Xx), 2],
            [fit.Only("value"), fit.Only("standardError"), fit.Only("degreesOfFreedom")]);
    }

    [Fact]
    public void The_straight_route_laws_are_equations_9_and_10()
    {
        var row = Analyse(
            Navigator + "task: { use: two-legs, first: 5, stop: arrived }", "use: straight-route-laws, alpha: 193.6");

        AssertClose([5, 5, 4.8741, 4.9360], "outward homeward continuous outboundLeak".Split(' ').Select(row.Only), 1e-4);
    }
}
