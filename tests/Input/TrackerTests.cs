using System.Globalization;

namespace PiHarness.Input.Tests;

public sealed class TrackerTests : IDisposable
{
    private const string DeepLabCut = """
        scorer,s,s,s,s,s,s,s,s,s
        individuals,a,a,a,a,a,a,b,b,b
        bodyparts,head,head,head,thorax,thorax,thorax,thorax,thorax,thorax
        coords,x,y,likelihood,x,y,likelihood,x,y,likelihood
        0,9,9,1,10,20,0.9,,,
        1,8,8,1,99,99,0.1,1,1,1
        4,7,7,1,30,10,0.9,2,1,1
        """;

    private const string Sleap = "track,frame_idx,instance.score,head.score,head.x,head.y\n";

    private static readonly RouteOptions Scaled = new() { Scale = 0.5 };

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [FactIf(Available.SharedData)]
    public void Real_files_give_their_check_values()
    {
        var rows = File.ReadLines(Checkout.Shared("data", "trackers", "expected.csv")).Skip(1).Select(line => line.Split(','));

        Assert.All(rows.ToList(), row =>
        {
            var (path, words) = (Checkout.Shared("data", "trackers", row[0]), row[1].Split(" likelihood>="));
            var (animal, part) = Selected(words[0].Split(' ', '/'), row[0].Split('/', '-')[0]);
            var file = RouteFile.Open(
                path, new() { Scale = 1, Part = part, MinLikelihood = words is [_, var least] ? Number(least) : 0 });

            var route = file.Routes.First(animal);
            var (x, y) = (route.X, Array.ConvertAll(route.Y, value => value * Math.Sign(file.Factors.Y)));
            var length = x.Skip(1).Select((_, at) => double.Hypot(x[at + 1] - x[at], y[at + 1] - y[at])).Sum();
            double[] found = [x.Length + route.Missing + route.Doubtful, x.Length, length, x[0], y[0], x[^1], y[^1]];
            Assert.Equal(row[0][..4] is "deep" or "slea" or "fict" or "trex", file.Factors.Y < 0);
            Assert.All(row[2..4].Concat(row[5..]).Select(Number).Zip(found), pair =>
                Assert.Equal(pair.First, pair.Second, 1e-8 * Math.Abs(pair.First)));
        });
    }

    [Fact]
    public void Pixels_are_scaled_and_flipped_and_frames_become_seconds()
    {
        var file = Open(DeepLabCut, Scaled with { Fps = 2 });

        Assert.Equivalent(
            new Route[]
            {
                new("a", [5, 15], [-10, -5], [0, 2]) { Doubtful = 1 }, new("b", [0.5, 1], [-0.5, -0.5], [0.5, 2]) { Missing = 1 },
            },
            file.Routes,
            strict: true);
        Assert.Contains(
            file.Notes, note => note.Contains("Dropped 2 of 6 points: 1 without a position, and 1 with a likelihood"));
    }

    [Fact]
    public void An_animal_without_the_part_and_an_idle_option_are_named()
    {
        var notes = Open(DeepLabCut, Scaled with { Part = "head", Id = "ant" }).Notes;

        Assert.Contains("Left out, with no point to use: 'b'.", notes);
        Assert.Contains(notes, note => note.StartsWith("--id is not used", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(Sleap + "a,0,1,1,2,4\nb,0,1,0,,\n,1,1,1,9,9\nb,2,1,1,6,8", "a: 1 -2; b: 3 -4")]
    [InlineData(Sleap + ",0,1,1,2,4\n,1,1,1,6,8", "1: 1 -2, 3 -4")]
    [InlineData("frame,X (cm),Y (cm),missing,time\n0,2,4,0,0\n1,inf,inf,1,0.1\n2,6,8,0,0.2", "1: 1 -2, 3 -4")]
    [InlineData("x (px),y (px)\n2,4\nNA,NA\n6,8", "1: 1 -2, 3 -4")]
    [InlineData("head_x,head_y,head_likelihood\n2,4,1\n9,9,0.2", "1: 1 -2")]
    [InlineData("pt1_cam1_X,pt1_cam1_Y\n2,4", "1: 1 2")]
    [InlineData("x (cm),y (cm)\n200,400", "1: 100 200")]
    [InlineData("frame,animal,x,y\n0,a,2,0\n0,b,4,0\n1,a,6,0\n1,b,8,0", "a: 1 0, 3 0; b: 2 0, 4 0")]
    public void Each_layout_is_known_by_its_header(string text, string expected) =>
        Assert.Equal(expected, Outline(Open(text, Scaled).Routes));

    [Fact]
    public void A_named_column_tells_animals_apart_however_the_rows_are_mixed() => Assert.Equal(
        "a: 1 0, 3 0; b: 2 0, 4 0", Outline(Open("tag,x,y\na,1,0\nb,2,0\na,3,0\nb,4,0", new() { Id = "tag" }).Routes));

    [Fact]
    public void A_column_or_a_part_that_is_not_there_is_refused_with_those_that_are()
    {
        Refusal.Says(1, "one of 'tag', 'x', 'y'", () => Open("tag,x,y\na,1,0", new() { Id = "ant" }));
        Refusal.Says(0, "one of 'head', 'thorax'", () => Open(DeepLabCut, Scaled with { Part = "tail" }));
    }

    [Fact]
    public void Phases_part_the_way_out_from_the_way_home_and_one_trip_from_the_next()
    {
        var routes = Open("phase,t,x,y\nout,0,0,0\nout,5,1,0\nHome,0,7,7\nHome,2,6,7\nout,9,0,0\nout,10,0,2", new()).Routes;

        Assert.Equal("1: 0 0, 1 0; 1, trip 2: 0 0, 0 2", Outline(routes.Select(route => route.WayOut())));
        Assert.Equal("1: 7 7, 6 7", Outline([routes[0].WayHome()]));
        Assert.Equal([0, 5, 5, 7], routes[0].T!);
    }

    [Theory]
    [InlineData(1.0, "1: 0 0, 3 0; 1: 3 0, 3 4, 1 1")]
    [InlineData(null, "1: 0 0, 3 0, 3 4; 1: 3 4, 1 1")]
    public void A_release_ends_one_way_and_begins_the_other(double? frame, string expected)
    {
        var route = Open("x,y\n0,0\n3,0\n3,4\n1,1", new() { Release = frame, ReleasesAtFarthest = frame is null }).Routes[0];

        Assert.Equal(expected, Outline([route.WayOut(), route.WayHome()]));
    }

    [Theory]
    [InlineData(DeepLabCut, null, 0, "no scale")]
    [InlineData("scorer,s,s\n,x,y\n0,1,2", null, 1, "'coords' is missing")]
    [InlineData("x_px,y_px\n1,2", null, 0, "no scale")]
    [InlineData(DeepLabCut + "\n2,7,7,1,30,10,0.9,2,1,1", 1.0, 8, "from frame 4 on line 7 to frame 2")]
    [InlineData(Sleap + ",0,1,1,2,4\n,0,1,1,6,8", 1.0, 3, "two animals")]
    [InlineData(Sleap + "a,0,1,0,,", 1.0, 0, "no point is left")]
    [InlineData("x,y\n1,2\n3,", null, 3, "'y' has no value")]
    public void What_would_mislead_is_refused(string text, double? scale, int line, string words) =>
        Refusal.Says(line, words, () => Open(text, new() { Scale = scale }));

    [Theory]
    [InlineData("search", "home")]
    [InlineData("out", "search")]
    public void A_search_is_the_way_home_only_if_nothing_else_is(string first, string second)
    {
        var file = Open($"phase,x,y\n{first},0,0\n{first},4,0\n{second},4,1\n{second},2,1\nnest,0,1", new());

        Assert.Equal("1: 4 1, 2 1, 0 1", Outline([file.Routes[0].WayHome()]));
        Assert.Contains(file.Notes, note => note.Contains("not known") && note.Contains("nest"));
    }

    [Fact]
    public void A_mistyped_id_does_not_merge_SLEAPs_animals() =>
        Refusal.Says(0, "no column 'animal'", () => Open(Sleap + "a,0,1,1,2,4", new() { Scale = 1, Id = "animal" }));

    [Fact]
    public void A_release_after_every_track_is_refused() =>
        Refusal.Says(0, "every track ends before --release", () => Open("t,x,y\n0,0,0\n1,3,0", new() { Release = 60 }));

    [Fact]
    public void A_scenario_shows_no_notes_and_so_takes_no_gaps() =>
        Refusal.Says(0, "missing or doubtful", () => RouteFile.Read(folder.Write("a.csv", "x,y\n1,2\nNA,NA")));

    [Fact]
    public void Units_row_names_and_quoted_line_ends_hold_through_a_long_table()
    {
        const int Count = 9000;
        var note = $"\"{new string('a', 60)}\n{new string('b', 60)}\"";
        var rows = Enumerable.Range(1, Count).Select(row => FormattableString.Invariant($"{row};{row},5;0;{note}\n"));
        var text = "x;y;note\ncm;cm;\n" + string.Concat(rows);

        Assert.Equal(Enumerable.Range(1, Count).Select(row => (row + 0.5) / 100), Open(text, new()).Routes[0].X);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static (Func<Route, bool> Animal, string? Part) Selected(string[] words, string format) => (format, words) switch
    {
        ("deeplabcut", [var part]) => (_ => true, part),
        ("deeplabcut" or "sleap", _) => (route => route.Name == words[0], words[1].Split('.')[0]),
        ("trex", _) => (_ => true, words[0] == "X" ? "head" : "wcentroid"),
        ("gpx", [_, "3" or "4", ..]) => (route => route.Name == (words[1] == "3" ? "ACTIVE LOG" : "ACTIVE LOG #2"), null),
        ("mat", [not "columns", ..]) => (route => route.Name == words[0], null),
        _ => (_ => true, null),
    };

    private static string Outline(IEnumerable<Route> routes) => string.Join("; ", routes.Select(route =>
        $"{route.Name}: {string.Join(", ", route.X.Zip(route.Y, (x, y) => FormattableString.Invariant($"{x} {y}")))}"));

    private RouteFile Open(string text, RouteOptions options) => RouteFile.Open(folder.Write("a.csv", text), options);
}
