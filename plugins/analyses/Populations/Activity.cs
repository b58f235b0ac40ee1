namespace PiHarness.Plugins.Analyses;

/// <summary>The column 'bump' is where the cells that are named first point together in that bin.</summary>
[Plugin("activity", "A row for each cell and bin of time, as for a heat map: its mean output, and its rate if it spikes")]
public sealed class Activity : PopulationAnalysis
{
    private Tap _sums;
    private int _firstCells;

    [Parameter("A bin's length; one step by default. A row's time is its bin's end", Unit = "time", Min = 1e-9, Max = 1e9)]
    public double? Bin { get; init; }

    protected override double? Interval => Bin;

    protected override IEnumerable<Column> Ask(IExperiment experiment)
    {
        (_sums, _firstCells) = (experiment.Sum(Names, Every, Trials), experiment.Cells(Of[0]).Count);
        return [new("cell") { IsText = true }, new("index"), new("time"), new("mean"), new("rate"), new("bump", "°")];
    }

    protected override void Read(TrialRecord trial, double[] times, Table table)
    {
        foreach (var (bin, end) in times.Index())
        {
            var (start, steps) = (bin > 0 ? times[bin - 1] : 0, Math.Min(Every, trial.Steps - (long)bin * Every));
            var bump = DirectionOf(VectorSum(trial[_sums][bin][.._firstCells]));
            for (var cell = 0; start >= From && cell < Cells.Count; cell++)
            {
                var sum = trial[_sums][bin][cell];
                table.Add(trial.Index, Cells[cell].Name, cell + 1, end, sum / steps, sum / (end - start), bump);
            }
        }
    }
}
