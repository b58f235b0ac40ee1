using PiHarness.Robots.Cleaning;

namespace PiHarness.Robots.Checks;

/// <summary>The evidence on a gyro and a compass, as pictures.</summary>
internal static class ImuFigures
{
    private const int MaxPoints = 1500;

    public static IEnumerable<Figure> OfGyro(GyroCheck gyro, TurnReference reference, IReadOnlyList<Finding> glitches)
    {
        var read = gyro.TurnsAsRead();
        List<(string Label, Travel Turns)> curves = [("the gyro, as the profile reads it", read)];
        curves.AddRange(gyro.IsMended ? [("the gyro, mended", gyro.Turns())] : []);
        yield return TraceFigures.Rates(
            "turn-rate", "The turn rate", new("turn rate", "°/s"), change => change.Motion.Turn / Maths.Degree,
            [(reference.Name, reference.Motion), .. curves], glitches);

        var points = curves.ConvertAll(curve => new Series(curve.Label, SeriesStyle.Points, reference.Beside(curve.Turns)
            .Select(each => new XyPoint(Rate(each.Own), Rate(each.To - each.From))).Thinned(MaxPoints)));
        var reach = points[0].Points.Select(point => Math.Abs(point.X)).DefaultIfEmpty().Max();
        yield return new XyFigure(
            new($"turn rate by {reference.Name}", "°/s"), new("turn rate by the gyro", "°/s"),
            [new("agreement", SeriesStyle.Dashed, [new(-reach, -reach), new(reach, reach)]), .. points])
        {
            Id = "gyro",
            Title = "The gyro against the turns",
        };
    }

    public static Figure OfCompass(CompassCheck compass, TurnReference reference, IReadOnlyList<Finding> glitches)
    {
        var id = compass.Raw.Kind.Word();
        if (compass is not { Deviation: { } deviation, IsMended: false } || glitches.Count > 0)
        {
            return TraceFigures.Rates(
                id, $"The turn rate by {compass.Raw.Name}", new("turn rate", "°/s"), change => change.Motion.Turn / Maths.Degree,
                [(reference.Name, reference.Motion), ("as the profile reads it", compass.AsDeclared),
                    .. compass.IsMended ? [("mended", compass.Headings)] : new List<(string, Travel)>()], glitches);
        }

        // The reference has no north, so the errors are centred as the fitted curve is.
        var errors = deviation.Errors;
        var (centre, middle) =
            (errors.Average(each => each.Error - deviation.At(each.Heading)), deviation.Headings.Average(deviation.At));
        static XyPoint InDegrees(double heading, double angle) => new(heading / Maths.Degree, angle / Maths.Degree);
        return new XyFigure(
            new("heading", "°"), new("error", "°"),
            [
                new("measured", SeriesStyle.Points,
                    errors.ConvertAll(each => InDegrees(each.Heading, each.Error - centre - middle))),
                new("fitted", SeriesStyle.Line,
                    [.. deviation.Headings.Select(heading => InDegrees(heading, deviation.At(heading) - middle))]),
            ])
        {
            Id = id,
            Title = $"The error of {compass.Raw.Name} at each heading",
            Caption = $"Against {reference.Name}. "
                + (deviation.IsReal
                    ? "A magnet on the robot gives one wave in a turn, and iron gives two."
                    : "No wave stands out from the scatter."),
        };
    }

    private static double Rate(Sample change) => change.Motion.Turn / change.Time / Maths.Degree;
}
