namespace PiHarness.Plugins.Analyses;

[Plugin("search-density", "A row for each cell of a grid around the nest: the share of the search that was spent there")]
public sealed class SearchDensity : ITrialAnalysis
{
    private Tap _tap;
    private long[,] _visits = new long[0, 0];
    private long _samples;

    [Parameter("The grid reaches this far from the nest on each side", Unit = "length", Min = 1e-9)]
    public double Extent { get; init; } = 1;

    [Parameter("Cells on each side of the middle one", Min = 1, Max = 200)]
    public int Cells { get; init; } = 50;

    [Parameter("The search is counted from this long after the release", Unit = "time", Min = 0)]
    public double From { get; init; }

    [Parameter("And until this long after it", Unit = "time", Min = 0)]
    public double Until { get; init; } = double.PositiveInfinity;

    [Parameter("Steps between samples", Min = 1)]
    public int Every { get; init; } = 2;

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        _tap = experiment.Trace([Signals.Homing, Signals.Time, Signals.X, Signals.Y], Every);
        _visits = new long[2 * Cells + 1, 2 * Cells + 1];
        return [new("x"), new("y"), new("density", "%")];
    }

    public void Add(TrialRecord trial, Table table)
    {
        var trace = trial[_tap];
        double? release = null;
        for (var index = 0; index < trace.Count; index++)
        {
            if (trace[index] is [> 0, var time, var x, var y]
                && time - (release ??= time) is var since
                && since >= From
                && since <= Until)
            {
                _samples++;
                var (column, row) = (Math.Round(x / Extent * Cells), Math.Round(y / Extent * Cells));
                if (Abs(column) <= Cells && Abs(row) <= Cells)
                {
                    _visits[(int)column + Cells, (int)row + Cells]++;
                }
            }
        }
    }

    public void Finish(Table table)
    {
        for (var column = -Cells; column <= Cells; column++)
        {
            for (var row = -Cells; row <= Cells; row++)
            {
                table.Add(column * Extent / Cells, row * Extent / Cells, (double)_visits[column + Cells, row + Cells] / _samples);
            }
        }
    }
}
