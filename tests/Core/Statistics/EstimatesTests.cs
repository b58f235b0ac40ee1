using PiHarness.Host.Assessment;

namespace PiHarness.Core.Tests.Statistics;

/// <summary>Cases that can be worked out by hand.</summary>
public sealed class EstimatesTests
{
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

        Assert.Equal(p, Shares.Fisher(Flags(first), Flags(second)), 1e-8);
    }

    [Fact]
    public void The_median_of_a_hundred_lies_between_the_40th_and_the_61st() => Assert.Equal(
        new(50.5, 40, 61), Estimates.Median(new([.. Enumerable.Range(1, 100).Reverse().Select(rank => (double)rank)])));

    [Fact]
    public void Five_values_put_no_bounds_on_a_median()
    {
        Assert.Equal(new(3, double.NegativeInfinity, double.PositiveInfinity), Estimates.Median(new([1, 2, 3, 4, 5])));
        Assert.Equal(new(3.5, 1, 6), Estimates.Median(new([1, 2, 3, 4, 5, 6])));
    }

    [Fact]
    public void One_value_puts_no_bounds_on_a_mean() =>
        Assert.Equal(new(2, double.NegativeInfinity, double.PositiveInfinity), Estimates.Mean(new([2])));

    /// <summary>Six draws miss a share of 1 − 0.025^(1/6) one time in forty.</summary>
    [Fact]
    public void Counts_that_all_agree_are_no_certainty() =>
        Assert.Equal(7 + 0.45926, Estimates.Mean(new([7, 7, 7, 7, 7, 7])).High, 1e-5);

    [Fact]
    public void Values_that_no_seed_can_change_have_no_interval()
    {
        var sample = new Sample([0.1, 0.1, 0.1]) { IsFixed = true };

        Assert.Equal(Estimate.Exact(0.1), Estimates.Mean(sample));
        Assert.Equal(Estimate.Exact(0), Estimates.Slope([1, 2, 4], sample));
    }

    [Fact]
    public void Directions_that_cancel_have_no_mean() =>
        Assert.False(Estimates.Mean(new([0, 90, 180, 270], ValueKind.Degrees)).IsKnown);

    [Fact]
    public void Bearings_from_0_to_360_have_their_mean_there() =>
        Assert.Equal(355, Estimates.Mean(new([340, 10], ValueKind.Degrees)).Value, 1e-9);

    [Fact]
    public void Too_little_data_gives_no_estimate() => Assert.All(
        [Estimates.Mean(new([])), Estimates.Median(new([])), Estimates.Deviation(new([1])), Estimates.Slope([2, 2], new([1, 3]))],
        estimate => Assert.False(estimate.IsKnown));

    [Fact]
    public void Exact_values_have_no_noise_to_exceed() => Assert.Null(Estimates.Differ(Estimate.Exact(1), Estimate.Exact(2)));
}
