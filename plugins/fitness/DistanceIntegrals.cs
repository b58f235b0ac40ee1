namespace PiHarness.Plugins.Fitness;

/// <summary>One over the root of an integral along the way home.</summary>
public abstract class InverseIntegral(string measure) : IFitness
{
    private Measure _integral;

    public enum Mean
    {
        Arithmetic,

        /// <summary>Keeps the shortest routes, whose scores are far the highest, from deciding everything.</summary>
        Geometric,
    }

    [Parameter("How the scores of a genome's trials are averaged")]
    public Mean Average { get; init; } = Mean.Geometric;

    public void Begin(IExperiment experiment) => _integral = experiment.Measure(measure);

    public virtual double Score(TrialRecord trial, Network network) => 1 / Sqrt(trial[_integral]);

    public double Combine(IReadOnlyList<double> scores) =>
        Average == Mean.Geometric ? Exp(scores.Average(Log)) : scores.Average();
}

[Plugin("distance-integral", "Rewards staying near home: 1 / √∫ dist² dt (2007, Eqn 6)")]
public sealed class DistanceIntegral() : InverseIntegral("squareIntegral");

[Plugin("heading-integral", "Also rewards facing home, so that spirals lose: 1 / √∫ dist² |θ − ω| dt (2007, Eqn 7)")]
public class HeadingIntegral() : InverseIntegral("turnedSquareIntegral");

[Plugin("compact-heading-integral", "The heading integral, less a share for each cell and link (2007, Eqn 8)")]
public sealed class CompactHeadingIntegral : HeadingIntegral
{
    [Parameter("The cost of a cell other than an effector, k_n", Min = 0, Max = 1)]
    public double CellCost { get; init; } = 0.01;

    [Parameter("The cost of a link, k_c", Min = 0, Max = 1)]
    public double LinkCost { get; init; } = 0.005;

    public override double Score(TrialRecord trial, Network network)
    {
        var cells = network.Cells.Count - network.Motors.Count;
        return base.Score(trial, network) / Exp(cells * Log(1 + CellCost) + network.Links.Count * Log(1 + LinkCost));
    }
}
