namespace PiHarness.Plugins.Fitness;

[Plugin("four-phase", "A quarter each for nearing a beacon, reaching them all, nearing the nest, and getting there soon (2005)")]
public sealed class FourPhase : IFitness
{
    private Measure _beacons, _visited, _returned, _integral, _time, _miss;

    [Parameter(
        "Scores the way home by the closest approach, in place of the paper's integral: this miss earns half",
        Min = 1e-6, Max = 1)]
    public double? HalfMiss { get; init; }

    public void Begin(IExperiment experiment)
    {
        (_beacons, _visited, _returned) =
            (experiment.Measure("beacons"), experiment.Measure("visited"), experiment.Measure("returned"));
        (_integral, _time, _miss) =
            (experiment.Measure("goalIntegral"), experiment.Measure(Signals.Time), experiment.Measure("miss"));
    }

    public double Score(TrialRecord trial, Network network) =>
        trial[_returned] > 0 ? 0.75 + 0.25 / (1 + trial[_time])
        : trial[_visited] == trial[_beacons] ? 0.5 + 0.25 / (1 + (trial[_miss] / HalfMiss ?? trial[_integral]))
        : trial[_visited] > 0 ? 0.25 + 0.25 * trial[_visited] / trial[_beacons]
        : 0.25 / (1 + trial[_integral]);
}
