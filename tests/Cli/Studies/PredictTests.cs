namespace PiHarness.Cli.Tests.Studies;

public sealed class PredictTests : IDisposable
{
    private const string Ls = "route,x,y\nleft,0,0\nleft,10,0\nleft,10,5\nright,2,2\nright,2,12\nright,7,12\n";

    private readonly UserFolder user = new();

    [Fact]
    public void The_error_is_anticlockwise_positive_for_each_route()
    {
        var rows = Predict(Ls, "--model", "sam", "--json").ExitsWith(0).Rows;

        Assert.Equal(
            [("left", "sam", 10.1225, 6.1666, 11.1803), ("right", "sam", -10.1225, 6.1666, 11.1803)],
            rows.Select(row => (
                row.Text("route"), row.Text("model"), Math.Round(row.Number("headingErrorDeg"), 4),
                Math.Round(row.Number("homingDistance"), 4), Math.Round(row.Number("trueDistance"), 4))));
    }

    [Fact]
    public void A_parameter_goes_to_the_models_that_have_it()
    {
        var rows = Predict("x,y\n0,0\n100,0\n", "--model", "sam,homing-equation", "--set", "model.alpha=193.6", "--json")
            .ExitsWith(0).Rows;

        Assert.Equal([65.6123, 100], rows.Select(row => Math.Round(row.Number("homingDistance"), 4)));
    }

    [Fact]
    public void A_model_without_a_readout_is_released_and_watched() => Assert.Equal(
        -Math.Atan2(10, -5) * 180 / Math.PI,
        Predict(Ls, "--model", "straight-course", "--json").ExitsWith(0).Rows[0].Number("headingErrorDeg"),
        1e-6);

    [Theory]
    [InlineData(10)]
    [InlineData(20)]
    public void A_network_that_has_home_straight_behind_it_still_heads_there(int length) => Assert.All(
        Predict($"x,y\n0,0\n{length},0\n", "--model", "vickerstaff-2005,evolved-1a,evolved-2b", "--json").ExitsWith(0).Rows,
        row => Assert.InRange(row.Number("headingErrorDeg"), -10, 10));

    [Fact]
    public void A_straight_route_has_no_error() =>
        Assert.Equal(0, Predict("x,y\n0,0\n1,1\n2,2\n", "--json").ExitsWith(0).Rows[0].Number("headingErrorDeg"), 1e-9);

    [Theory]
    [InlineData("x,y\n3,4\n")]
    [InlineData("x,y,t\n3,4,0\n3,4,1\n3,4,2\n")]
    [InlineData("x,y\n0,0\n0.1,0\n0.3,0.7\n0,0\n")]
    public void Where_the_route_ends_at_home_the_distances_are_finite_and_the_error_is_undefined(string route)
    {
        var row = Predict(route, "--json").ExitsWith(0).Rows[0];

        row.AssertHas("headingErrorDeg");
        Assert.Null(row["headingErrorDeg"]);
        Assert.Equal(0, row.Number("trueDistance"), 1e-9);
        Assert.InRange(row.Number("homingDistance"), 0, 0.1);
        Assert.Matches(@"sam +n/a +[0-9.]+ m +0 m", Predict(route).Output);
    }

    [Theory]
    [InlineData("x,y\n0,0\n1,one\n", "--model sam", "route.csv:3")]
    [InlineData(Ls, "--model sma", "Did you mean 'sam'?")]
    [InlineData(Ls, "--model ctrnn", "Name a whole model")]
    [InlineData(Ls, "--set model.alpah=3", "Did you mean 'alpha'?")]
    [InlineData(Ls, "--set model.alpha=0", "--set model.alpha=0")]
    [InlineData("x,y\n0,0\n1e9,0\n", "--model sam", "Check the units")]
    [InlineData("x,y\n-1e308,0\n1e308,0\n", "--model sam", "Check the units")]
    [InlineData("x,y,t\n0,0,0\n1,0,1\n1,0,1e9\n", "--model sam", "Check the units")]
    public void Bad_input_is_named(string route, string options, string complaint) =>
        Assert.Contains(complaint, Predict(route, options.Split(' ')).ExitsWith(2).Errors);

    [Fact]
    public void A_very_long_route_is_walked_with_a_longer_step() =>
        Assert.Equal(
            2e6, Predict("x,y\n0,0\n2e6,0\n", "--set", "step=100", "--json").ExitsWith(0).Rows[0].Number("trueDistance"), 1e-3);

    [Fact]
    public void No_models_answer_depends_on_how_finely_the_legs_are_sampled()
    {
        var points = Enumerable.Range(0, 778).Select(point => (X: 10.0 * point / 777, Y: 0.0))
            .Concat(Enumerable.Range(1, 31).Select(point => (X: 10.0, Y: 5.0 * point * point / 961)));
        var fine = "x,y\n" + string.Join('\n', points.Select(point => FormattableString.Invariant($"{point.X},{point.Y}")));

        var coarse = Predict("x,y\n0,0\n10,0\n10,5\n", "--model", "all", "--json").Rows;
        var sampled = Predict(fine, "--model", "all", "--json").Rows;

        Assert.Contains(coarse, row => row.Text("model") == "vickerstaff-2005");
        Assert.All(coarse.Zip(sampled), rows =>
        {
            Assert.Equal(rows.First.Number("headingErrorDeg"), rows.Second.Number("headingErrorDeg"), 1e-3);
            Assert.Equal(rows.First.Number("homingDistance"), rows.Second.Number("homingDistance"), 1e-3);
        });
    }

    [Fact]
    public void A_network_meets_a_route_in_metres_at_its_own_scale_and_gets_a_picture()
    {
        var rows = Predict(Ls, "--model", "vickerstaff-2005,haferlach-2007,stone-2017", "--json").ExitsWith(0).Rows;

        Assert.All(rows, row => Assert.Equal(11.18, row.Number("homingDistance"), 0.6));
        Assert.Equal([false, false, true], rows.Take(3).Select(row => row.Number("headingSpreadDeg") > 0));
        Assert.True(File.Exists(user["piharness-out/predict/plots/predict/route-left.png"]));
    }

    public void Dispose() => user.Dispose();

    private Outcome Predict(string route, params string[] options)
    {
        user.Write("route.csv", route);
        return user.Run(["predict", "route.csv", .. options]);
    }
}
