using System.Text.Json;
using System.Text.Json.Nodes;
using PiHarness.Host.Assessment;

namespace PiHarness.Core.Tests.Statistics;

/// <summary>The expected values are those that scipy_values.py has written.</summary>
public sealed class SciPyTests
{
    private static readonly Case[] Cases =
        JsonNode.Parse(File.ReadAllText(Path.Combine(Checkout.Root, "tests/Core/Statistics/scipy_values.json")))!["cases"]
            .Deserialize<Case[]>(JsonSerializerOptions.Web)!;

    public static TheoryData<string> Statistics => [.. Cases.Select(each => each.Statistic).Distinct()];

    [Theory]
    [MemberData(nameof(Statistics))]
    public void A_statistic_and_its_interval_are_those_of_SciPy(string statistic) =>
        Assert.All(Cases.Where(each => each.Statistic == statistic), each => Assert.Equal(
            each.Expected, Ours(statistic, each.X, each.Y!), (theirs, ours) => Math.Abs(theirs - ours) <= Rounding(each)));

    /// <summary>Student's quantiles are kept to four decimals.</summary>
    private static double Rounding(Case each) => 3e-5 * each.Expected.Max(Math.Abs);

    private static double[] Ours(string statistic, double[] x, double[] y) => statistic switch
    {
        "student" => [Quantiles.Student(x[0], x[1])],
        "rate" => All(Estimates.Mean(new(Flags(x[0], x[1] - x[0]), ValueKind.Share))),
        "fisher" => [Shares.Fisher(Flags(x[0], x[1]), Flags(x[2], x[3]))],
        "mean" => All(Estimates.Mean(new(x))),
        "sum" => All(Estimates.Sum(new(x))),
        "median" => All(Estimates.Median(new(x))),
        "deviation" => All(Estimates.Deviation(new(x))),
        "slope" => All(Estimates.Slope(x, new(y))),
        "interquartile mean" => [Ranks.InterquartileMean(x)],
        "chance above" => [Ranks.ChanceAbove(x, y)],
        "one of three paired differences" => All(new PairedDifference(x.Zip(y), ValueKind.Plain, comparisons: 3).Estimate),
        "mean of three rows to a trial" => All(Estimates.Mean(new(x) { Units = [.. x.Select((_, row) => row / 3)] })),
        "direction" => [Estimates.Mean(new(x, ValueKind.Degrees)).Value, Estimates.Deviation(new(x, ValueKind.Degrees)).Value],
        _ => throw new ArgumentException(statistic),
    };

    private static double[] All(Estimate estimate) => [estimate.Value, estimate.Low, estimate.High];

    private static double[] Flags(double ones, double zeros) =>
        [.. Enumerable.Repeat(1.0, (int)ones), .. Enumerable.Repeat(0.0, (int)zeros)];

    private sealed record Case(string Statistic, double[] Expected, double[] X, double[]? Y);
}
