using MathNet.Numerics.Distributions;

namespace PiHarness.Host.Assessment;

/// <summary>
/// Statistics with their 95% intervals. Claims, figures, <c>compare</c> and <c>fit</c> all take theirs from here.
/// </summary>
public static class Estimates
{
    /// <summary>With Student's interval, or that for its kind of values.</summary>
    public static Estimate Mean(Sample sample)
    {
        if (sample.Count == 0)
        {
            return Estimate.None;
        }

        var (mean, units) = (sample.Mean, sample.UnitCount);
        if (sample.IsFixed && sample.Values.All(value => value == mean))
        {
            return Estimate.Exact(mean);
        }

        switch (sample.Kind)
        {
            case ValueKind.Share:
                return Shares.Mean(sample);
            case ValueKind.Degrees or ValueKind.Radians:
                return Angles.Mean(sample);
            case ValueKind.DifferenceOfShares when units > 1:
                var (centre, error) = Shares.OfDifferences(mean, units * sample.VarianceOfMean(), units);
                var (_, low, high) = Around(centre, error * Quantiles.Student(units + 1, sample.Tail));
                return new(mean, Math.Clamp(low, Math.Min(-1, mean), mean), Math.Clamp(high, mean, Math.Max(1, mean)));
            default:
                return Around(mean, sample.Margin(Math.Sqrt(sample.VarianceOfMean()), units - 1));
        }
    }

    /// <summary>What as many rows would add up to in the long run.</summary>
    public static Estimate Sum(Sample sample) =>
        sample.Count == 0 ? Estimate.None : Mean(sample).Times(sample.Count) with { Value = sample.Values.Sum() };

    /// <summary>
    /// The standard deviation, with the chi-square interval. Heavy tails and shared units make its variance vary more than a
    /// normal sample's, and then count as fewer degrees of freedom (Satterthwaite 1946).
    /// </summary>
    public static Estimate Deviation(Sample sample)
    {
        if (sample.Count < 2)
        {
            return Estimate.None;
        }

        if (sample.Kind.IsAngle())
        {
            return Angles.Deviation(sample);
        }

        var (mean, count, units) = (sample.Mean, sample.Count, sample.UnitCount);
        var sums = sample.Totals(index => sample.Values[index] - mean);
        var squares = sample.Totals(index => (sample.Values[index] - mean) * (sample.Values[index] - mean));
        var (total, kept) = (squares.Sum(), Array.ConvertAll(sample.Totals(_ => 1), own => count - own));
        var variance = total / (count - 1);
        if (variance == 0)
        {
            var share = sample.Margin(0, units - 1);
            return new(0, 0, Math.Sqrt(share * (sample.Resolution ?? Sample.ResolutionOf(sample.Values))));
        }

        double Without(int unit) => (total - squares[unit] - sums[unit] * sums[unit] / kept[unit]) / (kept[unit] - 1);
        var freedom = units < 3
            ? units - 1
            : Math.Clamp(
                2 * variance * variance / Sample.Jackknife([.. Enumerable.Range(0, units).Select(Without)]), 1, units - 1);
        return freedom < 1 ? new(Math.Sqrt(variance), 0, double.PositiveInfinity) : new(
            Math.Sqrt(variance),
            Math.Sqrt(variance / Quantiles.MeanSquare(freedom, 1 - sample.Tail)),
            Math.Sqrt(variance / Quantiles.MeanSquare(freedom, sample.Tail)));
    }

    /// <summary>Its square is that of the mean plus the variance, and its interval is joined from theirs.</summary>
    public static Estimate RootMeanSquare(Sample sample)
    {
        if (sample.Count == 0)
        {
            return Estimate.None;
        }

        sample = sample.With(sample.Values);
        var (value, mean) = (Math.Sqrt(sample.Values.Average(each => each * each)), Mean(sample));
        if (sample.Count == 1)
        {
            return sample.IsFixed ? Estimate.Exact(value) : new(value, 0, double.PositiveInfinity);
        }

        static Estimate Squared(Estimate root) => new(
            root.Value * root.Value,
            root.Low * root.High <= 0 ? 0 : Math.Min(root.Low * root.Low, root.High * root.High),
            Math.Max(root.Low * root.Low, root.High * root.High));
        var (_, low, high) = Difference(Squared(mean), Squared(Deviation(sample)).Times(-1));
        return new(value, Math.Min(value, Math.Sqrt(Math.Max(0, low))), Math.Max(value, Math.Sqrt(high)));
    }

    /// <summary>With the distribution-free interval between two order statistics, at the ranks that its units allow.</summary>
    public static Estimate Median(Sample sample)
    {
        if (sample.Count == 0)
        {
            return Estimate.None;
        }

        double[] sorted = [.. Angles.Unwrapped(sample).Values.Order()];
        var (median, units) = ((sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2, sample.UnitCount);
        if (sample.IsFixed && sorted[0] == sorted[^1])
        {
            return Estimate.Exact(median);
        }

        // The library's sum is good for small samples, and the normal law for large ones.
        var outside = (int)((units + 1 - Quantiles.Normal * Math.Sqrt(units)) / 2);
        while (units <= 1000 && outside > 0 && Binomial.CDF(0.5, units, outside - 1) > Quantiles.Tail)
        {
            outside--;
        }

        var rank = (int)((outside - 1L) * sorted.Length / units);
        return outside < 1 ? Around(median, double.PositiveInfinity) : new(median, sorted[rank], sorted[^(rank + 1)]);
    }

    /// <summary>
    /// The least-squares slope. Its error is the larger of the classical one and the jackknife's, which allows the scatter to
    /// change with x and the rows of a unit to go together (MacKinnon and White 1985).
    /// </summary>
    public static Estimate Slope(IReadOnlyList<double> x, Sample sample)
    {
        if (x.Count < 2 || x.All(value => value == x[0]))
        {
            return Estimate.None;
        }

        sample = Angles.Unwrapped(sample);
        var (meanX, meanY, count) = (x.Average(), sample.Mean, sample.Count);
        double X(int index) => x[index] - meanX;
        double Y(int index) => sample.Values[index] - meanY;
        var (xs, ys, sizes) = (sample.Totals(X), sample.Totals(Y), sample.Totals(_ => 1));
        var (squares, products) = (sample.Totals(index => X(index) * X(index)), sample.Totals(index => X(index) * Y(index)));
        var (spread, product) = (squares.Sum(), products.Sum());
        var slope = product / spread;
        double Without(int unit) => (product - products[unit] - xs[unit] * ys[unit] / (count - sizes[unit]))
            / (spread - squares[unit] - xs[unit] * xs[unit] / (count - sizes[unit]));
        var residuals = Enumerable.Range(0, count).Sum(index => (Y(index) - slope * X(index)) * (Y(index) - slope * X(index)));
        var jackknife = Enumerable.Range(0, sizes.Length).Select(Without).Sum(other => (other - slope) * (other - slope));

        // Both are put on the scale of the values, where a lack of scatter can be told.
        var reach = Math.Sqrt(spread / count);
        var variance = Math.Max(residuals / (count - 2) / spread, jackknife * (sizes.Length - 1) / sizes.Length);
        var error = double.IsNaN(variance) ? double.PositiveInfinity : Math.Sqrt(variance) * reach;
        return Around(slope, sample.Margin(error, Math.Min(sizes.Length - 1, count - 2)) / reach);
    }

    /// <summary>Of two estimates from independent samples (Zou and Donner 2008).</summary>
    public static Estimate Difference(Estimate first, Estimate second) => new(
        first.Value - second.Value,
        first.Value - second.Value - Maths.Length(first.Value - first.Low, second.High - second.Value),
        first.Value - second.Value + Maths.Length(first.High - first.Value, second.Value - second.Low));

    /// <summary>Whether two estimates from independent samples differ at the 5% level. Null if neither was sampled.</summary>
    public static bool? Differ(Estimate a, Estimate b) =>
        a.IsKnown && b.IsKnown && (a.Low < a.High || b.Low < b.High) ? Difference(a, b) is { Low: > 0 } or { High: < 0 } : null;

    public static Estimate Around(double value, double margin) => new(value, value - margin, value + margin);
}
