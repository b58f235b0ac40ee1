using PiHarness.Studies.Comparing;

namespace PiHarness.Studies.Swapping;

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
