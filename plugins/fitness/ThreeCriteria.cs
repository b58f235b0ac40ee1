namespace PiHarness.Plugins.Fitness;

/// <summary>
/// The paper names its terms, their order and the share of accuracy, and prints no formula. Accuracy falls linearly here, since
/// that gives the 0.6 which the paper reports for an error of about 150 in a zone of 395.
/// </summary>
[Plugin(
    "three-criteria",
    "Reaching the food, reaching the nest, and above all signalling there, with every term of §3; the worst trial counts (2003)")]
public sealed class ThreeCriteria : IFitness
{
    private const double AccuracyShare = 0.94;

    private Leg _food, _nest;
    private Measure _zone, _signalled, _early, _swing, _error;

    public void Begin(IExperiment experiment)
    {
        Leg LegTo(string goal, string reached) => new(
            experiment.Measure(reached), experiment.Measure($"timeTo{goal}"),
            experiment.Measure($"nearest{goal}"), experiment.Measure($"farthest{goal}"));
        try
        {
            (_food, _nest, _zone) = (LegTo("Food", Signals.Fed), LegTo("Nest", "reachedNest"), experiment.Measure("zoneLength"));
        }
        catch (RefusalException)
        {
            throw new RefusalException("it needs the task 'track', with 'playOut: true'.");
        }

        (_signalled, _early) = (experiment.Measure("signalled"), experiment.Measure("signalledEarly"));
        (_swing, _error) = (experiment.Measure("signalSwing"), experiment.Measure("signalError"));
    }

    public double Score(TrialRecord trial, Network network)
    {
        var zone = Math.Max(trial[_zone], double.Epsilon);
        double Nearness(Measure distance) => 1 / (1 + trial[distance] / zone);
        double Reward(Leg leg) =>
            trial[leg.Reached] > 0 ? 1 - trial[leg.Time] / 2 : (Nearness(leg.Nearest) + Nearness(leg.Farthest)) / 4;

        var journey = Reward(_food) + (trial[_food.Reached] > 0 ? Reward(_nest) : 0);
        var isTimely = trial[_signalled] > 0 && trial[_early] == 0;
        var signal = isTimely ? 1 : trial[_signalled] > 0 ? 0.5 : 0.25 * Math.Min(1, trial[_swing]);
        var accuracy = isTimely ? Math.Max(0, 1 - Abs(trial[_error]) / zone) : 0;
        return (1 - AccuracyShare) * (journey + signal) / 3 + AccuracyShare * accuracy;
    }

    public double Combine(IReadOnlyList<double> scores) => scores.Min();

    private readonly record struct Leg(Measure Reached, Measure Time, Measure Nearest, Measure Farthest);
}
