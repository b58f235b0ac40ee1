namespace PiHarness.Docs;

/// <summary>The results for which the papers are known, each by the paper's own method and by ours.</summary>
internal static class Headlines
{
    private const string Of2003 = "vickerstaff-2003/", Of2005 = "vickerstaff-2005/", Of2007 = "haferlach-2007/";

    private static readonly Headline[] All =
    [
        new("2005: the published network returns", "99.2%", Of2005 + "published-network", "return-rate", null),
        new("2005: two of its weights hold the home vector", "yes", Of2005 + "published-network", "weights-2-hold-vector", null),
        new("2005: the leak that fits the ants' L routes", "18.38", Of2005 + "l-routes", "fitted-alpha", null),
        Evolved("1A: a CTRNN at constant speed", "98.9%", "exp-1a"),
        Evolved("1B: a CTRNN at variable speed", "0%", "exp-1b"),
        Evolved("1B, seeded from 1A", "fails", "exp-1b-seeded"),
        Evolved("2A: a ModCTRNN at constant speed", "90.4%", "exp-2a"),
        Evolved("2A with fast time constants", "fails", "exp-2a-fast-constants"),
        Evolved("2B: a ModCTRNN at variable speed", "99.2%", "exp-2b"),
        Evolved("3A: a linear compass at constant speed", "39.9%", "exp-3a"),
        Evolved("3B: a linear compass at variable speed", "8.2%", "exp-3b"),
        Evolved("4: head-direction cells", "5.6%", "exp-4"),
        Evolved("5: a positive cosine", "0%", "exp-5"),
        Evolved("long delays", "93.1%", "long-delays"),
        new("2005: a ModCTRNN evolves where a CTRNN does not", "p < 0.01", Of2005 + "evolvability", "printed-fisher", "fisher"),
        new("2007: the published network homes", "yes", Of2007 + "published-network", "authors-homes", "homes"),
        new("2007: runs that evolve homing", "consistently", Of2007 + "two-stage-evolution", "printed-consistently-homes",
            "consistently-homes"),
        new("2007: the robot's error after two beacons (simulated)", "46.6 cm", Of2007 + "robot-two-beacons", null, "error"),
        new(
            "2003: the best two-way agent's worst trial", "over 0.99", Of2003 + "two-way", "printed-best-fitness",
            "best-fitness"),
        new("2003: its signal neuron is linear in the position", "yes", Of2003 + "two-way", "printed-linear-in-position",
            "linear-in-position"),
        new(
            "2003: the best one-way agent's worst trial", "over 0.98", Of2003 + "one-way", "printed-best-fitness",
            "best-fitness"),
        new("2003: it measures time, not speed", "yes", Of2003 + "one-way", "printed-measures-time", "measures-time"),
    ];

    public static IEnumerable<string[]> Rows(IReadOnlyList<StoredResult> results) =>
        from headline in All
        let result = results.Single(each => each.Scenario.Name == headline.Scenario)
        select new[]
        {
            headline.Result,
            headline.Reported,
            Cell(result, headline.Printed, headline.ShowsRuns ? "printed" : null),
            Cell(result, headline.Ours, headline.ShowsRuns ? "ours" : null),
        };

    private static Headline Evolved(string result, string reported, string scenario) =>
        new($"2005, {result}", reported, Of2005 + scenario, "printed-class", "class") { ShowsRuns = true };

    private static string Cell(StoredResult result, string? id, string? variant)
    {
        if (result.Verdicts.SingleOrDefault(claim => claim.Id == id) is not { } claim)
        {
            return id is null ? "–" : throw new ArgumentException($"{result.Scenario.Name} has no claim '{id}'.", nameof(id));
        }

        var runs =
            from run in result.Runs where run.Variant == variant select FormattableString.Invariant($"{100 * run.Success:0}");
        var verdict = claim.Reason.StartsWith("Better", StringComparison.Ordinal) ? "better than reported" : claim.Verdict.Word();
        return claim.Verdict == Verdict.NotRun
            ? "not yet run"
            : $"{Wording.Quantity(claim.Measured.Value, claim.Unit)}, {verdict}"
                + (variant is null ? "" : $" (runs: {string.Join(", ", runs)})");
    }

    /// <param name="Printed">The id of the claim by the paper's method, as <paramref name="Ours"/> is by ours.</param>
    private sealed record Headline(string Result, string Reported, string Scenario, string? Printed, string? Ours)
    {
        public bool ShowsRuns { get; init; }
    }
}
