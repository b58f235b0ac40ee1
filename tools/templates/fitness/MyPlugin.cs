using PiHarness;

namespace MyPlugins;

[Plugin("my-plugin", "Rewards coming near home, and charges for each link")]
public sealed class MyPlugin : IFitness
{
    private Measure _miss;

    [Parameter("The cost of a link", Min = 0, Max = 1)]
    public double LinkCost { get; init; } = 0.001;

    // 'miss' is the closest approach to home, as a share of the distance at release. The tasks that carry an agent take it.
    public void Begin(IExperiment experiment) => _miss = experiment.Measure("miss");

    // Higher is better. A genome's fitness is the mean over its trials, unless Combine is replaced.
    public double Score(TrialRecord trial, Network network) => 1 - trial[_miss] - LinkCost * network.Links.Count;
}
