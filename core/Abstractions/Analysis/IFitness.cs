namespace PiHarness;

/// <summary>The <c>fitness</c> kind. Higher is better.</summary>
public interface IFitness
{
    /// <summary>Called once: ask for the measures that the score needs.</summary>
    void Begin(IExperiment experiment);

    double Score(TrialRecord trial, Network network);

    /// <summary>A genome's fitness, from its trials' scores. The mean, unless replaced.</summary>
    double Combine(IReadOnlyList<double> scores) => scores.Sum() / scores.Count;
}
