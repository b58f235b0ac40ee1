namespace PiHarness.Studies.Comparing;

public sealed record ClaimChange(Side Variant, ClaimResult Before, ClaimResult After);

/// <summary>Two sides, and the metrics on which they are to be compared.</summary>
internal sealed record Match(Side Baseline, Side Variant, IReadOnlyList<string> Metrics)
{
    /// <summary>Whether they gave the same bits.</summary>
    public bool IsSame => Baseline.Runs.Select(run => run.Digest).SequenceEqual(Variant.Runs.Select(run => run.Digest));

    public IEnumerable<ClaimChange> ChangedClaims =>
        from before in Baseline.Runs[0].Claims
        join after in Variant.Runs[0].Claims on before.Id equals after.Id
        where before.Verdict != after.Verdict && Baseline.Failure is null && Variant.Failure is null
        select new ClaimChange(Variant, before, after);
}

/// <summary>Variants against their baselines, with intervals that all hold at once.</summary>
public sealed record Comparison(string Title, IReadOnlyList<Pairing> Pairings, IReadOnlyList<ClaimChange> ChangedClaims)
{
    /// <summary>The baseline, where all variants share one.</summary>
    public Side? Golden { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>What became of each claim, where one scenario was varied.</summary>
    public IReadOnlyList<SwapRow> Matrix { get; init; } = [];

    public IReadOnlyList<Side> Failed { get; init; } = [];

    /// <summary>What a gate could not judge, and so cannot pass.</summary>
    public IReadOnlyList<string> Ungated { get; init; } = [];

    /// <summary>What the command line changed on all sides.</summary>
    public IReadOnlyList<string> Overrides { get; init; } = [];

    public bool FailsGate => Ungated.Count > 0 || Pairings.Any(pairing => pairing.FailsGate);

    internal static Comparison Of(string title, IReadOnlyList<Match> matches, Rules rules)
    {
        // Sides with the same bits cannot raise a false alarm, so they do not widen the others' intervals.
        var comparisons = matches.Where(match => !match.IsSame).Sum(match => match.Metrics.Count);
        List<Pairing> pairings =
        [
            .. from match in matches
               from metric in match.Metrics
               select new Pairing(match.Baseline, match.Variant, metric).Judged(rules, comparisons, match.IsSame),
        ];
        var sides = matches.SelectMany(match => new[] { match.Baseline, match.Variant }).Distinct();
        return new(title, pairings, [.. matches.SelectMany(match => match.ChangedClaims)])
        {
            Failed = [.. sides.Where(side => side.Failure is not null)],
            Notes =
            [
                .. pairings.Where(pairing => pairing.Contrast is { LeftOut: > 0 }).Select(LeftOut),
                .. from side in sides from doubt in side.Doubts select $"{side.Label}: {doubt}",
            ],
            Ungated = [.. pairings.Select(pairing => pairing.WhyUngated).OfType<string>()],
        };
    }

    /// <summary>The metric by which a scenario is compared unless the user names one.</summary>
    internal static string? HeadlineOf(IEnumerable<string> metrics) =>
        metrics.Contains(Metric.Headline) ? Metric.Headline : metrics.FirstOrDefault();

    internal Comparison WithNotes(IEnumerable<string> notes) => this with { Notes = [.. Notes, .. notes] };

    private static string LeftOut(Pairing pairing) => FormattableString.Invariant(
        $"{pairing.Variant.Label}: {pairing.Contrast!.LeftOut} of {Wording.Count(pairing.Contrast.Pairs, "pair")} ")
        + $"lack a value of {pairing.Metric}. The difference speaks only of the rest, which may be the easy ones.";
}
