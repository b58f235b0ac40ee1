namespace PiHarness.Plugins.Analyses;

[Plugin(
    "search-periods", "For a protocol's last release, a row for each trial and period: where the agent was, and how it searched")]
public sealed class SearchPeriods : ITrialAnalysis
{
    private Tap _tap;

    [Parameter("The release is cut into this many equal periods", Min = 1, Max = 10_000)]
    public int Periods { get; init; } = 1;

    [Parameter(
        "An area whose share of the time is wanted: its west, east, south and north sides, from the fictive nest", Unit = "m")]
    public IReadOnlyList<double> Area { get; init; } = [-1.5, 1.5, -1.5, 1.5];

    [Parameter("Steps between samples", Min = 1)]
    public int Every { get; init; } = 10;

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        if (Area is not [var west, var east, var south, var north] || west >= east || south >= north)
        {
            throw new RefusalException("'area' needs four numbers: its west side, then its east, south and north sides.");
        }

        _tap = experiment.Traceable.Contains(Signals.SinceRelease)
            ? experiment.Trace([Signals.SinceRelease, Signals.X, Signals.Y, Signals.NestX, Signals.NestY], Every)
            : throw new RefusalException("it needs a 'protocol'. For a task, use 'search-course'.");
        return [new("trial"), new("period"), new("width", "m"), new("drift"), new("returns"), new("inArea", "%")];
    }

    public void Add(TrialRecord trial, Table table)
    {
        var points = LastRelease(trial[_tap]);
        var origin = (X: double.NaN, Y: double.NaN);
        for (var period = 0; period < Periods; period++)
        {
            var own = points[(int)((long)period * points.Count / Periods)..(int)((period + 1L) * points.Count / Periods)];
            var (x, y, width) = HomingPath.Spread([.. own.Select(point => point.X)], [.. own.Select(point => point.Y)]);
            origin = period == 0 ? (x, y) : origin;
            var inside = own.Count(point => point.X >= Area[0] && point.X < Area[1] && point.Y >= Area[2] && point.Y < Area[3]);
            table.Add(
                trial.Index, period + 1, width, Length(x - origin.X, y - origin.Y) / width,
                own.Count == 0 ? double.NaN : Returns(own.Select(point => Length(point.X - origin.X, point.Y - origin.Y)), width),
                (double)inside / own.Count);
        }
    }

    /// <summary>Its points, from the fictive nest.</summary>
    private static List<(double X, double Y)> LastRelease(Trace trace)
    {
        var (points, before) = (new List<(double X, double Y)>(), -1.0);
        for (var sample = 0; sample < trace.Count; before = trace[sample++][0])
        {
            if (trace[sample] is [>= 0 and var since, var x, var y, var nestX, var nestY])
            {
                points = before < 0 || since < before ? [] : points;
                points.Add((x - nestX, y - nestY));
            }
        }

        return points;
    }

    /// <summary>A return is a pass within half a width of the first period's centre, from beyond a whole width.</summary>
    private static int Returns(IEnumerable<double> distances, double width)
    {
        var (returns, isAway) = (0, false);
        foreach (var distance in distances)
        {
            returns += isAway && distance < width / 2 ? 1 : 0;
            isAway = distance > width || (isAway && distance >= width / 2);
        }

        return returns;
    }
}
