using PiHarness.Studies.Comparing;

namespace PiHarness.Studies.Swapping;

public enum GoldenOutcome
{
    Matches,
    Differs,
    NotChecked,
}

/// <summary>One scenario under one variant.</summary>
public sealed record SwapRow(string Variant, string Scenario, IReadOnlyList<ClaimOutcome> Claims)
{
    /// <summary>Why the scenario cannot take the variant. Null if it can.</summary>
    public string? Misfit { get; init; }

    /// <summary>Whether the variant gives every trial and table of the scenario's golden.</summary>
    public GoldenOutcome Golden { get; init; } = GoldenOutcome.NotChecked;

    /// <summary>What the comparison of its metrics calls it.</summary>
    public string Label => $"{Scenario} ({Variant})";
}

/// <summary>Variants across many scenarios: what became of every claim, golden and headline.</summary>
public sealed record Swap(IReadOnlyList<SwapRow> Rows, Comparison Metrics, bool IsGated)
{
    /// <summary>A gate cannot pass a variant that no claim and no metric has met.</summary>
    public IEnumerable<string> Untested =>
        from variant in Rows.GroupBy(row => row.Variant)
        where variant.All(row => row.Claims.All(claim => claim.Outcome is Outcome.NotExercised or Outcome.NotApplicable)
            && !PairingsOf(row).Any(pairing => pairing.HasMoved))
        select variant.Key;

    public bool FailsGate =>
        IsGated && (Metrics.FailsGate || Untested.Any() || Rows.SelectMany(row => row.Claims).Any(claim => claim.IsWorse));

    public IEnumerable<Pairing> PairingsOf(SwapRow row) => Metrics.Pairings.Where(pairing => pairing.Variant.Label == row.Label);
}
