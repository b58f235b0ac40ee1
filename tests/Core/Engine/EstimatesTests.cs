using MathNet.Numerics.Distributions;
using PiHarness.Host.Assessment;

namespace PiHarness.Core.Tests.Engine;

public sealed class EstimatesTests
{
    private readonly Random random = new(1);

    /// <summary>The examples of Newcombe (1998), Statistics in Medicine 17:857.</summary>
    [Theory]
    [InlineData(81, 263, 0.2553, 0.3662)]
    [InlineData(15, 148, 0.0624, 0.1605)]
    [InlineData(0, 20, 0, 0.1611)]
    [InlineData(1, 29, 0.0061, 0.1718)]
    public void A_rate_has_the_interval_of_Wilson(int hits, int count, double low, double high) => AssertNear(
        new((double)hits / count, low, high),
        Estimates.Rate([.. Enumerable.Range(0, count).Select(trial => trial < hits ? 1.0 : 0)]));

    /// <summary>
    /// Of the 252 ways to split ten runs, 2 are as uneven as five against none, and 12 of 252 as four against none.
    /// </summary>
    [Theory]
    [InlineData(5, 0, 2.0 / 252)]
    [InlineData(0, 4, 12.0 / 252)]
    [InlineData(2, 2, 1)]
    [InlineData(0, 0, 1)]
    public void Fishers_test_counts_the_splits_that_are_as_uneven(int first, int second, double p)
    {
        static double[] Flags(int count) => [.. Enumerable.Range(0, 5).Select(run => run < count ? 1.0 : 0)];

        Assert.Equal(p, Estimates.Fisher(Flags(first), Flags(second)).Value, 1e-9);
    }

    [Fact]
    public void A_mean_has_the_interval_of_Student() => AssertNear(new(3, 1.0368, 4.9632), Estimates.Mean([1, 2, 3, 4, 5]));

    [Fact]
    public void The_median_of_a_hundred_lies_between_the_40th_and_the_61st() =>
        Assert.Equal(new(50.5, 40, 61), Estimates.Median([.. Enumerable.Range(1, 100).Reverse().Select(rank => (double)rank)]));

    [Fact]
    public void A_handful_of_values_puts_no_bounds_on_a_median_or_a_deviation()
    {
        Assert.Equal(new(3, double.NegativeInfinity, double.PositiveInfinity), Estimates.Median([1, 2, 3, 4, 5]));
        Assert.Equal(new(3.5, 1, 6), Estimates.Median([1, 2, 3, 4, 5, 6]));
        Assert.Equal(new(Math.Sqrt(2), 0, double.PositiveInfinity), Estimates.Deviation([1, 3]));
    }

    [Fact]
    public void A_deviation_divides_by_one_less_than_the_count() =>
        Assert.Equal(Math.Sqrt(2.5), Estimates.Deviation([1, 2, 3, 4, 5]).Value, 1e-12);

    /// <summary>The residuals are −0.8, 0.6, 1, −0.6 and −0.2, so the squared error is 5/3 × 3.44/100.</summary>
    [Fact]
    public void A_slope_has_the_robust_interval() =>
        AssertNear(new(0.6, -0.1620, 1.3620), Estimates.Slope([1, 2, 3, 4, 5], [2, 4, 5, 4, 5]));

    [Fact]
    public void Equal_values_have_exactly_no_spread_and_no_slope()
    {
        Assert.Equal(Estimate.Exact(0.1), Estimates.Mean([0.1, 0.1, 0.1]));
        Assert.Equal(Estimate.Exact(0), Estimates.Slope([1, 2, 4], [0.1, 0.1, 0.1]));
    }

    [Fact]
    public void Too_little_data_gives_no_estimate() => Assert.All(
        [Estimates.Rate([]), Estimates.Mean([]), Estimates.Median([]), Estimates.Deviation([1]), Estimates.Slope([2, 2], [1, 3])],
        estimate => Assert.False(estimate.IsKnown));

    [Fact]
    public void The_interval_of_a_rate_covers_the_truth() =>
        AssertCovers(0.83, () => Estimates.Rate(Draw(200, () => random.NextDouble() < 0.83 ? 1 : 0)));

    [Fact]
    public void The_interval_of_a_mean_covers_the_truth() => AssertCovers(0, () => Estimates.Mean(Draw(5, Gaussian)));

    [Fact]
    public void The_interval_of_a_median_covers_the_truth_of_skewed_data() =>
        AssertCovers(1, () => Estimates.Median(Draw(400, () => Math.Exp(Gaussian()))));

    [Fact]
    public void The_interval_of_a_deviation_covers_the_truth_of_flat_data() =>
        AssertCovers(Math.Sqrt(1.0 / 12), () => Estimates.Deviation(Draw(200, random.NextDouble)));

    [Fact]
    public void The_interval_of_a_slope_covers_the_truth_where_the_scatter_grows()
    {
        var x = Draw(200, random.NextDouble);

        AssertCovers(2, () => Estimates.Slope(x, [.. x.Select(at => 2 * at + at * at * Gaussian())]));
    }

    [Fact]
    public void Two_samples_of_one_population_differ_one_time_in_twenty() =>
        AssertMostly(() => Estimates.Differ(Estimates.Mean(Draw(50, Gaussian)), Estimates.Mean(Draw(50, Gaussian))) == false);

    [Fact]
    public void Exact_values_have_no_noise_to_exceed() => Assert.Null(Estimates.Differ(Estimate.Exact(1), Estimate.Exact(2)));

    private static void AssertNear(Estimate expected, Estimate actual)
    {
        Assert.Equal(expected.Value, actual.Value, 1e-12);
        Assert.Equal(expected.Low, actual.Low, 1e-4);
        Assert.Equal(expected.High, actual.High, 1e-4);
    }

    private static void AssertCovers(double truth, Func<Estimate> estimate) =>
        AssertMostly(() => estimate() is var (_, low, high) && low <= truth && truth <= high);

    /// <summary>95% of 2,000, give or take four standard errors.</summary>
    private static void AssertMostly(Func<bool> holds) =>
        Assert.InRange(Enumerable.Range(0, 2000).Count(_ => holds()), 1860, 1940);

    private static double[] Draw(int count, Func<double> next) => [.. Enumerable.Range(0, count).Select(_ => next())];

    private double Gaussian() => Normal.Sample(random, 0, 1);
}
