namespace PiHarness.EvolutionProbes;

[Plugin("count", "The number in a counter's genome")]
public sealed class CountFitness : IFitness
{
    [Parameter("A factor on the count")]
    public double Factor { get; init; } = 1;

    [Parameter("Counts that score NaN")]
    public IReadOnlyList<double> Unscorable { get; init; } = [];

    public void Begin(IExperiment experiment)
    {
    }

    public double Score(TrialRecord trial, Network network) =>
        network.Cells[0].Values["bias"] is var count && Unscorable.Contains(count) ? double.NaN : Factor * count;
}

[Plugin("food-distance", "Where the food lay, whatever the agent did: it tells one set of trials from another")]
public sealed class FoodDistance : IFitness
{
    private Measure _distance;

    public void Begin(IExperiment experiment) => _distance = experiment.Measure("foodDistance");

    public double Score(TrialRecord trial, Network network) => trial[_distance];
}
