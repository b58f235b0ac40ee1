using PiHarness.Host.Assessment;
using PiHarness.Host.Scenarios;

namespace PiHarness.Core.Tests.Host;

public sealed class GoldenTextTests
{
    private static readonly Estimate Rate = new(0.83, 0.81, 0.85);

    [Fact]
    public void A_golden_is_a_few_readable_lines() => Assert.Equal(
        $"formatVersion: 2\nnumericsVersion: {Maths.NumericsVersion}\ntier: quick\nseed: 0\ndigest: abc\n"
        + "metric m0: 0.83 [0.81, 0.85]\nmetric m1: n/a\nmetric m2: 0\nmetric m3: 0.333333\n",
        Text(Rate, Estimate.None, Estimate.Exact(-0.0), Estimate.Exact(1.0 / 3)));

    [Fact]
    public void Line_ends_and_a_byte_order_mark_do_not_count() =>
        Assert.Empty(Compare("\uFEFF" + Text(Rate).ReplaceLineEndings("\r\n"), Text(Rate)));

    [Fact]
    public void NaN_matches_NaN() => Assert.Empty(Compare(Text(Rate, Estimate.None), Text(Rate, Estimate.None)));

    [Fact]
    public void NaN_does_not_match_zero_and_the_line_is_named() => Assert.Equal(
        "metric m1: 0 → n/a", Golden.Describe(Assert.Single(Compare(Text(Rate, Estimate.Exact(0)), Text(Rate, Estimate.None)))));

    [Theory]
    [InlineData(0.85, false)]
    [InlineData(0.87, true)]
    [InlineData(-0.83, true)]
    public void A_change_is_weighed_against_sampling_noise(double value, bool exceeds) =>
        Assert.Equal(
            exceeds, Assert.Single(Compare(Text(Rate), Text(new Estimate(value, value - 0.02, value + 0.02)))).ExceedsNoise);

    [Fact]
    public void A_line_that_came_or_went_is_a_change()
    {
        Assert.Null(Assert.Single(Compare(Text(), Text(Rate))).Before);
        Assert.Null(Assert.Single(Compare(Text(Rate), Text())).After);
    }

    [Fact]
    public void A_verdict_alone_is_a_change() => Assert.Single(Compare("claim c: reproduced 1", "claim c: inconclusive 1"));

    [Theory]
    [InlineData("seed: 1\n<<<<<<< HEAD")]
    [InlineData("seed: 1\nseed: 1")]
    [InlineData("seed: 1\nformatVersion: 99")]
    public void A_golden_that_cannot_be_trusted_is_refused_at_its_line(string golden) =>
        Assert.Equal(new Place("file", 2), Assert.Throws<InputException>(() => Compare(golden, Text())).Problems[0].Place);

    private static IReadOnlyList<GoldenChange> Compare(string golden, string current) => Golden.Compare(golden, current, "file");

    private static string Text(params Estimate[] metrics) => Golden.Text(
        new()
        {
            Name = "a",
            Title = "",
            Command = "",
            Digest = "abc",
            Metrics = [.. metrics.Select((value, i) => new Metric($"m{i}", value, ""))],
        },
        Tier.Quick);
}
