using System.Runtime.InteropServices;

namespace PiHarness.Plugins.Analyses;

[Plugin(
    "search-course",
    "A row for each trial and time window after the release: where the search lay, how wide it was, and how it looped")]
public sealed class SearchCourse : ITrialAnalysis
{
    private readonly List<Point> _points = [];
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
        FindPoints(trial[_tap]);
        var rest = CollectionsMarshal.AsSpan(_points);
        for (var window = 0; window < Windows; window++)
        {
            var count = 0;
            while (count < rest.Length && (int)((rest[count].Time - _points[0].Time) / Window) == window)
            {
                count++;
            }

            table.Add([trial.Index, (window + 0.5) * Window, .. Describe(rest[..count])]);
            rest = rest[count..];
        }
    }

    private static double Mean(ReadOnlySpan<Point> points, Func<Point, double> of)
    {
        var sum = 0.0;
        foreach (var point in points)
        {
            sum += of(point);
        }

        return sum / points.Length;
    }

    private void FindPoints(Trace trace)
    {
        _points.Clear();
        for (var sample = 0; sample < trace.Count; sample++)
        {
            if (trace[sample][0] > 0 && PointAt(trace[sample]) is var point && (_points.Count > 0
                || FromArrival is not { } near || Length(point.X - point.ZeroX, point.Y - point.ZeroY) <= near))
            {
                _points.Add(point);
            }
        }
    }

    private Entry[] Describe(ReadOnlySpan<Point> points)
    {
        var (centreX, centreY) = (Mean(points, point => point.X), Mean(points, point => point.Y));
        var (zeroX, zeroY) = (Mean(points, point => point.ZeroX), Mean(points, point => point.ZeroY));
        var width = Mean(points, point => Length(point.X - centreX, point.Y - centreY));
        return
        [
            Mean(points, point => Length(point.X, point.Y)),
            Length(centreX, centreY),
            width,
            points.Length > 1 ? Loops(points) / Window : double.NaN,
            Mean(points, point => Length(point.ZeroX, point.ZeroY)),
            Mean(points, point => Length(point.X - point.ZeroX, point.Y - point.ZeroY)),
            Length(zeroX - centreX, zeroY - centreY) / width,
            Length(centreX, centreY) / width,
        ];
    }

    /// <summary>A loop closes where the path crosses itself. The next is looked for from there on.</summary>
    private static int Loops(ReadOnlySpan<Point> path)
    {
        const int Stride = 3;
        static bool Straddles(in Point a, in Point b, in Point c, in Point d) =>
            ((b.X - a.X) * (c.Y - a.Y) - (b.Y - a.Y) * (c.X - a.X)) * ((b.X - a.X) * (d.Y - a.Y) - (b.Y - a.Y) * (d.X - a.X)) < 0;

        var (loops, start) = (0, 0);
        for (var late = 2 * Stride; late + Stride < path.Length; late += Stride)
        {
            for (var early = start; early + Stride < late; early += Stride)
            {
                if (Straddles(path[early], path[early + Stride], path[late], path[late + Stride])
                    && Straddles(path[late], path[late + Stride], path[early], path[early + Stride]))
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
