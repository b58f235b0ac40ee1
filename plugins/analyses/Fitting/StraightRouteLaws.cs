namespace PiHarness.Plugins.Analyses;

[Plugin(
    "straight-route-laws",
    "A row for each straight trial: the way out, the way back, and what three leaky laws predict (2005, Appendix 3)")]
public sealed class StraightRouteLaws : ITrialAnalysis
{
    private Measure _outward, _homeward;

    [Parameter("The time constant in the laws", Unit = "m", Min = 1e-3, Max = 1e9)]
    public required double Alpha { get; init; }

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        (_outward, _homeward) = (experiment.Measure("homeDistance"), experiment.Measure("walkDistance"));
        return [new("outward", "m"), new("homeward", "m"), new("continuous", "m"), new("outboundLeak", "m")];
    }

    public void Add(TrialRecord trial, Table table)
    {
        var x = trial[_outward];
        table.Add(x, trial[_homeward], Alpha * Log(2 - Exp(-x / Alpha)), Alpha * (1 - Exp(-x / Alpha))); // Eqns 10 and 9
    }
}
