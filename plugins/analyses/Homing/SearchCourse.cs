namespace PiHarness.Plugins.Analyses;

[Plugin("search-course", "A row for each trial and time window after the release: where the search lay, how wide it was, and how it looped")]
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
        _tap = experiment.Trace([Signals.Homing, Signals.Time, Signals.X, Signals.Y, Signals.Heading, .. _zeroPoint?.Signals ?? []], Every);
        return
        [
            new("trial"), new("time"), new("nestDistance"), new("runningError"), new("width"), new("turns", "1/time"),
            new("vectorError"), new("zeroDistance"), new("disagreement"), new("centreOffset"),
        ];
    }

    /// <summary>A trial that never searched still has its rows, without values, so that variants stay paired.</summary>
    public void Add(TrialRecord trial, Table table)
    {
        var trace = trial[_tap];
        var points = Enumerable.Range(0, trace.Count).Where(sample => trace[sample][0] > 0).Select(sample => PointAt(trace[sample]))
            .SkipWhile(point => FromArrival is { } near && !(Length(point.X - point.ZeroX, point.Y - point.ZeroY) <= near)).ToList();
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
        var turned = points.Zip(points.Skip(1), (from, to) => Abs(Wrap(to.Heading - from.Heading))).Sum();
        return
        [
            Mean(point => Length(point.X, point.Y)),
            Length(centreX, centreY),
            width,
            points.Count > 1 ? turned / TwoPi / Window : double.NaN,
            Mean(point => Length(point.ZeroX, point.ZeroY)),
            Mean(point => Length(point.X - point.ZeroX, point.Y - point.ZeroY)),
            Length(Mean(point => point.ZeroX) - centreX, Mean(point => point.ZeroY) - centreY) / width,
            Length(centreX, centreY) / width,
        ];
    }

    private Point PointAt(ReadOnlySpan<double> sample)
    {
        var (toX, toY) = _zeroPoint?.From(sample[5..]) ?? (double.NaN, double.NaN);
        return new(sample[1], sample[2], sample[3], sample[4], sample[2] + toX, sample[3] + toY);
    }

    private readonly record struct Point(double Time, double X, double Y, double Heading, double ZeroX, double ZeroY);
}
