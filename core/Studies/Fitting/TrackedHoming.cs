using PiHarness.Studies.Tracks;

namespace PiHarness.Studies.Fitting;

/// <summary>Finds in an animal's track the route that it walked out, and where it then headed and how far.</summary>
internal static class TrackedHoming
{
    /// <summary>A track has come back if it ends nearer to its start than it once was, by this share.</summary>
    private const double LeastReturn = 0.1;

    /// <param name="routes">If given, each track is a way home after the one of its name, or after the only one.</param>
    /// <param name="notes">Gets what was assumed or left out.</param>
    public static List<HomingRow> Of(IReadOnlyList<RouteFile> files, IReadOnlyList<Route>? routes, List<string> notes)
    {
        var (rows, leftOut) = (new List<HomingRow>(), new List<string>());
        foreach (var (file, track) in files.SelectMany(file => file.Routes, (file, track) => (file, track)))
        {
            var name = RouteNotes.LabelOf(track, file, files.Count);
            var (wayOut, wayHome) = routes is null
                ? Split(track with { Name = name })
                : (RouteOf(track, file, routes), track.WayHome());
            if (wayOut?.EndsAtHome() == false && HomingRun.Of(wayHome) is { RunLength: > 0 } run)
            {
                var home = RouteFacts.Bearing(wayOut.X[0] - wayOut.X[^1], wayOut.Y[0] - wayOut.Y[^1]);
                rows.Add(new(wayOut, Angles.Between(run.Bearing, home), name, run.RunLength));
            }
            else
            {
                leftOut.Add(Excerpt.Of(name));
            }
        }

        // Among ways home alone, a few searches look like trips.
        var isGuessed = routes is null && files.All(file => file.Routes.All(track => track.Release is null));
        if (rows.Count == 0 || (isGuessed && leftOut.Count > rows.Count))
        {
            throw new Place(files[0].Path).Error(
                $"{(rows.Count == 0 ? "no track here leads" : "most tracks here do not lead")} out and then towards home. "
                + "Mark the two with --release, or in a column 'phase' with 'out' and 'home'. "
                + "If the tracks are ways home alone, give the way out with --routes.");
        }

        if (routes is not null)
        {
            notes.Add("Each track is taken as a way home after its route, with the same direction for x in both files.");
        }
        else if (files.Any(file => file.Routes.Any(track => track.Release is null)))
        {
            notes.Add("Where neither --release nor a column 'phase' marks the way home, it is taken to begin at the point "
                + "farthest from the start.");
        }

        if (leftOut.Count > 0)
        {
            notes.Add($"Left out, for want of a way out or a way home: {Wording.Some(leftOut, most: 10)}.");
        }

        return rows;
    }

    private static (Route? Out, Route Home) Split(Route track)
    {
        var marked = track.Release is null ? track.TurningAtFarthest() : track;
        var isTrip = marked.Turn is { } turn
            && (track.Release is not null || track.Distance(0, ^1) < (1 - LeastReturn) * track.Distance(0, turn));
        return (isTrip ? marked.WayOut() : null, marked.WayHome());
    }

    /// <summary>A file of one unnamed animal gives it its own name.</summary>
    private static Route RouteOf(Route track, RouteFile file, IReadOnlyList<Route> routes)
    {
        var name = file.Routes is [{ Name: "1" }] ? Path.GetFileNameWithoutExtension(file.Path) : track.Name;
        return (routes is [var only] ? only : routes.FirstOrDefault(route => route.Name == name))
            ?? throw new Place(file.Path).Error(Spelling.Unknown("route", name, routes.Select(route => route.Name)));
    }
}
