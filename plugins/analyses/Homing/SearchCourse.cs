namespace PiHarness.Plugins.Analyses;

[Plugin(
    "search-course",
    "A row for each trial and time window after the release: where the search lay, how wide it was, and how it looped")]
public sealed class SearchCourse : ITrialAnalysis
{
    private Tap _tap;
    private ZeroPoint? _zeroPoint;

    [Parameter("Length of a window", Unit = "time", Min = 1e-9)]
    public double Window { get; init; } = 0.75;

    [Parameter("How many windows", Min = 1, Max = 10_000)]
    public int Windows { get; init; } = 9;

    [Parameter("Start when the agent first comes this near to its zero point, not at the release", Unit = "length", Min = 0)]
    public double? FromArrival { get; init; }

    [Parameter("The two links that hold the home vector, in the order of the compass cells that they integrate")]
    public IReadOnlyList<string> Weights { get; init; } = [];

    [Parameter("Steps between samples", Min = 1)]
    public int Every { get; init; } = 5;

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        _zeroPoint = Weights.Count > 0 ? new(experiment, Weights) : null;
        _tap = experiment.Trace([Signals.Homing, Signals.Time, Signals.X, Signals.Y, .. _zeroPoint?.Signals ?? []], Every);
        return
        [
            new("trial"), new("time"), new("nestDistance"), new("runningError"), new("width"), new("loops", "/time"),
            new("vectorError"), new("zeroDistance"), new("disagreement"), new("centreOffset"),
        ];
    }

    /// <summary>A trial that never searched still has its rows, without values, so that variants stay paired.</summary>
    public void Add(TrialRecord trial, Table table)
    {
        var trace = trial[_tap];
        var points = Enumerable.Range(0, trace.Count)
            .Where(sample => trace[sample][0] > 0)
            .Select(sample => PointAt(trace[sample]))
            .SkipWhile(point => FromArrival is { } near && !(Length(point.X - point.ZeroX, point.Y - point.ZeroY) <= near))
            .ToList();
        var windows = points.ToLookup(point => (int)((point.Time - points[0].Time) / Window));
        for (var window = 0; window < Windows; window++)
        {
            table.Add([trial.Index, (window + 0.5) * Window, .. Describe([.. windows[window]])]);
        }
    }

    private Entry[] Describe(List<Point> points)
    {
        double Mean(Func<Point, double> of) => points.Sum(of) / points.Count;
        var (centreX, centreY) = (Mean(point => point.X), Mean(point => point.Y));
        var width = Mean(point => Length(point.X - centreX, point.Y - centreY));
        return
        [
            Mean(point => Length(point.X, point.Y)),
            Length(centreX, centreY),
            width,
            points.Count > 1 ? Loops([.. points.Where((_, index) => index % 3 == 0)]) / Window : double.NaN,
            Mean(point => Length(point.ZeroX, point.ZeroY)),
            Mean(point => Length(point.X - point.ZeroX, point.Y - point.ZeroY)),
            Length(Mean(point => point.ZeroX) - centreX, Mean(point => point.ZeroY) - centreY) / width,
            Length(centreX, centreY) / width,
        ];
    }

    /// <summary>A loop closes where the path crosses itself. The next is looked for from there on.</summary>
    private static int Loops(Point[] path)
    {
        static bool Straddles(Point a, Point b, Point c, Point d) =>
            ((b.X - a.X) * (c.Y - a.Y) - (b.Y - a.Y) * (c.X - a.X)) * ((b.X - a.X) * (d.Y - a.Y) - (b.Y - a.Y) * (d.X - a.X)) < 0;

        var (loops, start) = (0, 0);
        for (var late = 2; late < path.Length - 1; late++)
        {
            for (var early = start; early < late - 1; early++)
            {
                if (Straddles(path[early], path[early + 1], path[late], path[late + 1])
                    && Straddles(path[late], path[late + 1], path[early], path[early + 1]))
                {
                    (loops, start) = (loops + 1, late);
                    break;
                }
            }
        }

        return loops;
    }

    private Point PointAt(ReadOnlySpan<double> sample)
    {
        var (toX, toY) = _zeroPoint?.From(sample[4..]) ?? (double.NaN, double.NaN);
        return new(sample[1], sample[2], sample[3], sample[2] + toX, sample[3] + toY);
    }

    private readonly record struct Point(double Time, double X, double Y, double ZeroX, double ZeroY);
}
