namespace PiHarness.Plugins.Analyses;

[Plugin("trials", "A row for each trial, with the measures that its task and body took")]
public sealed class TrialMeasures : ITrialAnalysis
{
    private Measure[] _measures = [];
    private Entry[] _row = [];

    [Parameter("The measures to keep; by default 'returned', or a protocol's run and search")]
    public IReadOnlyList<string>? Measures { get; init; }

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        var names = Measures ?? experiment.MainMeasures;
        (_measures, _row) = ([.. names.Select(experiment.Measure)], new Entry[1 + names.Count]);
        return [new("trial"), .. names.Zip(_measures, (name, measure) => new Column(name, measure.Unit))];
    }

    public void Add(TrialRecord trial, Table table)
    {
        _row[0] = trial.Index;
        for (var measure = 0; measure < _measures.Length; measure++)
        {
            _row[1 + measure] = trial[_measures[measure]];
        }

        table.Add(_row);
    }
}
