using MathNet.Numerics.Distributions;

namespace PiHarness.Host.Assessment;

/// <summary>The mean difference of paired samples, as one of several whose intervals are to hold at once (Bonferroni).</summary>
public sealed class PairedDifference
{
    private const double Power = 0.8;
    private const int MaxSeeds = 1_000_000;

    private readonly Sample _differences;

    /// <param name="pairs">Those in which a side has no value are left out.</param>
    public PairedDifference(IEnumerable<(double Baseline, double Variant)> pairs, ValueKind kind, int comparisons)
    {
        var known = pairs.Where(pair => double.IsFinite(pair.Variant - pair.Baseline)).ToList();
        _differences = new(known.ConvertAll(pair => pair.Variant - pair.Baseline), kind.OfDifferences())
        {
            Resolution = Sample.ResolutionOf(known.SelectMany(pair => new[] { pair.Baseline, pair.Variant })),
            Tail = TailOf(comparisons),
        };
        Estimate = Angles.Near(Estimates.Mean(_differences), 0, kind);
    }

    public int Count => _differences.Count;

    public Estimate Estimate { get; }

    /// <summary>For two estimates without samples, which are taken as independent.</summary>
    public static Estimate OfEstimates(Estimate baseline, Estimate variant, ValueKind kind, int comparisons)
    {
        var (value, low, high) = Estimates.Difference(variant, baseline);
        var widening = Normal.InvCDF(0, 1, TailOf(comparisons)) / Normal.InvCDF(0, 1, TailOf(1));
        var centre = kind.IsAngle() ? Angles.Near(value, 0, kind.Turn()) : value;
        return low < high
            ? new(centre, centre - widening * (value - low), centre + widening * (high - value))
            : Estimates.Around(centre, double.PositiveInfinity);
    }

    /// <summary>The further seeds that would decide it four times in five, if the mean and scatter stay as they are.</summary>
    /// <param name="margin">An interval decides if it lies within this, or if it excludes zero.</param>
    /// <returns>Null if no number would, or if there is no scatter to judge by.</returns>
    public int? MoreSeeds(int seeds, double margin)
    {
        var variance = Count < 2 ? 0 : Count * Angles.Unwrapped(_differences).VarianceOfMean();
        var canTell = variance > 0 || (Count > 1 && _differences.Kind == ValueKind.DifferenceOfShares);
        for (var total = seeds + 1; total <= MaxSeeds && canTell; total += 1 + (total / 50))
        {
            if (ChanceToDecide((double)Count * total / seeds, variance, margin) >= Power)
            {
                return total - seeds;
            }
        }

        return null;
    }

    private static double TailOf(int comparisons) => Quantiles.Tail / Math.Max(1, comparisons);

    /// <summary>It stays undecided if its centre falls too near zero to exclude it, and too far out for the margin.</summary>
    private double ChanceToDecide(double count, double variance, double margin)
    {
        var ofShares = _differences.Kind == ValueKind.DifferenceOfShares;
        var (centre, error) =
            ofShares ? Shares.OfDifferences(Estimate.Value, variance, count) : (Estimate.Value, Math.Sqrt(variance / count));
        var half = error * Quantiles.Student(ofShares ? count + 1 : count - 1, _differences.Tail);
        double ChanceWithin(double reach) => Normal.CDF(centre, error, reach) - Normal.CDF(centre, error, -reach);
        return 1 - ChanceWithin(half) + ChanceWithin(Math.Clamp(margin - half, 0, half));
    }
}
