using System.Text.Json.Nodes;
using static PiHarness.Results.Json;

namespace PiHarness.Studies.Comparing;

/// <summary>compare.json. Scripts rely on it: add fields, but never rename one.</summary>
public static class ComparisonJson
{
    private const int FormatVersion = 1;

    public static JsonObject Of(Comparison comparison) => Of(comparison, comparison.Matrix);

    internal static JsonObject Of(Comparison comparison, IEnumerable<SwapRow> matrix) => new()
    {
        ["formatVersion"] = FormatVersion,
        ["overrides"] = List(comparison.Overrides, change => change),
        ["title"] = comparison.Title,
        ["failsGate"] = comparison.FailsGate,
        ["comparisons"] = List(comparison.Pairings, Pairing),
        ["changedClaims"] = List(comparison.ChangedClaims, change => new JsonObject
        {
            ["variant"] = change.Variant.Label,
            ["id"] = change.After.Id,
            ["statement"] = change.After.Statement,
            ["before"] = change.Before.Verdict.Word(),
            ["after"] = change.After.Verdict.Word(),
        }),
        ["matrix"] = List(from row in matrix from claim in row.Claims select (row, claim), each => Outcome(each.row, each.claim)),
        ["notes"] = List(comparison.Ungated.Concat(comparison.Notes), note => note),
    };

    private static JsonObject Outcome(SwapRow row, ClaimOutcome claim) => new()
    {
        ["variant"] = row.Variant,
        ["scenario"] = row.Scenario,
        ["claim"] = claim.Claim,
        ["outcome"] = claim.Outcome.Word(),
        ["reason"] = claim.Reason,
        ["before"] = claim.Before?.Verdict.Word(),
        ["after"] = claim.After?.Verdict.Word(),
        ["worse"] = claim.IsWorse,
    };

    private static JsonObject Pairing(Pairing pairing) => new()
    {
        ["metric"] = pairing.Metric,
        ["unit"] = pairing.Before?.First.Unit,
        ["sampledBy"] = pairing.Before?.First.SampledBy.Word(),
        ["baseline"] = Side(pairing.Baseline, pairing.Before),
        ["variant"] = Side(pairing.Variant, pairing.After),
        ["difference"] = Number(pairing.Contrast?.Difference.Value),
        ["interval"] = Interval(pairing.Contrast?.Difference),
        ["margin"] = Number(pairing.Contrast?.Margin),
        ["probabilityOfImprovement"] = Number(pairing.Contrast?.Improvement),
        ["conclusion"] = pairing.Outcome,
        ["moreSeeds"] = pairing.Contrast?.MoreSeeds,
        ["failsGate"] = pairing.FailsGate,
    };

    private static JsonObject Side(Side side, Observed? observed) => new()
    {
        ["label"] = side.Label,
        ["failure"] = side.Failure,
        ["value"] = Number(observed?.Estimate.Value),
        ["interval"] = Interval(observed?.Estimate),
        ["interquartileMean"] = Number(observed?.InterquartileMean),
        ["samples"] = observed?.Samples.Count ?? 0,
    };
}
