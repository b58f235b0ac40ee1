using MathNet.Numerics.Distributions;

namespace PiHarness.Host.Assessment;

/// <summary>Statistics with their 95% intervals.</summary>
public static class Estimates
{
    private const double NormalQuantile = 1.959963984540054;

    /// <summary>The whole range of fewer values than this holds their median less than 95% of the time.</summary>
    private const int FewestForAnInterval = 6;

    /// <summary>The share of values that are not zero, with Wilson's score interval.</summary>
    public static Estimate Rate(IReadOnlyList<double> flags)
    {
        if (flags.Count == 0)
        {
            return Estimate.None;
        }

        double n = flags.Count;
        var share = flags.Count(flag => flag != 0) / n;
        var pull = NormalQuantile * NormalQuantile / n;
        var centre = (share + pull / 2) / (1 + pull);
        var half = Math.Sqrt(pull * share * (1 - share) + pull * pull / 4) / (1 + pull);
        return new(share, share == 0 ? 0 : centre - half, share == 1 ? 1 : centre + half);
    }

    /// <summary>With Student's interval. A single value is taken as exact.</summary>
    public static Estimate Mean(IReadOnlyList<double> values) => values.Count switch
    {
        0 => Estimate.None,
        1 => Estimate.Exact(values[0]),
        _ => Around(Centre(values), Math.Sqrt(SumOfSquares(values) / (values.Count - 1) / values.Count), values.Count - 1),
    };

    /// <summary>The standard deviation, with the large-sample interval that allows for any kurtosis.</summary>
    public static Estimate Deviation(IReadOnlyList<double> values)
    {
        if (values.Count < 2)
        {
            return Estimate.None;
        }

        var mean = Centre(values);
        var scale = values.Count / (values.Count - 1.0);
        var variance = Mean([.. values.Select(value => scale * (value - mean) * (value - mean))]);
        return values.Count < FewestForAnInterval
            ? new(Math.Sqrt(variance.Value), 0, double.PositiveInfinity)
            : new(Math.Sqrt(variance.Value), Math.Sqrt(Math.Max(0, variance.Low)), Math.Sqrt(variance.High));
    }

    /// <summary>With the distribution-free interval between two order statistics.</summary>
    public static Estimate Median(IReadOnlyList<double> values)
    {
        if (values.Count == 0)
        {
            return Estimate.None;
        }

        double[] sorted = [.. values.Order()];
        var rank = Math.Max(0, (int)((sorted.Length + 1 - NormalQuantile * Math.Sqrt(sorted.Length)) / 2) - 1);
        var median = (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
        return sorted.Length is > 1 and < FewestForAnInterval
            ? new(median, double.NegativeInfinity, double.PositiveInfinity)
            : new(median, sorted[rank], sorted[^(rank + 1)]);
    }

    /// <summary>The least-squares slope, with an interval that allows the scatter to change with x (HC1).</summary>
    public static Estimate Slope(IReadOnlyList<double> x, IReadOnlyList<double> y)
    {
        var spread = x.Count < 2 ? 0 : SumOfSquares(x);
        if (spread == 0)
        {
            return Estimate.None;
        }

        var (meanX, meanY) = (x.Average(), Centre(y));
        var offsets = x.Zip(y, (a, b) => (X: a - meanX, Y: b - meanY)).ToList();
        var slope = offsets.Sum(point => point.X * point.Y) / spread;
        var scatter = offsets.Select(point => point.X * (point.Y - slope * point.X)).Sum(term => term * term);
        return x.Count == 2
            ? Estimate.Exact(slope)
            : Around(slope, Math.Sqrt(scatter * x.Count / (x.Count - 2)) / spread, x.Count - 2);
    }

    /// <summary>The two-sided p-value of Fisher's exact test, for the shares of flags in two groups.</summary>
    public static Estimate Fisher(IReadOnlyList<double> first, IReadOnlyList<double> second)
    {
        var (observed, flagged) = (first.Count(flag => flag != 0), first.Concat(second).Count(flag => flag != 0));
        double Chance(int inFirst) => Hypergeometric.PMF(first.Count + second.Count, flagged, first.Count, inFirst);
        var asUnlikely = Enumerable.Range(0, first.Count + 1)
            .Select(Chance)
            .Where(chance => chance <= Chance(observed) * (1 + 1e-9));
        return Estimate.Exact(Math.Round(Math.Min(1, asUnlikely.Sum()), 9));
    }

    /// <summary>Whether two estimates from independent samples differ at the 5% level. Null if neither was sampled.</summary>
    public static bool? Differ(Estimate a, Estimate b)
    {
        var (lower, upper) = a.Value <= b.Value ? (a, b) : (b, a);
        return a.IsKnown && b.IsKnown && (a.Low < a.High || b.Low < b.High)
            ? upper.Value - lower.Value > Maths.Length(lower.High - lower.Value, upper.Value - upper.Low)
            : null;
    }

    public static Estimate Around(double value, double standardError, int degreesOfFreedom)
    {
        var half = standardError * StudentQuantile(degreesOfFreedom);
        return new(value, value - half, value + half);
    }

    /// <summary>The library uses Math.*, whose last bits differ between machines: rounding keeps them out of goldens.</summary>
    private static double StudentQuantile(int degreesOfFreedom) => Math.Round(StudentT.InvCDF(0, 1, degreesOfFreedom, 0.975), 4);

    /// <summary>The mean, taken about the first value, so that equal values have exactly no spread and no slope.</summary>
    private static double Centre(IReadOnlyList<double> values) => values[0] + values.Average(value => value - values[0]);

    private static double SumOfSquares(IReadOnlyList<double> values)
    {
        var mean = Centre(values);
        return values.Sum(value => (value - mean) * (value - mean));
    }
}
