namespace PiHarness.Plugins.Tasks;

[Plugin("route", "Be carried along given routes, one for each trial in turn, then steer home. Home is a route's first point")]
public sealed class RouteTask : CarriedTask
{
    /// <summary>A pause is a leg so slow that it goes nowhere, so that it too can end in the middle of a step.</summary>
    private const double Standstill = 1e-14;

    private IReadOnlyList<double> _x = [], _y = [];
    private IReadOnlyList<double>? _t;
    private Range[] _routes = [];

    [Parameter("A table with the columns x and y, and optionally t and route (a number that changes where a new route starts)")]
    public required Table Points { get; init; }

    public override void Attach(IRig rig)
    {
        base.Attach(rig);
        (_x, _y, _t) = (Points.Numbers("x"), Points.Numbers("y"), Points.Has("t") ? Points.Numbers("t") : null);
        if (Points.RowCount == 0)
        {
            throw new RefusalException("the table of points has no rows.");
        }

        var route = Points.Has("route") ? Points.Numbers("route") : null;
        int[] starts = [.. Enumerable.Range(0, Points.RowCount).Where(row => row == 0 || route?[row] != route?[row - 1])];
        _routes = [.. starts.Zip(starts.Skip(1).Append(Points.RowCount), (start, end) => start..end)];
    }

    /// <summary>Times are scaled so that the mean speed while moving is 1: a model's constants are then lengths.</summary>
    protected override IEnumerable<Leg> Plan(Agent agent, Trial trial)
    {
        var (first, count) = _routes[trial.Index % _routes.Length].GetOffsetAndLength(Points.RowCount);
        var rows = Enumerable.Range(first + 1, count - 1);
        var timed = rows.Where(row => Stretch(row) > 0 && Duration(row) > 0);
        var meanSpeed = timed.Any() ? timed.Sum(Stretch) / timed.Sum(Duration) : 0;
        var heading = 0.0;
        foreach (var row in rows)
        {
            var (length, time) = (Stretch(row), Duration(row) * meanSpeed);
            if (length > 0)
            {
                heading = Atan2(_y[row] - _y[row - 1], _x[row] - _x[row - 1]);
                yield return new(heading, length, time > 0 ? length / time : 1);
            }
            else if (time > 0)
            {
                yield return new(heading, Standstill * time, Standstill);
            }
        }
    }

    private double Stretch(int row) => Length(_x[row] - _x[row - 1], _y[row] - _y[row - 1]);

    private double Duration(int row) => _t is null ? 0 : _t[row] - _t[row - 1];
}
