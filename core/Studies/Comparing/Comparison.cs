namespace PiHarness.Studies.Comparing;

/// <summary>One of the things that are compared.</summary>
/// <param name="Runs">One for each seed.</param>
public sealed record Side(string Label, IReadOnlyList<ScenarioResult> Runs)
{
    /// <summary>Its point of the grid, as typed.</summary>
    public IReadOnlyList<(string Key, string Value)> Point { get; init; } = [];

    /// <summary>The number of that point, in the order of the grid.</summary>
    public int Place { get; init; }

    public string? Failure => Runs.Select(run => run.Failure).FirstOrDefault(failure => failure is not null);

    /// <summary>Null if it failed: what is left of a failed run is no fair sample.</summary>
    public Observed? this[string metric] =>
        Failure is null && Runs.SelectMany(run => run.Metrics).Where(each => each.Name == metric).ToList() is [_, ..] found
            ? new(found)
            : null;
}

/// <param name="Contrast">Null if either side lacks the metric.</param>
public sealed record Pairing(Side Baseline, Side Variant, string Metric, Contrast? Contrast);

public sealed record ClaimChange(Side Variant, ClaimResult Before, ClaimResult After);

/// <summary>Variants against their baselines, with intervals that all hold at once.</summary>
public sealed record Comparison(string Title, IReadOnlyList<Pairing> Pairings, IReadOnlyList<ClaimChange> ChangedClaims)
{
    public const string Headline = "returnRate";

    /// <summary>The baseline, where all variants share one.</summary>
    public Side? Golden { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<Side> Failed { get; init; } = [];

    public bool FailsGate => Pairings.Any(pairing => pairing.Contrast?.FailsGate == true);

    internal static Comparison Of(string title, IReadOnlyList<(Side Baseline, Side Variant, IReadOnlyList<string> Metrics)> sides, Rules rules)
    {
        static bool IsSame(Side first, Side second) =>
            first.Runs.Select(run => run.Digest).SequenceEqual(second.Runs.Select(run => run.Digest));
        var comparisons = sides.Where(pair => !IsSame(pair.Baseline, pair.Variant)).Sum(pair => pair.Metrics.Count);
        var pairings =
            from pair in sides
            from metric in pair.Metrics
            select new Pairing(
                pair.Baseline, pair.Variant, metric,
                pair.Baseline[metric] is { } before && pair.Variant[metric] is { } after
                    ? Contrast.Of(before, after, rules, comparisons, IsSame(pair.Baseline, pair.Variant))
                    : null);
        var changes =
            from pair in sides
            where pair.Baseline.Failure is null && pair.Variant.Failure is null
            from before in pair.Baseline.Runs[0].Claims
            from after in pair.Variant.Runs[0].Claims
            where before.Id == after.Id && before.Verdict != after.Verdict
            select new ClaimChange(pair.Variant, before, after);
        return new(title, [.. pairings], [.. changes])
        {
            Failed = [.. sides.SelectMany(pair => new[] { pair.Baseline, pair.Variant }).Distinct().Where(side => side.Failure is not null)],
        };
    }

    /// <summary>The metric by which a scenario is compared unless the user names one.</summary>
    internal static string? HeadlineOf(IEnumerable<string> metrics) => metrics.Contains(Headline) ? Headline : metrics.FirstOrDefault();
}
