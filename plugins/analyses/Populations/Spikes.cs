namespace PiHarness.Plugins.Analyses;

[Plugin("spikes", "A row for each spike, as for a raster. A spike is an output above ½ that has not fallen since the last step")]
public sealed class Spikes : PopulationAnalysis
{
    private Tap _outputs;

    protected override double? Interval => null;

    protected override IEnumerable<Column> Ask(IExperiment experiment)
    {
        _outputs = experiment.Trace(Names, Every, Trials);
        return [new("cell") { IsText = true }, new("index"), new("time")];
    }

    protected override void Read(TrialRecord trial, double[] times, Table table)
    {
        var outputs = trial[_outputs];
        for (var step = 0; step < times.Length; step++)
        {
            for (var cell = 0; times[step] >= From && cell < Cells.Count; cell++)
            {
                if (outputs[step][cell] is > 0.5 and var output && (step == 0 || output >= outputs[step - 1][cell]))
                {
                    table.Add(trial.Index, Cells[cell].Name, cell + 1, times[step]);
                }
            }
        }
    }
}
