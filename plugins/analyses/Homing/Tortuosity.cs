namespace PiHarness.Plugins.Analyses.Homing;

[Plugin("tortuosity", "One row: 1/(1 − μ), where μ is the mean of the measure 'remaining', with its error (Stone et al. 2017)")]
public sealed class Tortuosity : ITrialAnalysis
{
    private readonly List<double> _remaining = [];
    private Measure _measure;

    public IReadOnlyList<Column> Begin(IExperiment experiment)
    {
        _measure = experiment.Measure("remaining");
        return [new("value"), new("standardError"), new("degreesOfFreedom")];
    }

    public void Add(TrialRecord trial, Table table) => _remaining.Add(trial[_measure]);

    /// <summary>The shares are averaged first: a few lost agents would rule a mean of the trials' own tortuosities.</summary>
    public void Finish(Table table)
    {
        var (mean, count) = (_remaining.Average(), _remaining.Count);
        var error = Sqrt(_remaining.Sum(share => (share - mean) * (share - mean)) / (count - 1) / count);
        table.Add(1 / (1 - mean), error / ((1 - mean) * (1 - mean)), count - 1);
    }
}
