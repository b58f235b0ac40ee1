namespace PiHarness.Plugins.Analyses;

[Plugin("trace", "A row for each sample of some signals, cells' outputs or links' weights, over the first few trials")]
public sealed class SignalTrace : ITrialAnalysis
{
    private Tap _tap;
    private bool _addsTime;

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
        _addsTime = !signals.Contains(PiHarness.Signals.Time);
        Column[] time = _addsTime ? [new(PiHarness.Signals.Time) { IsLabel = true }] : [];
        return [new("trial"), .. signals.Select(signal => new Column(signal)), .. time];
    }

    public void Add(TrialRecord trial, Table table)
    {
        var trace = trial[_tap];
        for (var sample = 0; sample < trace.Count; sample++)
        {
            Entry[] time = _addsTime ? [trace.TimeOf(sample)] : [];
            table.Add([trial.Index, .. trace[sample].ToArray().Select(value => (Entry)value), .. time]);
        }
    }
}
