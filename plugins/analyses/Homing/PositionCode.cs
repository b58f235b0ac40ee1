namespace PiHarness.Plugins.Analyses;

[Plugin(
    "position-code",
    "One row: the share of the variance of the true position that a linear readout of some signals explains")]
public sealed class PositionCode : ITrialAnalysis
{
    private Tap _tap;
    private Moments _moments = new(0);

    [Parameter("The cells, links or signals that might hold the home vector")]
    public required IReadOnlyList<string> Signals { get; init; }

    [Parameter("The coordinates to explain")]
    public IReadOnlyList<string> Position { get; init; } = ["x", "y"];

    [Parameter("Steps between samples", Min = 1)]
    public int Every { get; init; } = 50;

    [Parameter("How many trials to sample", Min = 1)]
    public int Trials { get; init; } = 200;

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        _tap = experiment.Trace([.. Signals, .. Position], Every, Trials);
        _moments = new(Signals.Count + Position.Count);
        return [new("explained", "%")];
    }

    public void Add(TrialRecord trial, Table table) => _moments.Add(trial[_tap]);

    public void Finish(Table table) =>
        table.Add(
            _moments.Explained([.. Enumerable.Range(0, Signals.Count)], [.. Enumerable.Range(Signals.Count, Position.Count)]));
}
