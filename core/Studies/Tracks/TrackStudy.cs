using MathNet.Numerics.Statistics;

namespace PiHarness.Studies.Tracks;

/// <summary>The animals of some files, all measured alike.</summary>
/// <param name="Step">The length of the steps in which paths are resampled, in metres.</param>
public sealed record TrackStudy(IReadOnlyList<Track> Tracks, int FileCount, double Step)
{
    public const double MinStep = 1e-9, MaxStep = 1e7;

    /// <summary>More is a slip in the units, and would look like a hang.</summary>
    private const double MaxSteps = 1e8;

    /// <summary>Farther out, a step would be lost in the rounding of a position.</summary>
    private const double MaxStepsFromOrigin = 1e12;

    private const double StepsToTheReach = 20;

    /// <param name="step">Null for a twentieth of how far the animals get from their release.</param>
    /// <param name="nest">In the files' own units and axes.</param>
    public static TrackStudy Of(IReadOnlyList<RouteFile> files, double? step, (double X, double Y)? nest)
    {
        if (nest is not null && files.FirstOrDefault(file => file.IsFromDegrees) is { } gpx)
        {
            throw new Place(gpx.Path).Error("each of its tracks is measured from its own first point, so --nest has no place "
                + "there. Let the tracks begin at the nest, and mark the way home with --release.");
        }

        var reaches = files.SelectMany(file => file.Routes).Select(route => route.Reach(route.Release ?? 0));
        var usual = reaches.Where(reach => reach > 0).DefaultIfEmpty(1).Median() / StepsToTheReach;
        var length = step ?? RouteFacts.ToOneDigit(usual < MaxStep ? Math.Max(usual, MinStep) : MaxStep);
        Track Measure(RouteFile file, Route route)
        {
            var farthest = route.X.Concat(route.Y).Max(Math.Abs);
            return route.Length() / length <= MaxSteps && farthest / length <= MaxStepsFromOrigin
                ? new(file, route, length, nest is var (x, y) ? (x * file.Factors.X, y * file.Factors.Y) : null)
                : throw new Place(file.Path).Error(
                    $"the path of {Excerpt.Of(route.Name)} is too large for steps of {Wording.Quantity(length, "m")}. "
                    + "Check the units of x and y, or give a longer --step.");
        }

        return new([.. files.SelectMany(file => file.Routes, Measure)], files.Count, length);
    }

    public string LabelOf(Track track) => RouteNotes.LabelOf(track.Route, track.File, FileCount);
}
