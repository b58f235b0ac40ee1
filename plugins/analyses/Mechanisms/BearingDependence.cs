namespace PiHarness.Plugins.Analyses;

[Plugin(
    "bearing-dependence",
    "One row: the share of a measure's variance that two harmonics of the route's bearing from home explain")]
public sealed class BearingDependence : ITrialAnalysis
{
    private readonly Moments _moments = new(5);
    private Measure _measure, _bearing;

    [Parameter("The measure")]
    public required string Of { get; init; }

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        (_measure, _bearing) = (experiment.Measure(Of), experiment.Measure("bearing"));
        return [new("explained", "%")];
    }

    public void Add(TrialRecord trial, Table table)
    {
        var (sin, cos) = SinCos(trial[_bearing] * Degree);
        if (double.IsFinite(trial[_measure]))
        {
            _moments.Add([cos, sin, cos * cos - sin * sin, sin * cos, trial[_measure]]);
        }
    }

    public void Finish(Table table) => table.Add(_moments.Explained([0, 1, 2, 3], [4]));
}
