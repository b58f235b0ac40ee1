namespace PiHarness.Plugins.Tasks.Routes;

/// <summary>The routes in a table of points, one for each trial in turn.</summary>
internal sealed class RouteTable
{
    private readonly IReadOnlyList<double> _x, _y;
    private readonly IReadOnlyList<double>? _t;
    private readonly Range[] _routes;

    public RouteTable(Table points)
    {
        (_x, _y, _t) = (points.Numbers("x"), points.Numbers("y"), points.Has("t") ? points.Numbers("t") : null);
        if (points.RowCount == 0)
        {
            throw new RefusalException("the table of points has no rows.");
        }

        var route = points.Has("route") ? points.Numbers("route") : null;
        int[] starts = [.. Enumerable.Range(0, points.RowCount).Where(row => row == 0 || route?[row] != route?[row - 1])];
        _routes = [.. starts.Zip(starts.Skip(1).Append(points.RowCount), (start, end) => start..end)];
    }

    public int Count => _routes.Length;

    /// <summary>
    /// Unless they are real, times are scaled to a mean speed of 1 while moving: a model's constants are then lengths.
    /// </summary>
    public IEnumerable<Stretch> Of(Trial trial, bool isInRealTime)
    {
        var (first, count) = _routes[trial.Index % _routes.Length].GetOffsetAndLength(_x.Count);
        var pieces = Enumerable.Range(first + 1, count - 1)
            .Select(row => new Stretch(_x[row] - _x[row - 1], _y[row] - _y[row - 1], _t is null ? 0 : _t[row] - _t[row - 1]));
        var timed = pieces.Where(piece => piece.Distance > 0 && piece.Time > 0);
        var factor = isInRealTime ? 1 : timed.Any() ? timed.Sum(piece => piece.Distance) / timed.Sum(piece => piece.Time) : 0;
        return pieces.Select(piece => piece with { Time = piece.Time * factor is > 0 and var time ? time : piece.Distance })
            .Where(piece => piece.Time > 0);
    }
}
