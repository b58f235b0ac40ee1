namespace PiHarness.Studies.Comparing;

/// <summary>Puts a comparison into words.</summary>
public static class ComparisonBrief
{
    private const string Method = "Brackets hold 95% intervals. Those of the differences are paired where the samples allow, "
        + "and widened so that all hold at once.";

    private static readonly string[] VerdictHeadings = ["difference", "P(improves)", "conclusion"];

    public static Brief Of(Comparison comparison)
    {
        var tables = comparison.Golden is null
            ? [BetweenFolders(comparison.Pairings)]
            : comparison.Pairings.GroupBy(pairing => pairing.Metric).Select(metric => AgainstGolden([.. metric]));
        BriefSection[] sections = [.. tables, Claims(comparison.ChangedClaims), new("Notes") { Text = [.. Notes(comparison)] }];
        return new(comparison.Title, Lead(comparison), sections, [.. ComparisonFigures.Of(comparison)])
        {
            Notice = Wording.Changed(comparison.Overrides),
        };
    }

    internal static string Judged(ClaimResult claim) =>
        $"{claim.Verdict.Word()}, {Wording.Quantity(claim.Measured.Value, claim.Unit)}";

    private static string Lead(Comparison comparison)
    {
        var first = comparison.Pairings.DistinctBy(pairing => pairing.Variant).ToList();
        var counts = first.CountBy(pairing => pairing.Outcome)
            .Select(count => FormattableString.Invariant($"{count.Value} {count.Key}"))
            .DefaultIfEmpty("no metric to compare");
        var against = comparison.Golden is null
            ? $"Of {Wording.Count(first.Count, "scenario")}, against the first folder"
            : $"Of {Wording.Count(first.Count, "variant")}, against the "
                + $"{(comparison.Overrides.Count > 0 ? "baseline" : "golden one")} on {first[0].Metric}";
        return $"{Finding(comparison)}{against}: {string.Join(", ", counts)}.{(comparison.FailsGate ? " The gate fails." : "")}";
    }

    /// <summary>
    /// The difference that stands out most on the leading metric, by name and size. Empty if nothing has moved.
    /// </summary>
    private static string Finding(Comparison comparison)
    {
        var leading = comparison.Golden is null ? comparison.Pairings.Where(pairing => pairing.HasMoved)
            : comparison.Pairings.DistinctBy(pairing => pairing.Variant);
        var most = leading.Where(pairing => pairing.Contrast is { Difference.IsKnown: true }).MaxBy(pairing => (
            pairing.Contrast!.Conclusion is not (Conclusion.Undecided or Conclusion.Equivalent or Conclusion.BothFailed),
            Math.Abs(pairing.Contrast.Difference.Value) / Math.Max(pairing.Contrast.Margin, 1e-300)));
        if (most is null)
        {
            return "";
        }

        string Alone(Observed? side) => Rounded(side!.Estimate, most.Unit).Split(" (")[0];
        var (where, baseline) = comparison.Golden is null ? ("In", "before") : ("With", $"with {most.Baseline.Label}");
        return $"{where} {most.Variant.Label}, {most.Metric} is {Alone(most.After)}, against {Alone(most.Before)} {baseline}: "
            + $"a difference of {Difference(most)}. ";
    }

    private static string Difference(Pairing pairing) =>
        (pairing.Contrast!.Difference.Value > 0 ? "+" : "")
            + InPoints(Rounded(pairing.Contrast.Difference, pairing.Unit), pairing.Unit);

    /// <summary>Two shares differ by points. "−43%" would read as a share of the first.</summary>
    private static string InPoints(string difference, string unit) =>
        unit == "%" ? difference.Replace("%", " points", StringComparison.Ordinal) : difference;

    /// <param name="pairings">All of one metric.</param>
    private static BriefSection AgainstGolden(IReadOnlyList<Pairing> pairings)
    {
        static string[] Own(Side side, Observed? observed) => observed is null
            ? [side.Label, "n/a", "n/a"]
            : [side.Label, Value(observed), Wording.Quantity(observed.InterquartileMean, observed.First.Unit)];
        static string[] Row(Pairing pairing) => [.. Own(pairing.Variant, pairing.After), .. Verdict(pairing)];

        var (golden, metric, before) = (pairings[0].Baseline, pairings[0].Metric, pairings[0].Before);
        var basis = before is null ? "" : $", on {Wording.Count(before.Samples.Count, before.First.SampledBy.Word())}";
        return new(metric + basis)
        {
            Table =
            [
                ["variant", "value", "IQM", .. VerdictHeadings],
                [.. Own(golden, before), "", "", golden.Failure is null ? "" : "failed"],
                .. pairings.Select(Row),
            ],
        };
    }

    private static BriefSection BetweenFolders(IReadOnlyList<Pairing> pairings)
    {
        static string[] Row(Pairing pairing) =>
            [pairing.Variant.Label, pairing.Metric, Value(pairing.Before), Value(pairing.After), .. Verdict(pairing)];

        var rows = pairings.Where(pairing => pairing.HasMoved).Select(Row).ToList();
        var unmoved = pairings.Count - rows.Count;
        return new("Metrics")
        {
            Table = rows.Count == 0 ? [] : [["scenario", "metric", "before", "after", .. VerdictHeadings], .. rows],
            Text = unmoved == 0 ? [] : [$"{Wording.Count(unmoved, "metric")} did not move at all."],
        };
    }

    private static string Value(Observed? observed) => observed is null ? "n/a" : Rounded(observed.Estimate, observed.First.Unit);

    /// <summary>To about a fiftieth of the interval, since further digits are noise.</summary>
    private static string Rounded(Estimate estimate, string unit)
    {
        var grain = Math.Pow(10, Math.Floor(Math.Log10((estimate.High - estimate.Low) / 25)));
        grain = unit == "%" ? Math.Min(grain, 0.01) : grain;
        double Round(double value) => double.IsNormal(grain) ? grain * Math.Round(value / grain) : value;
        return Wording.Quantity(new Estimate(Round(estimate.Value), Round(estimate.Low), Round(estimate.High)), unit);
    }

    private static string[] Verdict(Pairing pairing)
    {
        var conclusion = pairing.Outcome + Detail(pairing) + (pairing.FailsGate ? ", fails the gate" : "");
        if (pairing.Contrast is not { } contrast)
        {
            return ["n/a", "n/a", conclusion];
        }

        var improvement = Wording.Quantity(Math.Round(contrast.Improvement, 2));
        return [Difference(pairing), improvement, conclusion];
    }

    /// <summary>What would decide an undecided row.</summary>
    private static string Detail(Pairing pairing) => pairing.Contrast switch
    {
        { Conclusion: Conclusion.BothFailed } => ": neither side succeeds",
        not { Conclusion: Conclusion.Undecided } => "",
        { MoreSeeds: { } more } => $": about {Wording.Count(more, "more seed")}",
        { Difference.IsKnown: false } => ": no value",
        { IsPaired: false } => ": no samples to pair",
        { Difference.High: double.PositiveInfinity } => ": one pair is too few",
        _ => ": more seeds would not help",
    };

    private static BriefSection Claims(IReadOnlyList<ClaimChange> changes)
    {
        static string[] Row(ClaimChange change) =>
            [change.Variant.Label, change.After.Id, Judged(change.Before), Judged(change.After)];

        var section = new BriefSection("Claims that change their verdict");
        return changes.Count == 0
            ? section with { Text = ["None."] }
            : section with { Table = [["under", "claim", "from", "to"], .. changes.Select(Row)] };
    }

    private static IEnumerable<string> Notes(Comparison comparison)
    {
        var failures = comparison.Failed.Select(side => $"{side.Label} failed: {side.Failure}");
        return
        [
            .. failures, .. comparison.Ungated, .. comparison.Notes, Method,
            .. comparison.Golden is null ? [] : Legend(comparison.Pairings),
        ];
    }

    private static IEnumerable<string> Legend(IReadOnlyList<Pairing> pairings)
    {
        yield return "IQM is the interquartile mean over seeds or replicates.";

        var margins = pairings.Where(pairing => pairing.Contrast is not null).DistinctBy(pairing => pairing.Metric)
            .Select(pairing => $"{InPoints(Wording.Quantity(pairing.Contrast!.Margin, pairing.Unit), pairing.Unit)} for "
                + $"{pairing.Metric}").ToList();
        if (margins.Count > 0)
        {
            yield return $"Equivalent means that the whole interval lies within the margin: {string.Join(", ", margins)}.";
        }
    }
}
