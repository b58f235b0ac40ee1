namespace PiHarness.Plugins.Tests.Protocols;

public sealed class PathTests
{
    [Fact]
    public void A_run_and_the_circles_round_its_end_are_measured_at_any_size_and_angle() => ForAll(
        CsCheck.Gen.Select(CsCheck.Gen.Double[-3, 3], CsCheck.Gen.Double[-3, 3], CsCheck.Gen.Double[0.02, 0.4]),
        each =>
        {
            var (angle, size, radius) = (each.Item1, Math.Pow(10, each.Item2), each.Item3);
            var run = Enumerable.Range(0, (int)(500 * (1 + radius))).Select(point => (X: point / 500.0, Y: 0.0));
            var circles = Enumerable.Range(0, 4000)
                .Select(point => (X: 1 + radius * Math.Cos(point * Math.PI / 100), Y: radius * Math.Sin(point * Math.PI / 100)));

            var path = Measured(run.Concat(circles), angle, size);

            Assert.Equal(angle / Degree, path.Bearing, 1.0);
            AssertClose([1, Math.Cos(angle), Math.Sin(angle), radius],
                [path.RunLength / size, (path.SearchX - 7) / size, path.SearchY / size, path.SearchWidth / size], 0.02);
        },
        count: 20);

    [Fact]
    public void A_loop_at_the_release_is_no_search_and_a_sharp_turn_is_where_one_begins()
    {
        var loop = Enumerable.Range(0, 100)
            .Select(point => (X: 0.05 * Math.Sin(point * Math.PI / 50), Y: 0.05 - 0.05 * Math.Cos(point * Math.PI / 50)));
        var run = Enumerable.Range(0, 101).Select(point => (X: point / 100.0, Y: 0.0));
        var back = Enumerable.Range(1, 30).Select(point => (X: 1 - point / 100.0, Y: 0.0));

        var path = Measured([.. loop, .. run, .. back], 0, 1);

        AssertClose([0, 1, 1 / (1 + 0.1 * Math.PI), 7.85], [path.Bearing, path.RunLength, path.Straightness, path.SearchX], 1e-3);
    }

    [Fact]
    public void A_search_is_cut_into_periods_and_an_area_gets_its_share()
    {
        const string Straight = "model: straight-course\nprotocol: [displace: [5, 5], release: 1, face: 0, release: 8]";

        var periods = Analyse(Straight, "use: search-periods, periods: 2, every: 1, area: [0, 2, -1, 1]");

        AssertClose([1, 1], periods.Numbers("width"), 0.01);
        AssertClose([0, 4], periods.Numbers("drift"), 0.02);
        AssertClose([0.25, 0], periods.Numbers("inArea"), 0.01);
        AssertClose([1, 0], periods.Numbers("returns"));
    }

    private static HomingPath Measured(IEnumerable<(double X, double Y)> points, double angle, double size) => HomingPath.Of(
        [.. points.Select(point => 7 + size * (point.X * Math.Cos(angle) - point.Y * Math.Sin(angle)))],
        [.. points.Select(point => size * (point.X * Math.Sin(angle) + point.Y * Math.Cos(angle)))]);
}
