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
    public bool IsShares => First switch
    {
        { SampledBy: SamplingUnit.Replicate, Unit: "%" } => Known.All(value => value is >= 0 and <= 1),
        { SampledBy: SamplingUnit.Replicate } or { Unit: "%" } => Known.All(IsFlag),
        _ => false,
    };

    /// <summary>What <c>--seeds</c> counts: replicates of an evolution, and otherwise whole runs.</summary>
    public IReadOnlyList<double> Repeats =>
        First.SampledBy == SamplingUnit.Replicate ? Samples : [.. BySeed.Select(metric => metric.Estimate.Value)];

    public double InterquartileMean => Ranks.InterquartileMean(Repeats);

    public Estimate Estimate => IsOneWholeRun ? First.Estimate : Of([.. Known]);

    private bool IsOneWholeRun => BySeed is [{ SampledBy: SamplingUnit.Seed }];

    private IEnumerable<double> Known => Samples.Where(double.IsFinite);

    internal bool PairsWith(Observed other) =>
        !IsOneWholeRun && Samples.Count == other.Samples.Count && First.SampledBy == other.First.SampledBy;

    /// <summary>The estimate from some of the samples.</summary>
    internal Estimate Of(IReadOnlyList<double> values)
    {
        if (IsShares && values.All(IsFlag))
        {
            return Estimates.Rate(values);
        }

        var mean = Estimates.Mean(values);
        return IsShares ? mean with { Low = Math.Max(0, mean.Low), High = Math.Min(1, mean.High) } : mean;
    }

    private static bool IsFlag(double value) => value is 0 or 1;
}
