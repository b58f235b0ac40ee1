using MathNet.Numerics.Distributions;
using PiHarness.Host.Assessment;
using Xunit.Abstractions;

namespace PiHarness.Core.Tests.Statistics;

/// <summary>Each 95% interval must hold the truth at least 93 times in 100, from five trials, routes or runs up.</summary>
public sealed class CoverageTests(ITestOutputHelper output)
{
    private const int Repeats = 4000;

    private readonly Random random = new(1);

    public static TheoryData<int> Sizes => [5, 6, 10, 30, 100];

    /// <summary>Not simulated: it adds up the chance of every count, at every rate in steps of 0.1%.</summary>
    [Theory]
    [MemberData(nameof(Sizes))]
    [InlineData(1000)]
    public void A_rate_is_covered_whatever_it_is(int count)
    {
        var intervals = Enumerable.Range(0, count + 1).Select(hits => Shares.Rate((double)hits / count, count)).ToList();
        double Coverage(double rate) =>
            intervals.Select((interval, hits) => Holds(interval, rate) ? Binomial.PMF(rate, count, hits) : 0).Sum();

        var least = Enumerable.Range(1, 999).Min(step => Coverage(step / 1000.0));

        output.WriteLine($"coverage {least:F3}");
        Assert.InRange(least, 0.93, 0.98);
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_mean(int count) => AssertCovers(3, () => Estimates.Mean(new(Draw(count, () => 3 + Gaussian()))), 0.965);

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_sum(int count) => AssertCovers(3 * count, () => Estimates.Sum(new(Draw(count, () => 3 + Gaussian()))), 0.965);

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_median_of_skewed_values(int count) =>
        AssertCovers(1, () => Estimates.Median(new(Draw(count, () => Math.Exp(Gaussian())))));

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_deviation(int count) =>
        AssertCovers(2, () => Estimates.Deviation(new(Draw(count, () => 2 * Gaussian()))), 0.99);

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_deviation_of_flat_values(int count) =>
        AssertCovers(Math.Sqrt(1.0 / 12), () => Estimates.Deviation(new(Draw(count, random.NextDouble))));

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_root_mean_square(int count) => Assert.All([0.0, 1, 5], bias => AssertCovers(
        Math.Sqrt(1 + bias * bias), () => Estimates.RootMeanSquare(new(Draw(count, () => bias + Gaussian())))));

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_slope_whether_or_not_the_scatter_grows(int count) => Assert.All([0.0, 1], power =>
    {
        double[] x = [.. Enumerable.Range(1, count).Select(at => (double)at)];
        AssertCovers(2, () => Estimates.Slope(x, new([.. x.Select(at => 2 * at + Math.Pow(at, power) * Gaussian())])));
    });

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_direction_and_its_spread_at_the_cut(int count) => Assert.All([5.0, 30, 60], spread =>
    {
        Sample Bearings() => new(Draw(count, () => Angles.Between(180 + spread * Gaussian(), 0)), ValueKind.Degrees);
        AssertCovers(
            0, () => Estimates.Mean(Bearings()) is var mean ? mean.Plus(Angles.Between(mean.Value, 180) - mean.Value) : default);
        AssertCovers(spread, () => Estimates.Deviation(Bearings()));
    });

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_mean_of_rows_that_share_their_trials(int count) =>
        AssertCovers(0, () => Estimates.Mean(Nested(count, Gaussian, own => own + 0.3 * Gaussian())), 0.965);

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_rate_over_runs_that_differ_in_skill(int count) => Assert.All([(0.2, 0.2), (4, 1), (2, 0.1), (30, 20)], shape =>
        AssertCovers(shape.Item1 / (shape.Item1 + shape.Item2), () => Estimates.Mean(
            Nested(count, () => Beta.Sample(random, shape.Item1, shape.Item2), Flag) with { Kind = ValueKind.Share })));

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_paired_difference_of_flags(int count) => Assert.All([(0.5, 0.5), (0.99, 0.9), (0.1, 0.9)], rates =>
        AssertCovers(rates.Item2 - rates.Item1, () => new PairedDifference(
            Enumerable.Range(0, count).Select(_ => (Flag(rates.Item1), Flag(rates.Item2))), ValueKind.Share, 1).Estimate));

    [Theory]
    [MemberData(nameof(Sizes))]
    public void A_difference_of_independent_means(int count) => AssertCovers(0, () => Estimates.Difference(
        Estimates.Mean(new(Draw(count, Gaussian))), Estimates.Mean(new(Draw(2 * count, () => 3 * Gaussian())))));

    /// <summary>Most such samples have no scatter at all.</summary>
    [Theory]
    [InlineData(5)]
    [InlineData(10)]
    public void A_mean_of_counts_that_seldom_differ(int count) =>
        AssertCovers(7.05, () => Estimates.Mean(new(Draw(count, () => 7 + Flag(0.05)))));

    private static bool Holds(Estimate estimate, double truth) => estimate.Low <= truth && truth <= estimate.High;

    private static double[] Draw(int count, Func<double> next) => [.. Enumerable.Range(0, count).Select(_ => next())];

    /// <summary>Nine rows for each unit, which all follow from a value of its own.</summary>
    private static Sample Nested(int units, Func<double> own, Func<double, double> row) =>
        new([.. Draw(units, own).SelectMany(value => Draw(9, () => row(value)))])
        {
            Units = [.. Enumerable.Range(0, 9 * units).Select(index => index / 9)],
        };

    private void AssertCovers(double truth, Func<Estimate> estimate, double atMost = 1)
    {
        var share = Enumerable.Range(0, Repeats).Count(_ => Holds(estimate(), truth)) / (double)Repeats;

        output.WriteLine($"coverage {share:F3}");
        Assert.InRange(share, 0.93, atMost);
    }

    private double Flag(double rate) => random.NextDouble() < rate ? 1 : 0;

    private double Gaussian() => Normal.Sample(random, 0, 1);
}
