using MathNet.Numerics.Distributions;

namespace PiHarness.Studies.Statistics;

/// <summary>
/// The mean difference of paired samples, with Student's interval. Shares get the two pseudo-pairs of Agresti and Min (2005):
/// a few trials or replicates that all agree do not show that the next will.
/// </summary>
public sealed class PairedDifference
{
    private const double Power = 0.8;
    private const int MostSeeds = 1_000_000;

    private readonly double _mean, _variance, _tail;
    private readonly bool _ofShares;

    /// <param name="comparisons">How many intervals are to hold at once, by Bonferroni's rule.</param>
    public PairedDifference(IReadOnlyList<double> baseline, IReadOnlyList<double> variant, bool ofShares, int comparisons)
    {
        Differences = [.. variant.Zip(baseline, (after, before) => after - before).Where(double.IsFinite)];
        _mean = Count == 0 ? double.NaN : Differences.Average();
        _variance = Differences.Sum(difference => (difference - _mean) * (difference - _mean)) / Count;
        (_ofShares, _tail) = (ofShares, TailOf(comparisons));
    }

    public IReadOnlyList<double> Differences { get; }

    public int Count => Differences.Count;

    public Estimate Estimate => Count == 0 ? Estimate.None : At(Count, widening: 1);

    /// <summary>For two estimates without samples. It takes them as independent (Zou and Donner 2008).</summary>
    public static Estimate OfEstimates(Estimate baseline, Estimate variant, int comparisons)
    {
        var difference = variant.Value - baseline.Value;
        var widening = Normal.InvCDF(0, 1, TailOf(comparisons)) / Normal.InvCDF(0, 1, TailOf(1));
        return baseline.Low < baseline.High || variant.Low < variant.High
            ? new(
                difference,
                difference - (widening * double.Hypot(variant.Value - variant.Low, baseline.High - baseline.Value)),
                difference + (widening * double.Hypot(variant.High - variant.Value, baseline.Value - baseline.Low)))
            : new(difference, double.NegativeInfinity, double.PositiveInfinity);
    }

    /// <summary>The further seeds that would decide it four times in five, if the mean and the scatter stay as they are.</summary>
    /// <returns>Null if no number would.</returns>
    public int? MoreSeeds(int seeds, Func<Estimate, bool> decides)
    {
        var widening = 1 + (Normal.InvCDF(0, 1, Power) / Normal.InvCDF(0, 1, _tail));
        for (var total = seeds + 1; total <= MostSeeds && Count > 0; total += 1 + (total / 50))
        {
            if (decides(At((double)Count * total / seeds, widening)))
            {
                return total - seeds;
            }
        }

        return null;
    }

    private static double TailOf(int comparisons) => 1 - (0.025 / Math.Max(1, comparisons));

    private Estimate At(double count, double widening)
    {
        if (count < 2)
        {
            return new(_mean, double.NegativeInfinity, double.PositiveInfinity);
        }

        // The pseudo-pairs: half a pair each at +1 and −1, and one at 0.
        var total = _ofShares ? count + 2 : count;
        var centre = _mean * count / total;
        var squares = (count * (_variance + (_mean * _mean * (1 - (count / total))))) + (_ofShares ? 1 : 0);
        var half = widening * StudentT.InvCDF(0, 1, Math.Min(total - 1, 1e5), _tail) * Math.Sqrt(squares / (total - 1) / total);
        var (low, high) = (Math.Min(_mean, centre - half), Math.Max(_mean, centre + half));
        return _ofShares ? new(_mean, Math.Max(-1, low), Math.Min(1, high)) : new(_mean, low, high);
    }
}
