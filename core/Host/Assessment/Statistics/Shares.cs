using MathNet.Numerics;

namespace PiHarness.Host.Assessment;

/// <summary>Intervals and tests for flags, and for shares of flags.</summary>
public static class Shares
{
    /// <summary>With more events than this on both sides, Wilson's interval misses less often than it may.</summary>
    private const int ManyEvents = 200;

    /// <summary>The most that either side of a 95% interval may miss, at the worst rate.</summary>
    private const double WorstTail = 0.035;

    /// <summary>
    /// Wilson's score interval. With few trials or few events it covers as little as 84%, so there it reaches at least as far as
    /// the exact 93% limits of Clopper and Pearson.
    /// </summary>
    public static Estimate Rate(double share, double trials)
    {
        var pull = Quantiles.Normal * Quantiles.Normal / trials;
        var centre = (share + pull / 2) / (1 + pull);
        var half = Math.Sqrt(pull * share * (1 - share) + pull * pull / 4) / (1 + pull);
        var (low, high, hits, misses) = (centre - half, centre + half, share * trials, (1 - share) * trials);
        if (Math.Min(hits, misses) < ManyEvents)
        {
            low = share == 0 ? 0 : Math.Min(low, Quantiles.Beta(hits, misses + 1, WorstTail));
            high = share == 1 ? 1 : Math.Max(high, Quantiles.Beta(hits + 1, misses, 1 - WorstTail));
        }

        return new(share, low, high);
    }

    /// <summary>
    /// Where a unit has several flags, or is a share itself, it counts for as many trials as would scatter as much (Korn and
    /// Graubard 1998). Four more units at 0 and 1 hold that number down while there are few.
    /// </summary>
    public static Estimate Mean(Sample sample)
    {
        var (share, units) = (sample.Values.Sum() / sample.Count, (double)sample.UnitCount);
        var areFlags = sample.Values.All(Sample.IsFlag);
        if (units < 2 || (areFlags && units == sample.Count))
        {
            return Rate(share, units);
        }

        var dispersion = (units * (units - 1) * sample.VarianceOfMean() + 2) / (units * share * (1 - share) + 2);
        return Rate(share, Math.Min(units / Math.Min(1, dispersion), areFlags ? sample.Count : double.MaxValue));
    }

    /// <summary>
    /// What the mean of paired differences of shares gives with the pseudo-pairs of Agresti and Min (2005): half a pair each at
    /// +1 and −1, and one at 0.
    /// </summary>
    public static (double Centre, double StandardError) OfDifferences(double mean, double variance, double pairs)
    {
        var (total, centre) = (pairs + 2, mean * pairs / (pairs + 2));
        return (centre, Math.Sqrt(((pairs - 1) * variance + 1 + pairs * mean * (mean - centre)) / (total - 1) / total));
    }

    /// <summary>The two-sided p-value of Fisher's exact test. It works in logarithms, since the counts overflow.</summary>
    public static double Fisher(IReadOnlyList<double> first, IReadOnlyList<double> second)
    {
        var (observed, flagged) = (first.Count(flag => flag != 0), first.Concat(second).Count(flag => flag != 0));
        double LogWays(int inFirst) =>
            SpecialFunctions.BinomialLn(first.Count, inFirst) + SpecialFunctions.BinomialLn(second.Count, flagged - inFirst);
        var (seen, all) = (LogWays(observed), SpecialFunctions.BinomialLn(first.Count + second.Count, flagged));
        var asUnlikely = Enumerable.Range(0, first.Count + 1).Select(LogWays).Where(ways => ways <= seen + 1e-7);
        return Math.Min(1, (float)asUnlikely.Sum(ways => Math.Exp(ways - all)));
    }
}
