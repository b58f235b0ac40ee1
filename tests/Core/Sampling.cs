using MathNet.Numerics.Statistics;

namespace PiHarness.Core.Tests;

/// <summary>Checks on seeded samples, each at a level that a sound sample fails about once in a thousand seeds.</summary>
internal static class Sampling
{
    /// <summary>Kolmogorov and Smirnov's test.</summary>
    public static void AssertFollows(Func<double, double> distribution, IEnumerable<double> sample)
    {
        double[] shares = [.. sample.Order().Select(distribution)];
        var gap = shares.Select((share, rank) => Math.Abs(share - (rank + 0.5) / shares.Length)).Max();

        Assert.InRange(gap * Math.Sqrt(shares.Length), 0, 1.95);
    }

    /// <summary>For samples whose true mean is zero.</summary>
    public static void AssertUncorrelated(IEnumerable<double> first, IEnumerable<double> second)
    {
        var pairs = first.Zip(second, (a, b) => (A: a, B: b)).ToList();
        var correlation = pairs.Sum(pair => pair.A * pair.B)
            / Math.Sqrt(pairs.Sum(pair => pair.A * pair.A) * pairs.Sum(pair => pair.B * pair.B));

        Assert.InRange(correlation * Math.Sqrt(pairs.Count), -3.3, 3.3);
    }

    public static void AssertSameMean(IEnumerable<double> first, IEnumerable<double> second)
    {
        static double SquaredError(IEnumerable<double> sample) => sample.Variance() / sample.Count();

        Assert.Equal(first.Average(), second.Average(), 3.3 * Math.Sqrt(SquaredError(first) + SquaredError(second)));
    }

    public static double Normal(double x) => MathNet.Numerics.Distributions.Normal.CDF(0, 1, x);
}
