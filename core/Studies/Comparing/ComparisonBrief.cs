namespace PiHarness.Studies.Comparing;

/// <summary>Puts a comparison into words.</summary>
public static class ComparisonBrief
{
    public static Brief Of(Comparison comparison)
    {
        var tables = comparison.Golden is { } golden
            ? comparison.Pairings.GroupBy(pairing => pairing.Metric).Select(metric => AgainstGolden(golden, metric.Key, [.. metric]))
            : [BetweenFolders(comparison.Pairings)];
        List<string> notes =
            [.. comparison.Failed.Select(side => $"{side.Label} failed: {side.Failure}"), .. comparison.Notes, .. Method(comparison)];
        return new(
            comparison.Title, Lead(comparison), [.. tables, Claims(comparison.ChangedClaims), new("Notes") { Text = notes }],
            [.. ComparisonFigures.Of(comparison)]);
    }

    private static string Lead(Comparison comparison)
    {
        var first = comparison.Pairings.DistinctBy(pairing => pairing.Variant).ToList();
        var counts = first.CountBy(pairing => pairing.Contrast?.Conclusion.Word() ?? "failed")
            .Select(count => FormattableString.Invariant($"{count.Value} {count.Key}"));
        var against = comparison.Golden is null
            ? $"Of {Wording.Count(first.Count, "scenario")}, against the first folder"
            : $"Of {Wording.Count(first.Count, "variant")}, against the golden one on {first[0].Metric}";
        return $"{against}: {string.Join(", ", counts.DefaultIfEmpty("no metric to compare"))}."
            + (comparison.FailsGate ? " The gate fails." : "");
    }

    private static BriefSection AgainstGolden(Side golden, string metric, IReadOnlyList<Pairing> pairings)
    {
        string[] Own(Side side) => [side.Label, Value(side[metric]), Quantity(side[metric]?.InterquartileMean, side[metric])];
        var count = golden[metric] is { } observed ? $", on {Wording.Count(observed.Samples.Count, observed.First.SampledBy.Word())}" : "";
        return new(metric + count)
        {
            Table =
            [
                ["variant", "value", "IQM", "difference", "P(improves)", "conclusion"],
                [.. Own(golden), "", "", golden.Failure is null ? "" : "failed"],
                .. pairings.Select(string[] (pairing) => [.. Own(pairing.Variant), .. Verdict(pairing)]),
            ],
        };
    }

    private static BriefSection BetweenFolders(IReadOnlyList<Pairing> pairings)
    {
        var moved = pairings.Where(pairing => pairing.Contrast?.Difference != Estimate.Exact(0)).ToList();
        return new("Metrics")
        {
            Table = moved.Count == 0 ? [] :
            [
                ["scenario", "metric", "before", "after", "difference", "P(improves)", "conclusion"],
                .. moved.Select(string[] (pairing) =>
                [
                    pairing.Variant.Label, pairing.Metric, Value(pairing.Baseline[pairing.Metric]), Value(pairing.Variant[pairing.Metric]),
                    .. Verdict(pairing),
                ]),
            ],
            Text = moved.Count < pairings.Count ? [$"{Wording.Count(pairings.Count - moved.Count, "metric")} did not move at all."] : [],
        };
    }

    private static string Value(Observed? observed) => observed is null ? "n/a" : Quantity(observed.Estimate, observed.First.Unit);

    /// <summary>Rounded to about a fiftieth of the interval, since further digits are noise.</summary>
    private static string Quantity(Estimate estimate, string unit)
    {
        var grain = Math.Pow(10, Math.Floor(Math.Log10((estimate.High - estimate.Low) / 20)));
        double Rounded(double value) => double.IsNormal(grain) ? grain * Math.Round(value / grain) : value;
        return Wording.Quantity(new Estimate(Rounded(estimate.Value), Rounded(estimate.Low), Rounded(estimate.High)), unit);
    }

    private static string Quantity(double? value, Observed? of) => Wording.Quantity(value ?? double.NaN, of?.First.Unit ?? "");

    private static string[] Verdict(Pairing pairing)
    {
        if (pairing.Contrast is not { } contrast)
        {
            return ["n/a", "n/a", (pairing.Variant.Failure ?? pairing.Baseline.Failure) is null ? "not measured" : "failed"];
        }

        var detail = contrast switch
        {
            { FailsGate: true } => ", fails the gate",
            { MoreSeeds: { } more } => $": about {Wording.Count(more, "more seed")}",
            { Conclusion: Conclusion.Undecided, Difference.IsKnown: false } => ": no value",
            { Conclusion: Conclusion.Undecided, IsPaired: false } => ": no samples to pair",
            { Conclusion: Conclusion.Undecided } => ": more seeds would not help",
            _ => "",
        };
        var difference = Quantity(contrast.Difference, pairing.Baseline[pairing.Metric]!.First.Unit);
        return
        [
            contrast.Difference.Value > 0 ? "+" + difference : difference,
            Wording.Quantity(Math.Round(contrast.Improvement, 2)),
            contrast.Conclusion.Word() + detail,
        ];
    }

    private static BriefSection Claims(IReadOnlyList<ClaimChange> changes)
    {
        static string Judged(ClaimResult claim) => $"{claim.Verdict.Word()}, {Wording.Quantity(claim.Measured.Value, claim.Unit)}";
        return new("Claims that change their verdict")
        {
            Table = changes.Count == 0 ? [] :
            [
                ["under", "claim", "from", "to"],
                .. changes.Select(string[] (change) => [change.Variant.Label, change.After.Id, Judged(change.Before), Judged(change.After)]),
            ],
            Text = changes.Count == 0 ? ["None."] : [],
        };
    }

    private static IEnumerable<string> Method(Comparison comparison)
    {
        yield return "Brackets hold 95% intervals. Those of the differences are paired, and widened so that all hold at once. "
            + "IQM is the interquartile mean over seeds or replicates.";
        if (comparison.Golden is { } golden)
        {
            var margins = comparison.Pairings.Where(pairing => pairing.Contrast is not null).DistinctBy(pairing => pairing.Metric)
                .Select(pairing => $"{Quantity(pairing.Contrast!.Margin, golden[pairing.Metric])} for {pairing.Metric}").ToList();
            if (margins.Count > 0)
            {
                yield return $"Equivalent means that the whole interval lies within the margin: {string.Join(", ", margins)}.";
            }
        }
    }
}
