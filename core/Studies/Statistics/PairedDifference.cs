using MathNet.Numerics.Distributions;

namespace PiHarness.Studies.Statistics;

/// <summary>
/// The mean difference of paired samples, with Student's interval. Shares get the two pseudo-pairs of Agresti and Min (2005):
/// a few trials or replicates that all agree do not show that the next will.
/// </summary>
public sealed class PairedDifference
{
    private const double Power = 0.8;
    private const int MaxSeeds = 1_000_000;

    /// <summary>Beyond this, Student's quantile no longer moves.</summary>
    private const double MaxFreedom = 1e5;

    private readonly double _mean, _variance, _tail;
    private readonly bool _ofShares;

    /// <param name="comparisons">How many intervals are to hold at once, by Bonferroni's rule.</param>
    public PairedDifference(IReadOnlyList<double> baseline, IReadOnlyList<double> variant, bool ofShares, int comparisons)
    {
        Differences = [.. variant.Zip(baseline, (after, before) => after - before).Where(double.IsFinite)];
        _mean = Count == 0 ? double.NaN : Differences.Average();
        _variance = Differences.Sum(difference => (difference - _mean) * (difference - _mean)) / (Count - 1);
        (_ofShares, _tail) = (ofShares, TailOf(comparisons));
    }

    /// <summary>Of the pairs in which both sides have a value.</summary>
    public IReadOnlyList<double> Differences { get; }

    public int Count => Differences.Count;

    public Estimate Estimate
    {
        get
        {
            if (Count < 2)
            {
                return Count == 0 ? Estimate.None : Unbounded(_mean);
            }

            var (centre, _, half) = IntervalAt(Count);
            var (low, high) = (Math.Min(_mean, centre - half), Math.Max(_mean, centre + half));
            return _ofShares ? new(_mean, Math.Max(-1, low), Math.Min(1, high)) : new(_mean, low, high);
        }
    }

    /// <summary>For two estimates without samples. It takes them as independent (Zou and Donner 2008).</summary>
    public static Estimate OfEstimates(Estimate baseline, Estimate variant, int comparisons)
    {
        var difference = variant.Value - baseline.Value;
        var hasInterval = baseline.Low < baseline.High || variant.Low < variant.High;
        if (!hasInterval)
        {
            return Unbounded(difference);
        }

        var widening = Normal.InvCDF(0, 1, TailOf(comparisons)) / Normal.InvCDF(0, 1, TailOf(1));
        var below = double.Hypot(variant.Value - variant.Low, baseline.High - baseline.Value);
        var above = double.Hypot(variant.High - variant.Value, baseline.Value - baseline.Low);
        return new(difference, difference - (widening * below), difference + (widening * above));
    }

    /// <summary>The further seeds that would decide it four times in five, if the mean and scatter stay as they are.</summary>
    /// <param name="margin">An interval decides if it lies within this, or if it excludes zero.</param>
    /// <returns>Null if no number would, or if there is no scatter to judge by.</returns>
    public int? MoreSeeds(int seeds, double margin)
    {
        for (var total = seeds + 1; total <= MaxSeeds && Count > 1; total += 1 + (total / 50))
        {
            if (ChanceToDecide((double)Count * total / seeds, margin) >= Power)
            {
                return total - seeds;
            }
        }

        return null;
    }

    private static Estimate Unbounded(double value) => new(value, double.NegativeInfinity, double.PositiveInfinity);

    private static double TailOf(int comparisons) => 1 - (0.025 / Math.Max(1, comparisons));

    /// <summary>It stays undecided if its centre falls too near zero to exclude it, and too far out for the margin.</summary>
    private double ChanceToDecide(double count, double margin)
    {
        var (centre, error, half) = IntervalAt(count);
        double ChanceWithin(double reach) => Normal.CDF(centre, error, reach) - Normal.CDF(centre, error, -reach);
        return 1 - ChanceWithin(half) + ChanceWithin(Math.Clamp(margin - half, 0, half));
    }

    /// <summary>What this many pairs would give, with the present mean and scatter.</summary>
    private (double Centre, double StandardError, double HalfWidth) IntervalAt(double count)
    {
        var (total, centre, squares) = (count, _mean, (count - 1) * _variance);
        if (_ofShares)
        {
            // The pseudo-pairs: half a pair each at +1 and −1, and one at 0.
            total += 2;
            centre = _mean * count / total;
            squares += 1 + (count * _mean * (_mean - centre));
        }

        var error = Math.Sqrt(squares / (total - 1) / total);
        return (centre, error, error * StudentT.InvCDF(0, 1, Math.Min(total - 1, MaxFreedom), _tail));
    }
}
