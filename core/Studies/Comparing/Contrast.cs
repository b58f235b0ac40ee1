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

    /// <summary>Neither side succeeds, so that their likeness says nothing.</summary>
    BothFailed,
}

/// <summary>One variant against the baseline, on one metric.</summary>
/// <param name="Difference">The variant less the baseline.</param>
/// <param name="Improvement">The chance that a sample of the variant beats one of the baseline.</param>
public sealed record Contrast(Estimate Difference, double Improvement, Conclusion Conclusion, double Margin)
{
    /// <summary>A rate of success below this is what chance gives.</summary>
    internal const double Failing = 0.05;

    public int Pairs { get; init; }

    /// <summary>For an undecided one, where some number would decide it.</summary>
    public int? MoreSeeds { get; init; }

    /// <summary>Whether it is shown to be worse, and its estimate by more than the gate allows.</summary>
    public bool ExceedsGate { get; init; }

    public bool IsPaired { get; init; }

    /// <summary>The pairs that do not count, since one side or both have no value.</summary>
    public int LeftOut { get; init; }

    /// <param name="isSame">Whether the two sides gave the same bits.</param>
    public static Contrast Of(Observed baseline, Observed variant, Rules rules, int comparisons, bool isSame = false)
    {
        double Sized(Margin size) => size.For(baseline.First.Unit, baseline.Estimate.Value);
        var better = rules.DirectionOf(baseline.First);
        var margin = Sized(rules.Margin ?? rules.Gate ?? Comparing.Margin.Default);
        var allowed = rules.Gate is { } gate ? Sized(gate) : double.PositiveInfinity;

        var paired = baseline.PairsWith(variant);
        var kind = baseline.Kind == variant.Kind || baseline.Kind.IsAngle() ? baseline.Kind
            : variant.Kind.IsAngle() ? variant.Kind
            : ValueKind.Plain;
        var pairs = paired is null ? null : new PairedDifference(paired, kind, comparisons);
        var difference = isSame && baseline.Estimate.IsKnown && baseline.Estimate == variant.Estimate
            ? Estimate.Exact(0)
            : pairs?.Estimate ?? PairedDifference.OfEstimates(baseline.Estimate, variant.Estimate, kind, comparisons);

        var isEquivalent = difference.Low >= -margin && difference.High <= margin;
        var side = SideOfZero(difference, better);
        var bothFail = better == Direction.Higher && kind == ValueKind.Share && side == Conclusion.Undecided
            && Math.Max(baseline.Estimate.Value, variant.Estimate.Value) < Failing;
        var conclusion = bothFail ? Conclusion.BothFailed : isEquivalent ? Conclusion.Equivalent : side;
        return new(difference, ChanceOfImprovement(baseline, variant, better), conclusion, margin)
        {
            IsPaired = pairs is not null,
            LeftOut = pairs is null ? 0 : paired!.Count - pairs.Count,
            Pairs = paired?.Count ?? 0,
            MoreSeeds = conclusion == Conclusion.Undecided ? pairs?.MoreSeeds(baseline.Repeats.Count, margin) : null,
            ExceedsGate = side == Conclusion.Worse && Math.Abs(difference.Value) > allowed,
        };
    }

    private static Conclusion SideOfZero(Estimate difference, Direction better) => (difference, better) switch
    {
        ({ Low: > 0 }, Direction.Higher) or ({ High: < 0 }, Direction.Lower) => Conclusion.Better,
        ({ Low: > 0 }, Direction.Lower) or ({ High: < 0 }, Direction.Higher) => Conclusion.Worse,
        ({ Low: > 0 }, _) => Conclusion.Higher,
        ({ High: < 0 }, _) => Conclusion.Lower,
        _ => Conclusion.Undecided,
    };

    private static double ChanceOfImprovement(Observed baseline, Observed variant, Direction better) => better switch
    {
        _ when Math.Min(baseline.Samples.Count, variant.Samples.Count) < 2 => double.NaN,
        Direction.Higher => Ranks.ChanceAbove(variant.Samples, baseline.Samples),
        Direction.Lower => Ranks.ChanceAbove(baseline.Samples, variant.Samples),
        _ => double.NaN,
    };
}
