namespace PiHarness.Studies.Tracks;

/// <summary>Puts the measures of tracks into words.</summary>
public static class TrackBrief
{
    private const int MaxRows = 200;

    private static readonly string[] HomingTitles =
        ["direction", "error", "run (m)", "straightness", "search begins", "its centre", "width (m)"];

    private static readonly string[] ShapeTitles =
        ["speed (m/s)", "its deviation", "nearest to nest (m)", "straightness", "sinuosity", "Emax (m)"];

    public static Brief Of(TrackStudy study) => new(
        $"{Wording.Count(study.Tracks.Count, "track")} from {Wording.Count(study.FileCount, "file")}",
        Lead(study.Tracks),
        [Paths(study), Homing(study), Shape(study)],
        [.. TrackFigures.Of(study)])
    {
        Tables = new Dictionary<string, Table> { [TrackTable.Name] = TrackTable.Of(study) },
    };

    private static string Lead(IReadOnlyList<Track> tracks)
    {
        var runs = tracks.Where(track => track.Homing.RunLength > 0).ToList();
        if (runs.Count == 0)
        {
            return "No animal leaves its place.";
        }

        var length = Said(runs.Average(track => track.Homing.RunLength), "m");
        var isAgainstHome = runs.TrueForAll(track => double.IsFinite(track.HeadingError));
        var (mean, deviation) = Angles.Summary(runs.Select(track => isAgainstHome ? track.HeadingError : track.Homing.Bearing));
        var direction = isAgainstHome
            ? $"{Degrees(Math.Abs(mean))} to the {(mean < 0 ? "right" : "left")} of home"
            : $"{Degrees(Math.Abs(mean))} {(mean < 0 ? "clockwise" : "anticlockwise")} from the x axis";
        return runs.Count == 1
            ? $"The homing run is {length} long, and heads {direction}."
            : $"On average a homing run is {length} long, and heads {direction}, with a circular deviation of "
                + $"{Degrees(deviation)}.";
    }

    private static BriefSection Paths(TrackStudy study) => new("Paths")
    {
        Table = Rows(study, ["points", "dropped", "length (m)", "time (s)", "end (x, y)"], track =>
        [
            Whole(track.Route.X.Length), Whole(track.Route.Missing + track.Route.Doubtful), Said(track.Route.Length()),
            Said(track.Duration), Place(track, track.Route.X[^1], track.Route.Y[^1]),
        ]),
        Text =
        [
            "Places are in metres from each track's first point, with y up.",
            .. If(study.Tracks.Any(track => track.Route.T is null), "Where a file has no times, --fps gives them."),
            .. If(study.Tracks.Count > MaxRows, $"These tables show the first {Whole(MaxRows)} tracks; tracks.csv has all."),
        ],
    };

    private static BriefSection Homing(TrackStudy study) => new("Homing run and search")
    {
        Table = Rows(study, HomingTitles, track =>
        [
            Degrees(track.Homing.Bearing), Degrees(track.HeadingError), Said(track.Homing.RunLength),
            Said(track.Homing.Straightness), Place(track, track.Homing.RunX, track.Homing.RunY),
            Place(track, track.Homing.SearchX, track.Homing.SearchY), Said(track.Homing.SearchWidth),
        ]),
        Text =
        [
            .. If(
                study.Tracks.Any(track => track.Route.Release is null),
                "Where neither --release nor a column 'phase' marks the way home, the first point is taken as the release."),
            .. If(
                study.Tracks.Any(track => double.IsNaN(track.Homing.SearchX)),
                "A track that ends on its run has no search, and its last point stands for where that begins."),
        ],
    };

    private static BriefSection Shape(TrackStudy study) => new("Speed and shape")
    {
        Table = Rows(study, ShapeTitles, track =>
        [
            Said(track.MeanSpeed), Said(track.SpeedDeviation), Said(track.NestNearest),
            Said(track.Statistics.Straightness), Said(track.Statistics.Sinuosity), Said(track.Statistics.Emax),
        ]),
        Text =
        [
            $"These take in run and search. The last three are of straight steps of {Said(study.Step, "m")}, which --step sets.",
            .. If(study.Tracks.Any(track => track.Nest is null),
                "--nest X,Y gives the error of the run, and the nearest approach."),
            .. If(study.Tracks.Any(RepeatsATime), "Steps between points of the same time have no speed, and are left out of it."),
        ],
    };

    private static bool RepeatsATime(Track track) =>
        track.Route.T is { } times && times.Skip(1).Where((time, before) => time == times[before]).Any();

    /// <summary>Without the columns in which no track has a value.</summary>
    private static string[][] Rows(TrackStudy study, string[] titles, Func<Track, string[]> cells)
    {
        var shown = study.Tracks.Take(MaxRows).Select(string[] (track) => [study.LabelOf(track), .. cells(track)]);
        string[][] rows = [["animal", .. titles], .. shown];
        bool IsFilled(int column) => column == 0 || rows.Skip(1).Any(row => row[column] != Said(double.NaN));
        var filled = Enumerable.Range(0, rows[0].Length).Where(IsFilled).ToList();
        return filled.Count == 1 ? [] : Array.ConvertAll(rows, row => filled.Select(column => row[column]).ToArray());
    }

    private static string[] If(bool applies, string sentence) => applies ? [sentence] : [];

    private static string Said(double value, string unit = "") => Wording.Quantity(Math.Round(value, 9), unit);

    private static string Degrees(double angle) => Wording.Quantity(Math.Round(angle, 1), "°");

    private static string Whole(int count) => FormattableString.Invariant($"{count:N0}");

    private static string Place(Track track, double x, double y) =>
        track.FromStart(x, y) is { X: not double.NaN } place ? $"{Said(place.X)}, {Said(place.Y)}" : Said(double.NaN);
}
