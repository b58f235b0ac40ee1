namespace PiHarness.Plugins.Analyses;

/// <summary>An analysis of many cells over time.</summary>
public abstract class PopulationAnalysis : ITrialAnalysis
{
    private Tap _times;

    [Parameter("Populations, sensors, arrays or signals, or some of their cells, as in ring.L1..8 or ring.D7*")]
    public IReadOnlyList<string> Of { get; init; } = ["compass"];

    [Parameter("A state of the cells, such as v, in place of their output")]
    public string? State { get; init; }

    [Parameter("Leaves out what comes before this time", Unit = "time", Min = 0)]
    public double From { get; init; }

    [Parameter("How many trials to follow, from the first", Min = 1, Max = 100_000)]
    public int Trials { get; init; } = 1;

    protected IReadOnlyList<Port> Cells { get; private set; } = [];

    protected IReadOnlyList<string> Names => [.. Cells.Select(cell => State is null ? cell.Name : $"{cell.Name}.{State}")];

    /// <summary>Steps between samples.</summary>
    protected int Every { get; private set; }

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        Cells = [.. Of.SelectMany(experiment.Cells)];
        Every = Interval is { } time ? (int)Math.Clamp(Math.Round(time / experiment.Step), 1, int.MaxValue) : 1;
        if (Abs(Every * experiment.Step / Interval - 1 ?? 0) > 1e-6)
        {
            throw new RefusalException(FormattableString.Invariant(
                $"{Interval} is no whole number of steps of {experiment.Step}. Take {Every * experiment.Step:G6}."));
        }

        _times = experiment.Trace([Signals.Time], Every, Trials);
        return [new("trial"), .. Ask(experiment)];
    }

    /// <summary>The time is a long sum of steps. Rounded, it is the number that a filter would name.</summary>
    public void Add(TrialRecord trial, Table table) =>
        Read(trial, [.. Enumerable.Range(0, trial[_times].Count).Select(at => Math.Round(trial[_times][at][0], 8))], table);

    /// <summary>The vector sum of one value for each of the first cells, each along its cell's direction.</summary>
    protected (double X, double Y) VectorSum(ReadOnlySpan<double> values)
    {
        var (x, y) = (0.0, 0.0);
        for (var cell = 0; cell < values.Length; cell++)
        {
            var (sin, cos) = SinCos(Cells[cell].Direction ?? double.NaN);
            (x, y) = (x + values[cell] * cos, y + values[cell] * sin);
        }

        return (x, y);
    }

    /// <summary>In degrees. A vector without length has none.</summary>
    protected static double DirectionOf((double X, double Y) sum) => sum == (0, 0) ? double.NaN : Atan2(sum.Y, sum.X) / Degree;

    /// <summary>The time between samples. Null for every step.</summary>
    protected abstract double? Interval { get; }

    /// <returns>The columns after the trial's.</returns>
    protected abstract IEnumerable<Column> Ask(IExperiment experiment);

    protected abstract void Read(TrialRecord trial, double[] times, Table table);
}
