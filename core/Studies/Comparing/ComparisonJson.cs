using System.Text.Json.Nodes;
using static PiHarness.Results.Json;

namespace PiHarness.Studies.Comparing;

/// <summary>compare.json. Scripts rely on it: add fields, but never rename one.</summary>
public static class ComparisonJson
{
    private const int FormatVersion = 1;

    public static JsonObject Of(Comparison comparison) => new()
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
        ["notes"] = List(comparison.Ungated.Concat(comparison.Notes), note => note),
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
