namespace PiHarness.Plugins.Analyses;

[Plugin("trials", "A row for each trial, with the measures that its task and body took")]
public sealed class TrialMeasures : ITrialAnalysis
{
    private Measure[] _measures = [];

    [Parameter("The measures to keep")]
    public IReadOnlyList<string> Measures { get; init; } = ["returned"];

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        _measures = [.. Measures.Select(experiment.Measure)];
        return [new("trial"), .. Measures.Zip(_measures, (name, measure) => new Column(name, measure.Unit))];
    }

    public void Add(TrialRecord trial, Table table) =>
        table.Add([trial.Index, .. _measures.Select(measure => (Entry)trial[measure])]);
}
