namespace PiHarness.Plugins.Analyses;

[Plugin("trace", "A row for each sample of some signals, cells' outputs or links' weights, over the first few trials")]
public sealed class SignalTrace : ITrialAnalysis
{
    private Tap _tap;

    [Parameter("What to trace; every signal, if the list is empty")]
    public IReadOnlyList<string> Signals { get; init; } = ["x", "y"];

    [Parameter("Steps between samples", Min = 1)]
    public int Every { get; init; } = 10;

    [Parameter("How many trials to trace", Min = 1, Max = 100_000)]
    public int Trials { get; init; } = 1;

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        var signals = Signals.Count > 0 ? Signals : experiment.Traceable;
        _tap = experiment.Trace(signals, Every, Trials);
        Column[] time = signals.Contains(PiHarness.Signals.Time) ? [] : [new(PiHarness.Signals.Time) { IsLabel = true }];
        return [new("trial"), .. signals.Select(signal => new Column(signal)), .. time];
    }

    public void Add(TrialRecord trial, Table table)
    {
        var trace = trial[_tap];
        var row = new Entry[trace.Count == 0 ? 0 : table.Columns.Count];
        for (var sample = 0; sample < trace.Count; sample++)
        {
            // Where the time is among the signals it has no column of its own, and the last signal takes its place.
            var values = trace[sample];
            (row[0], row[^1]) = (trial.Index, trace.TimeOf(sample));
            for (var signal = 0; signal < values.Length; signal++)
            {
                row[1 + signal] = values[signal];
            }

            table.Add(row);
        }
    }
}
