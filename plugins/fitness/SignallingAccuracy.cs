namespace PiHarness.Plugins.Fitness;

/// <summary>
/// Our own searches' form of <see cref="ThreeCriteria"/>. Accuracy never falls to 0, so there is always a slope.
/// </summary>
[Plugin(
    "signalling-accuracy",
    "Our own, gentler form of 'three-criteria': mostly how near the nest the agent signals, on the scale of the food zone")]
public sealed class SignallingAccuracy : IFitness
{
    private Measure _zone, _fed, _nearestFood, _foodShare, _nearestNest, _signalled, _swing, _error;

    [Parameter("The share of the fitness that is for accuracy; the rest leads there", Min = 0, Max = 1)]
    public double AccuracyShare { get; init; } = 0.94;

    [Parameter("Gives a genome the mean of its trials, in place of the worst")]
    public bool Average { get; init; }

    public void Begin(IExperiment experiment)
    {
        (_zone, _fed, _signalled) =
            (experiment.Measure("zone"), experiment.Measure(Signals.Fed), experiment.Measure("signalled"));
        (_nearestFood, _nearestNest) = (experiment.Measure("nearestFood"), experiment.Measure("nearestNest"));
        (_foodShare, _swing, _error) =
            (experiment.Measure("timeToFood"), experiment.Measure("signalSwing"), experiment.Measure("signalError"));
    }

    public double Score(TrialRecord trial, Network network)
    {
        double Nearness(double distance) => 1 / (1 + Abs(distance) / trial[_zone]);

        var (fed, signalled) = (trial[_fed] > 0, trial[_signalled] > 0);
        var food = fed ? 1 - 0.25 * trial[_foodShare] : 0.75 * Nearness(trial[_nearestFood]);
        var nest = fed ? Nearness(trial[_nearestNest]) : 0;
        var signal = signalled ? (fed ? 1 : 0.25) : 0.25 * Math.Min(1, trial[_swing]);
        var accuracy = fed && signalled ? Nearness(trial[_error]) : 0;
        return (1 - AccuracyShare) * (food + nest + signal) / 3 + AccuracyShare * accuracy;
    }

    public double Combine(IReadOnlyList<double> scores) => Average ? scores.Average() : scores.Min();
}
