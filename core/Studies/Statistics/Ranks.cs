using MathNet.Numerics.Statistics;

namespace PiHarness.Studies.Statistics;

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

    /// <summary>The mean of the middle half. A value that straddles a quartile counts in part.</summary>
    public static double InterquartileMean(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Where(double.IsFinite).Order()];
        var (from, to) = (sorted.Length / 4.0, 3 * sorted.Length / 4.0);
        double Weight(int rank) => Math.Max(0, Math.Min(to, rank + 1) - Math.Max(from, rank));
        return sorted.Select((value, rank) => value * Weight(rank)).Sum() / (to - from);
    }
}
