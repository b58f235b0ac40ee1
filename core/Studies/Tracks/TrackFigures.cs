namespace PiHarness.Studies.Tracks;

/// <summary>The pictures of tracks: all on one map, and the first few each on its own.</summary>
internal static class TrackFigures
{
    private const int MaxMaps = 6, MaxOnOneMap = 500, MaxPoints = 15_000, MaxPointsOfOne = 3000, MaxNestReaches = 4;

    public static IEnumerable<Figure> Of(TrackStudy study)
    {
        var tracks = study.Tracks;
        yield return Map([.. tracks.Take(MaxOnOneMap)], "paths", tracks.Count > MaxOnOneMap
            ? $"The first {Wording.Count(MaxOnOneMap, "path")}"
            : tracks.Count > 1 ? "All paths, each from its first point" : "The path");
        foreach (var (index, track) in tracks.Take(tracks.Count > 1 ? MaxMaps : 0).Index())
        {
            yield return Map([track], FormattableString.Invariant($"track-{index + 1}"), $"The path of {study.LabelOf(track)}");
        }
    }

    private static XyFigure Map(List<Track> tracks, string id, string title)
    {
        var most = Math.Min(MaxPoints, tracks.Count * MaxPointsOfOne);
        var stride = (int)(1 + tracks.Sum(track => (long)track.Route.X.Length) / most);
        Series Line(Track track, string label, int first, int last) => new(label, SeriesStyle.Line,
        [
            .. track.Route.Thinned(first, last, stride).Select(point => track.FromStart(point.X, point.Y)),
        ]);
        Series Marks(string label, Func<HomingPath, (double X, double Y)> place) => new(label, SeriesStyle.Points,
        [
            .. from track in tracks
               let at = place(track.Homing)
               where !double.IsNaN(at.X)
               select track.FromStart(at.X, at.Y),
        ]);

        var waysOut = tracks.FindAll(track => track.Route.Turn is not null);
        Series[] series =
        [
            .. waysOut.Select(track => Line(track, "way out", 0, track.Route.Turn!.Value)),
            .. from track in tracks
               let release = track.Route.Release
               select Line(track, release is null ? "path" : "way home", release ?? 0, track.Route.X.Length - 1),
            Marks("end of the run", homing => (homing.RunX, homing.RunY)),
            Marks("centre of the search", homing => (homing.SearchX, homing.SearchY)),
        ];
        return new(new("x", "m"), new("y", "m"), Array.FindAll(series, each => each.Points.Count > 0))
        {
            Id = id,
            Title = title,
            Caption = stride > 1 ? $"One in {Wording.Count(stride, "point")} is drawn. All are measured." : "",
            EqualScales = true,
            Landmarks = Landmarks(tracks),
        };
    }

    /// <summary>
    /// The nest is marked if it lies at one place on the map for all, and not so far off that the paths would shrink to nothing.
    /// </summary>
    private static Landmark[] Landmarks(List<Track> tracks) =>
        tracks.Select(track => track.Nest is var (x, y) ? track.FromStart(x, y) : (XyPoint?)null).Distinct().ToList() switch
        {
            [{ X: 0, Y: 0 }] => [new("nest", 0, 0)],
            [{ } nest] when double.Hypot(nest.X, nest.Y) < MaxNestReaches * tracks.Max(track => track.Route.Reach()) =>
                [new("start", 0, 0), new("nest", nest.X, nest.Y)],
            _ => [new("start", 0, 0)],
        };
}
