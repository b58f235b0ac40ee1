using System.Text.Json.Nodes;
using PiHarness.Studies.Comparing;

namespace PiHarness.Studies.Swapping;

/// <summary>Puts a swap into words, a picture and JSON.</summary>
public static class SwapBrief
{
    private const string Legend =
        "A claim is kept or changed if its trials met the variant. It is not exercised if they never did, "
        + "and not applicable if they cannot. compare.json gives the reason for each.";

    private static readonly Outcome[] Outcomes = Enum.GetValues<Outcome>();

    public static Brief Of(Swap swap)
    {
        var variants = swap.Rows.GroupBy(row => row.Variant).ToList();
        BriefSection[] sections =
        [
            .. variants.Select(variant => Scenarios(variant, swap)),
            Listing("Claims that change", ["scenario", "claim", "from", "to"], Changes(swap.Rows, variants.Count > 1)),
            new("Scenarios that cannot take the variant")
            {
                Text =
                [
                    .. swap.Rows.Where(row => row.Misfit is not null).Select(row => $"{row.Label}: {row.Misfit}")
                    .DefaultIfEmpty("None."),
                ],
            },
            new("Notes") { Text = [.. Notes(swap), Legend] },
        ];
        var lead = string.Join(' ', variants.Select(Lead)) + (swap.FailsGate ? " The gate fails." : "");
        return new(swap.Metrics.Title, lead, sections, [.. variants.Select(Picture)])
        {
            Notice = Wording.Changed(swap.Metrics.Overrides),
        };
    }

    public static JsonObject Json(Swap swap)
    {
        var json = ComparisonJson.Of(swap.Metrics, swap.Rows);
        (json["failsGate"], json["notes"]) = (swap.FailsGate, Results.Json.List(Notes(swap), note => note));
        json["goldens"] = Results.Json.List(swap.Rows, row => new JsonObject
        {
            ["variant"] = row.Variant,
            ["scenario"] = row.Scenario,
            ["golden"] = row.Golden.Word(),
        });
        return json;
    }

    private static string InWords<T>(T value) where T : struct, Enum => value.Word().Replace('-', ' ');

    private static int Count(IEnumerable<SwapRow> rows, Outcome outcome) =>
        rows.SelectMany(row => row.Claims).Count(claim => claim.Outcome == outcome);

    private static string Lead(IGrouping<string, SwapRow> rows)
    {
        var counts = Outcomes.Select(outcome => $"{Wording.Quantity(Count(rows, outcome))} {InWords(outcome)}");
        var (matching, compared) =
            (rows.Count(row => row.Golden == GoldenOutcome.Matches), rows.Count(row => row.Golden != GoldenOutcome.NotChecked));
        return $"Under {rows.Key}, of {Wording.Count(rows.Sum(row => row.Claims.Count), "claim")}: {string.Join(", ", counts)}. "
            + $"Goldens that still match: {Wording.Quantity(matching)} of {Wording.Quantity(compared)} checked.";
    }

    private static BriefSection Scenarios(IGrouping<string, SwapRow> rows, Swap swap)
    {
        static string Metric(Pairing pairing) => pairing.Contrast is null
            ? $"{pairing.Metric} {pairing.Outcome}"
            : $"{pairing.Metric} {Wording.Quantity(pairing.Before!.Estimate.Value, pairing.Unit)} to "
                + $"{Wording.Quantity(pairing.After!.Estimate.Value, pairing.Unit)}, {pairing.Outcome}"
                + (pairing.FailsGate ? ", fails the gate" : "");
        string[] Row(SwapRow row) =>
        [
            row.Scenario,
            .. Outcomes.Select(outcome => Count([row], outcome) is > 0 and var count ? Wording.Quantity(count) : ""),
            InWords(row.Golden),
            string.Join("; ", swap.PairingsOf(row).Select(Metric)),
        ];
        return Listing(rows.Key, ["scenario", .. Outcomes.Select(InWords), "golden", "metric"], rows.Select(Row));
    }

    private static IEnumerable<string[]> Changes(IEnumerable<SwapRow> rows, bool namesVariant) =>
        from row in rows
        from claim in row.Claims
        where claim.Outcome == Outcome.Changed
        select new[]
        {
            namesVariant ? row.Label : row.Scenario, claim.Claim,
            ComparisonBrief.Judged(claim.Before!), ComparisonBrief.Judged(claim.After!),
        };

    private static BriefSection Listing(string heading, string[] columns, IEnumerable<string[]> rows) =>
        rows.ToList() is [_, ..] all ? new(heading) { Table = [columns, .. all] } : new(heading) { Text = ["None."] };

    private static IEnumerable<string> Notes(Swap swap) =>
    [
        .. swap.Metrics.Failed.Select(side => $"{side.Label} failed: {side.Failure}"),
        .. swap.Untested.Select(variant => $"No claim and no metric has met {variant}, so nothing is known of it."),
        .. swap.Metrics.Ungated,
        .. swap.Metrics.Notes,
    ];

    private static TileFigure Picture(IGrouping<string, SwapRow> rows, int index) => new(
        [.. Outcomes.Select(InWords)],
        [.. from row in rows from claim in row.Claims select new Tile(row.Scenario, claim.Claim, (int)claim.Outcome)])
    {
        Id = FormattableString.Invariant($"claims-{index + 1}"),
        Title = $"Each claim under {rows.Key}",
    };
}
