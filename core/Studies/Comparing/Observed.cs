using PiHarness.Studies.Statistics;

namespace PiHarness.Studies.Comparing;

/// <summary>One metric of one side of a comparison, over all its seeds.</summary>
/// <param name="BySeed">At least one.</param>
public sealed record Observed(IReadOnlyList<Metric> BySeed)
{
    public Metric First => BySeed[0];

    public IReadOnlyList<double> Samples { get; } =
        [.. BySeed.SelectMany(metric => metric.SampledBy == SamplingUnit.Seed ? [metric.Estimate.Value] : metric.Samples)];

    /// <summary>Flags, or the shares of replicates, which are mostly near 0 or near 1.</summary>
    public bool IsShares => Known.All(
        value => value is 0 or 1 || (First is { SampledBy: SamplingUnit.Replicate, Unit: "%" } && value is > 0 and < 1))
        && (First.Unit == "%" || First.SampledBy == SamplingUnit.Replicate);

    /// <summary>What <c>--seeds</c> counts: replicates of an evolution, and otherwise whole runs.</summary>
    public IReadOnlyList<double> Repeats =>
        First.SampledBy == SamplingUnit.Replicate ? Samples : [.. BySeed.Select(metric => metric.Estimate.Value)];

    public double InterquartileMean => Ranks.InterquartileMean(Repeats);

    public Estimate Estimate => BySeed is [{ SampledBy: SamplingUnit.Seed } only] ? only.Estimate : Of([.. Known]);

    private IEnumerable<double> Known => Samples.Where(double.IsFinite);

    internal Estimate Of(IReadOnlyList<double> values) =>
        !IsShares ? Estimates.Mean(values)
        : values.All(value => value is 0 or 1) ? Estimates.Rate(values)
        : Estimates.Mean(values) is var mean ? mean with { Low = Math.Max(0, mean.Low), High = Math.Min(1, mean.High) } : default;
}
