namespace PiHarness.Studies.Comparing;

/// <summary>One row of a comparison: two sides on one metric.</summary>
public sealed record Pairing(Side Baseline, Side Variant, string Metric)
{
    public Observed? Before { get; } = Baseline[Metric];

    public Observed? After { get; } = Variant[Metric];

    /// <summary>Null if either side lacks the metric.</summary>
    public Contrast? Contrast { get; private init; }

    public bool FailsGate { get; private init; }

    /// <summary>Why a gate cannot judge it, if there is one and it cannot.</summary>
    public string? WhyUngated { get; private init; }

    public string Unit => Before?.First.Unit ?? "";

    public bool HasMoved => Contrast?.Difference != Estimate.Exact(0);

    /// <summary>The conclusion, or why there is none.</summary>
    public string Outcome => Contrast?.Conclusion.Word() ?? (HasFailed ? "failed" : "not-measured");

    private bool HasFailed => (Baseline.Failure ?? Variant.Failure) is not null;

    internal Pairing Judged(Rules rules, int comparisons, bool isSame)
    {
        var contrast = Before is null || After is null ? null : Contrast.Of(Before, After, rules, comparisons, isSame);

        // Where no agent comes home, a metric may have no value at all. That must not slip through a gate.
        var hasLostItsValue = !HasFailed && Before is { Estimate.IsKnown: true } && After is not { Estimate.IsKnown: true };
        var obstacle = rules.Gate is null || isSame || HasFailed || hasLostItsValue || contrast?.Difference == Estimate.Exact(0)
            ? null
            : Before is not { Estimate.IsKnown: true } ? "the baseline has no value of it"
            : rules.CannotGate(Before.First) ? "it does not say which way is better. Add --better higher or --better lower"
            : !double.IsFinite(contrast!.Difference.High - contrast.Difference.Low) ? "its difference has no interval"
            : Variant.Doubts.Concat(Baseline.Doubts).Any() ? "its numbers are in doubt"
            : null;
        return this with
        {
            WhyUngated = obstacle is null ? null : $"The gate cannot judge {Metric} of {Variant.Label}, since {obstacle}.",
            Contrast = contrast,
            FailsGate = rules.Gate is not null && (hasLostItsValue || contrast is { ExceedsGate: true }),
        };
    }
}
