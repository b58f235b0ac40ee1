using static System.FormattableString;

namespace PiHarness.Input;

/// <summary>SLEAP's analysis CSV: a row for each animal that was found in a frame, with NODE.x, NODE.y and NODE.score.</summary>
internal static class SleapTable
{
    private const string Frame = "frame_idx";

    public static TitleRow? Find(LongTable table, string path) => TitleRow.Find(
        table, path, "idx", cells => TitleRow.IndexOf(cells, Frame) >= 0 && PointColumns.PartsIn(cells).Count > 0);

    public static void Read(LongTable table, TitleRow titles, RouteCollector routes)
    {
        routes.NeedsScale("pixels", isYDown: true);
        var part = routes.ChoosePart(PointColumns.PartsIn(titles.Cells));
        var (x, y, score) = (titles.Column($"{part}.x"), titles.Column($"{part}.y"), titles.Column($"{part}.score"));
        var (frame, track) = (titles.Column(Frame)!, titles.Column(routes.Options.Id ?? "track", Quantity.Text));
        routes.UsesId = track is not null;
        if (track is null && routes.Options.Id is { } id)
        {
            throw routes.Place.Error($"there is no column {Excerpt.Of(id)}. Leave --id out: SLEAP names the animals in 'track'.");
        }

        if (score is not null)
        {
            // SLEAP has already left out what it doubts, and its scores are no probabilities.
            routes.DoubtBelow(0);
        }

        var animals = new Dictionary<string, (PointList Points, double Frame)>();
        var untracked = new List<(double X, double Y, double Frame, int Line, double Score)>();
        foreach (var block in table.Below(titles.Header([frame, track, x, y, score])))
        {
            var (frames, names) = (block.Numbers(frame), track is null ? null : block.Texts(track));
            var (xs, ys, scores) = (block.ReadingsOrGaps(x), block.ReadingsOrGaps(y), block.ReadingsOrGaps(score));
            for (var row = 0; row < block.RowCount; row++)
            {
                var point = (xs[row], ys[row], frames[row], block.PlaceOf(row).Line, scores[row]);
                if (names?[row] is { Length: > 0 } name)
                {
                    Add(name, point);
                }
                else
                {
                    untracked.Add(point);
                    routes.RefuseTooMany(untracked.Count, point.Line);
                }
            }
        }

        // Where tracking was not run, no row names a track.
        if (animals.Count == 0)
        {
            untracked.ForEach(point => Add("1", point));
        }
        else if (untracked.Count > 0)
        {
            routes.Note(Invariant($"Rows that belong to no track are left out: {untracked.Count:N0}."));
        }

        void Add(string name, (double X, double Y, double Frame, int Line, double Score) point)
        {
            var (points, last) = animals.TryGetValue(name, out var known) ? known : (routes.Add(name, false), double.NaN);
            if (point.Frame == last)
            {
                throw (routes.Place with { Line = point.Line }).Error(Invariant($"frame {last} has two animals that no track ")
                    + "tells apart. Run SLEAP's tracking, or remove one, and export again.");
            }

            points.Add(point.X, point.Y, point.Frame, point.Line, point.Score);
            animals[name] = (points, point.Frame);
        }
    }
}
