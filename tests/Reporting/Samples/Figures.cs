namespace PiHarness.Reporting.Tests.Samples;

/// <summary>One figure of each kind, with made-up data.</summary>
internal static class Figures
{
    public static IReadOnlyList<Figure> All =>
    [
        Tuning, Paths(3), Errors, Returns, Density, Wiring(Networks.Vickerstaff2005) with { Id = "wiring-2005" },
        Wiring(Networks.Haferlach2007) with { Id = "wiring-2007" },
    ];

    public static XyFigure Tuning => Xy(
        new Axis("θ", "°"),
        new Axis("activation"),
        [.. Enumerable.Range(1, 10).Select(cell => new Series(
            $"cell {cell}",
            cell == 2 ? SeriesStyle.Dashed : SeriesStyle.Line,
            [.. Enumerable.Range(-180, 361).Select(
                angle => new XyPoint(angle, Math.Cos(double.DegreesToRadians(angle - (36 * cell)))))]))])
        with
    { Id = "tuning", Title = "Tuning curves", Source = "Fig 3", Caption = "Each cell prefers one heading." };

    public static XyFigure Errors => Xy(
        new Axis("route length", "steps", Log: true),
        new Axis("error", "%", Log: true),
        new Series(
            "proportional",
            SeriesStyle.Line,
            [new(50, 0.1, 0.08, 0.13), new(500, 0.0015, 0.001, 0.002), new(10000, 0.07, 0.04, 0.1)]),
        new Series("literal", SeriesStyle.Points, [new(50, 0.01, 0.005, 0.02), new(500, 0.003, 0, 0.006), new(2500, 0)]))
        with
    { Id = "errors", Title = "Error against the length of the route" };

    public static IntervalFigure Returns => Intervals(
        new Axis("return rate", "%"),
        new("intact", new Estimate(0.831, 0.814, 0.847)),
        new("without the links between the two rotation neurons", new Estimate(0.34, 0.3, 0.38)),
        new("low noise", Estimate.Exact(0.94)),
        new("no compass", Estimate.None))
        with
    { Id = "returns", Title = "Returns after lesions", Reported = 0.992 };

    public static HeatmapFigure Density => Heatmap(
        new Axis("time spent", "%"),
        [
            .. from x in Enumerable.Range(-20, 41)
               from y in Enumerable.Range(-20, 41)
               select new HeatCell(0.05 * x, 0.05 * y, 0.02 * Math.Exp(-(Math.Pow(x - 4, 2) + Math.Pow(y - 8, 2)) / 60)),
        ])
        with
    { Id = "density", Title = "Search density", Landmarks = [new("nest", 0.2, 0.4), new("release", 0.95, -0.8)] };

    public static XyFigure Paths(int trials)
    {
        var random = new Random(1);
        var paths = Enumerable.Range(0, trials).SelectMany(_ => new[]
        {
            new Series("outbound", SeriesStyle.Line, Walk(random, 0, 0, 0.5)),
            new Series("homing", SeriesStyle.Dashed, Walk(random, 0.85, 0.47, 3.7)),
        });
        return Xy(new Axis("x", "m"), new Axis("y", "m"), [.. paths]) with
        {
            Id = "paths",
            Title = "Paths",
            EqualScales = true,
            Landmarks = [new("nest", 0, 0), new("beacon", 0.85, 0.47)],
        };
    }

    public static XyFigure Xy(Axis x, Axis y, params Series[] series) => new(x, y, series) { Id = "figure", Title = "Curves" };

    public static XyFigure Line(params XyPoint[] points) =>
        Xy(new Axis("x"), new Axis("y"), new Series("line", SeriesStyle.Line, points));

    public static IntervalFigure Intervals(Axis value, params IntervalRow[] rows) =>
        new(value, rows) { Id = "figure", Title = "Cases" };

    public static HeatmapFigure Heatmap(Axis value, params HeatCell[] cells) =>
        new(new Axis("x", "m"), new Axis("y", "m"), value, cells) { Id = "figure", Title = "Map" };

    public static WiringFigure Wiring(Network network) => new(network) { Id = "figure", Title = "Wiring" };

    private static List<XyPoint> Walk(Random random, double x, double y, double heading)
    {
        var points = new List<XyPoint>();
        for (var step = 0; step < 200; step++)
        {
            points.Add(new XyPoint(x, y));
            heading += 0.15 * (random.NextDouble() - 0.5);
            (x, y) = (x + (0.005 * Math.Cos(heading)), y + (0.005 * Math.Sin(heading)));
        }

        return points;
    }
}
