using PiHarness.Studies.Statistics;

namespace PiHarness.Studies.Comparing;

public enum Conclusion
{
    Undecided,
    Better,
    Worse,
    Equivalent,

    /// <summary>Of a metric that does not say which way is better.</summary>
    Higher,
    Lower,
}

/// <summary>How a comparison is judged.</summary>
public sealed record Rules
{
    /// <summary>The metrics to compare; empty for a scenario's headline.</summary>
    public IReadOnlyList<string> Metrics { get; init; } = [];

    /// <summary>In place of the metrics' own.</summary>
    public Direction? Better { get; init; }

    public Margin? Margin { get; init; }

    /// <summary>A variant fails if it is worse by more than this.</summary>
    public Margin? Gate { get; init; }
}

/// <summary>One variant against the baseline, on one metric.</summary>
/// <param name="Difference">The variant less the baseline.</param>
/// <param name="Improvement">The chance that a sample of the variant beats one of the baseline.</param>
public sealed record Contrast(Estimate Difference, double Improvement, Conclusion Conclusion, double Margin)
{
    /// <summary>For an undecided one, where some number would decide it.</summary>
    public int? MoreSeeds { get; init; }

    public bool FailsGate { get; init; }

    public bool IsPaired { get; init; }

    /// <param name="isSame">Whether the two sides gave the same bits.</param>
    public static Contrast Of(Observed baseline, Observed variant, Rules rules, int comparisons, bool isSame = false)
    {
        var better = rules.Better ?? baseline.First.Better;
        double Sized(Margin size) => size.For(baseline.First.Unit, baseline.Estimate.Value);
        var margin = Sized(rules.Margin ?? rules.Gate ?? Comparing.Margin.Usual);
        var isPaired = baseline.Samples.Count == variant.Samples.Count && baseline.First.SampledBy == variant.First.SampledBy
            && (baseline.Samples.Count > 1 || baseline.First.SampledBy != SamplingUnit.Seed);
        var pairs = new PairedDifference(baseline.Samples, variant.Samples, baseline.IsShares && variant.IsShares, comparisons);
        var difference = isSame && baseline.Estimate.IsKnown && baseline.Estimate == variant.Estimate ? Estimate.Exact(0)
            : isPaired ? pairs.Estimate
            : PairedDifference.OfEstimates(baseline.Estimate, variant.Estimate, comparisons);
        var conclusion = Conclude(difference, margin, better);
        var above = Math.Min(baseline.Samples.Count, variant.Samples.Count) > 1
            ? Ranks.ChanceAbove(variant.Samples, baseline.Samples)
            : double.NaN;
        return new(difference, better == Direction.Lower ? 1 - above : above, conclusion, margin)
        {
            IsPaired = isPaired,
            MoreSeeds = conclusion == Conclusion.Undecided && isPaired
                ? pairs.MoreSeeds(baseline.Repeats.Count, interval => Conclude(interval, margin, better) != Conclusion.Undecided)
                : null,
            FailsGate = rules.Gate is { } gate && Sized(gate) is var size
                && Conclude(difference, 0, better) == Conclusion.Worse && Math.Abs(difference.Value) > size,
        };
    }

    private static Conclusion Conclude(Estimate difference, double margin, Direction better) => difference switch
    {
        _ when difference.Low >= -margin && difference.High <= margin => Conclusion.Equivalent,
        { Low: > 0 } => better switch { Direction.Higher => Conclusion.Better, Direction.Lower => Conclusion.Worse, _ => Conclusion.Higher },
        { High: < 0 } => better switch { Direction.Higher => Conclusion.Worse, Direction.Lower => Conclusion.Better, _ => Conclusion.Lower },
        _ => Conclusion.Undecided,
    };
}
