using System.Globalization;
using PiHarness.Input;
using PiHarness.Studies.Tracks;

namespace PiHarness.Cli.Tests.Studies;

public sealed class TracksTests : IDisposable
{
    private const string Slow = "t,x,y\n0,0,0\n100,10,0\n700,10,0\n750,10,5\n";

    private static readonly Dictionary<string, string> AuthorsNames = new()
    {
        ["mean_speed"] = "meanSpeed",
        ["sd_speed"] = "speedDeviation",
        ["TrajNestNearest"] = "nestNearest",
        ["straightness_DL_ratio"] = "pathStraightness",
        ["straightness_r"] = "turnConcentration",
        ["TrajExpDrift"] = "meanCosine",
        ["Emax_a"] = "emaxSteps",
        ["Emax_b"] = "emax",
        ["sinuosity_redisc"] = "sinuosity",
    };

    private readonly UserFolder user = new();

    public void Dispose() => user.Dispose();

    [TheoryIf(Available.SharedData)]
    [InlineData("stats_fps_step0.020m.csv", 0.02, 35)]
    [InlineData("stats_gps_step0.100m.csv", 0.1, 40)]
    public void Real_ants_get_their_authors_statistics(string sheet, double step, int count)
    {
        var folder = Checkout.Shared("data", "animals", "pisokas-2022");
        var lines = File.ReadLines(Path.Combine(folder, sheet)).Select(line => line.Replace("\"", "").Split(',')).ToList();
        var files = lines[1..].ConvertAll(cells => RouteFile.Open(Path.Combine(folder, "tracks", cells[^1]), new()));

        var rows = TrackTable.Json(TrackStudy.Of(files, step, (11 * double.CosPi(100 / 180.0), 11 * double.SinPi(100 / 180.0))));

        Assert.Equal(count, rows.Count);
        Assert.All(lines[1..].Zip(rows), pair => Assert.All(AuthorsNames, name =>
        {
            var expected = double.Parse(pair.First[Array.IndexOf(lines[0], name.Key)], CultureInfo.InvariantCulture);
            Assert.Equal(expected, pair.Second!.Number(name.Value), 1e-9 * Math.Abs(expected));
        }));
    }

    [Fact]
    public void A_GPX_track_names_its_breaks_and_takes_no_nest()
    {
        user.Write("a.gpx", """
            <gpx><trk><trkseg><trkpt lat="45" lon="7"/></trkseg><trkseg><trkpt lat="45.01" lon="7"/></trkseg></trk></gpx>
            """);

        Assert.Contains("each break", user.Run("tracks", "a.gpx").ExitsWith(0).Output);
        user.Type("tracks a.gpx --nest 7,45").IsRefused("--nest");
    }

    [Fact]
    public void A_straight_track_has_no_sinuosity_and_its_table_has_plain_names()
    {
        user.Write("a.csv", "animal,x,y\n-1,0,0\n-1,3.1,7.3\n-1,6.2,14.6\n");

        Assert.Equal(0, user.Type("tracks a.csv").ExitsWith(0).Rows.Single().Number("sinuosity"));
        Assert.Matches(@"\A[\w,]+\na.csv,-1,", user.Read("piharness-out/tracks/tracks.csv"));
    }

    [Fact]
    public void The_way_home_is_measured_against_the_way_out_wherever_the_animal_was_carried()
    {
        user.Write("a.csv", "animal,phase,x,y\n<a>,out,1,1\n<a>,out,11,1\n<a>,home,21,21\n<a>,home,17,24\n<a>,home,13,27\n");

        var row = user.Type("tracks a.csv").ExitsWith(0).Rows.Single();

        Assert.Equal(("a.csv", "<a>", 5, 12, 26),
            (row.Text("file"), row.Text("animal"), row.Number("points"), row.Number("endX"), row.Number("endY")));
        Assert.Equal(10, row.Number("runLength"), 1e-9);
        Assert.Equal(-double.RadiansToDegrees(Math.Atan2(3, 4)), row.Number("headingError"), 1e-9);
        Assert.DoesNotContain("<a>", user.Read("piharness-out/tracks/report.html"));
    }

    [Fact]
    public void A_search_is_weighed_by_time_and_not_by_rows()
    {
        var file = RouteFile.Open(user.Write("a.csv", "t,x,y\n0,0,0\n1,5,0\n2,10,0\n3,8,0\n103,8,0\n"), new());

        Assert.Equal(8, TrackStudy.Of([file], step: null, nest: null).Tracks[0].Homing.SearchX, 0.03);
    }

    /// <summary>By the closed form: what each leg adds to a leaky vector, less what has leaked since.</summary>
    [Theory]
    [InlineData("", 10, 60, 5, "Times are rescaled")]
    [InlineData(" --real-time", 100, 600, 50, "their own seconds")]
    public void A_leak_runs_by_the_stated_clock(string option, double first, double pause, double second, string note)
    {
        user.Write("a.csv", Slow);
        static double Kept(double length, double time) => length / time * 100 * (1 - Math.Exp(-time / 100));

        var outcome = user.Type($"predict a.csv --model mittelstaedt --set model.tau=100{option}").ExitsWith(0);

        Assert.Equal(
            double.Hypot(Kept(10, first) * Math.Exp(-(pause + second) / 100), Kept(5, second)),
            outcome.Rows[0].Number("homingDistance"),
            1e-6);
        Assert.Contains(note, outcome.Errors);
    }

    [FactIf(Available.SharedData)]
    public void Twenty_tracks_give_back_the_leak_that_made_them()
    {
        var ants = Checkout.Shared("cases", "modelling", "twenty-ants.csv");

        var model = user.Run("fit", ants, "--model", "mittelstaedt", "--free", "tau", "--json").ExitsWith(0).Json["models"]![0]!;

        Assert.Equal(18, model["parameters"]![0]!.Number("value"), 0.5);
        Assert.Equal("m", model["parameters"]![0]!.Text("unit"));
        Assert.InRange(model.Number("rmsDistanceError"), 0, 0.05);
    }

    [Fact]
    public void Ways_home_are_fitted_after_the_route_of_their_name_and_in_real_seconds()
    {
        user.Write("routes.csv", "route,t,x,y\nl,0,0,0\nl,4,2,0\nl,6,2,1\nr,0,0,0\nr,4,2,0\nr,6,2,-1\n");
        var (x, y) = ((1 - Math.Exp(-4 / 5.0)) * Math.Exp(-2 / 5.0), 1 - Math.Exp(-2 / 5.0));
        user.Write("l.csv", FormattableString.Invariant($"x,y\n0,0\n{-x},{-y}\n"));
        user.Write("r.csv", FormattableString.Invariant($"x,y\n0,0\n{-x},{y}\n"));

        var fit = user.Type("fit l.csv r.csv --routes routes.csv --model mittelstaedt --free tau --real-time").ExitsWith(0).Json;

        Assert.Equal(5, fit["models"]![0]!["parameters"]![0]!.Number("value"), 1e-2);
        Assert.Equal("s", fit["models"]![0]!["parameters"]![0]!.Text("unit"));
    }

    [Theory]
    [InlineData("tracks a.csv --nest 3", "two numbers")]
    [InlineData("tracks a.csv --step 1e-9", "longer --step")]
    [InlineData("predict a.csv --real-time", "has no times")]
    [InlineData("fit a.csv", "no track here leads out and then towards home")]
    [InlineData("leaderboard --fps 25", "has no effect")]
    public void Bad_input_is_named(string command, string words)
    {
        user.Write("a.csv", "x,y\n0,0\n3,4\n");

        user.Type(command).IsRefused(words);
    }
}
