namespace PiHarness.Plugins.Analyses;

[Plugin("trials", "A row for each trial, with the measures that its task and body took")]
public sealed class TrialMeasures : ITrialAnalysis
{
    private Measure[] _measures = [];

    [Parameter("The measures to keep; by default 'returned', or a protocol's run and search")]
    public IReadOnlyList<string>? Measures { get; init; }

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        var names = Measures ?? experiment.MainMeasures;
        _measures = [.. names.Select(experiment.Measure)];
        return [new("trial"), .. names.Zip(_measures, (name, measure) => new Column(name, measure.Unit))];
    }

    public void Add(TrialRecord trial, Table table) =>
        table.Add([trial.Index, .. _measures.Select(measure => (Entry)trial[measure])]);
}
