using MathNet.Numerics.Statistics;

namespace PiHarness.Host.Assessment;

/// <summary>Summaries that one lucky run cannot move far (Agarwal et al. 2021).</summary>
public static class Ranks
{
    /// <summary>The chance that a sample of the first exceeds one of the second, a tie counting half (Mann–Whitney).</summary>
    public static double ChanceAbove(IEnumerable<double> first, IEnumerable<double> second)
    {
        double[] ours = [.. first.Where(double.IsFinite)], theirs = [.. second.Where(double.IsFinite)];
        var rankSum = ours.Concat(theirs).Ranks(RankDefinition.Average).Take(ours.Length).Sum();
        var wins = rankSum - (ours.Length * (ours.Length + 1.0) / 2);
        return wins / ((double)ours.Length * theirs.Length);
    }

    /// <summary>
    /// The mean without the lowest and the highest quarter, each rounded down to whole values, as in their code.
    /// </summary>
    public static double InterquartileMean(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Where(double.IsFinite).Order()];
        return sorted.Length == 0 ? double.NaN : sorted[(sorted.Length / 4)..^(sorted.Length / 4)].Average();
    }
}
