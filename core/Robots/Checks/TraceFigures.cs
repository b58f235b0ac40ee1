using PiHarness.Robots.Cleaning;

namespace PiHarness.Robots.Checks;

/// <summary>The pictures of a trace, with its faults marked.</summary>
internal static class TraceFigures
{
    private const int MaxPoints = 1500;
    private const int MaxMarks = 8;

    /// <param name="paths">Faults are marked on the first.</param>
    public static Figure Paths(IEnumerable<(string Label, IEnumerable<Pose> Poses)> paths, IReadOnlyList<Finding> findings)
    {
        var thinned = paths.Select(path => (path.Label, Poses: path.Poses.Thinned(MaxPoints))).ToList();
        var series = thinned.Select((path, index) => new Results.Series(
            path.Label, index == 0 ? SeriesStyle.Line : SeriesStyle.Dashed,
            [.. path.Poses.Select(pose => new XyPoint(pose.X, pose.Y))]));
        return new XyFigure(new("x", "m"), new("y", "m"), [.. series])
        {
            Id = "paths",
            Title = "Paths",
            EqualScales = true,
            Landmarks = Marks(findings, thinned[0].Poses.Select(pose => (pose.Time, pose.X, pose.Y))),
        };
    }

    public static Figure Errors(IEnumerable<TrajectoryError> errors, IReadOnlyList<Finding> findings) =>
        OverTime("error", "Distance between odometry and ground truth", new("position error", "m"), findings,
            [.. errors.Select(error => (error.Of, error.Absolute.Thinned(MaxPoints)
                .ConvertAll(pose => new XyPoint(pose.Time, Maths.Length(pose.X, pose.Y)))))]);

    /// <param name="part">From the change in a curve's totals to what is drawn of it.</param>
    public static Figure Rates(
        string id, string title, Axis axis, Func<Sample, double> part, IEnumerable<(string Label, Travel Totals)> curves,
        IReadOnlyList<Finding> findings)
    {
        // A signal's faults are what the picture is for, so its doubts are not left out.
        List<XyPoint> RatesOf(Travel travel) =>
        [
            .. from stretch in new Travel(travel.Totals, travel.Interval, new())
                .Stretches(Math.Max(0.2, travel.Duration / MaxPoints))
               let change = stretch.To - stretch.From
               select new XyPoint(stretch.From.Time + change.Time / 2, part(change) / change.Time),
        ];

        return OverTime(id, title, axis, findings, [.. curves.Select(curve => (curve.Label, RatesOf(curve.Totals)))]);
    }

    private static XyFigure OverTime(
        string id, string title, Axis axis, IReadOnlyList<Finding> findings,
        params (string Label, List<XyPoint> Points)[] curves) =>
        new(new("time", "s"), axis, [.. curves.Select((curve, index) =>
            new Results.Series(curve.Label, index == 0 ? SeriesStyle.Line : SeriesStyle.Dashed, curve.Points))])
        {
            Id = id,
            Title = title,
            Landmarks = Marks(findings, curves[0].Points.Select(point => (point.X, point.X, point.Y))),
        };

    private static List<Landmark> Marks(IReadOnlyList<Finding> findings, IEnumerable<(double Time, double X, double Y)> curve) =>
    [
        .. from finding in findings.DistinctBy(finding => (finding.Kind, finding.Time)).Take(MaxMarks)
           where curve.Any()
           let nearest = curve.MinBy(point => Math.Abs(point.Time - finding.Time))
           select new Landmark(finding.Kind.Word(), nearest.X, nearest.Y),
    ];
}
