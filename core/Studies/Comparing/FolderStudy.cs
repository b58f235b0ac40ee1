namespace PiHarness.Studies.Comparing;

/// <summary>Compares two output folders, scenario by scenario. The first is the baseline.</summary>
public static class FolderStudy
{
    public static Comparison Run(string title, string baseline, string variant, Rules rules)
    {
        var (before, after) = (StoredRun.Read(baseline), StoredRun.Read(variant));
        List<Match> matches =
        [
            .. from old in before
               join fresh in after on old.Name equals fresh.Name
               select new Match(new($"{old.Name} (before)", [old]), new(fresh.Name, [fresh]), Wanted(old, rules)),
        ];
        if (matches.Count == 0)
        {
            throw new Place(variant).Error($"it has no scenario in common with {baseline}. Run the same ones in both.");
        }

        var known = before.SelectMany(old => old.Metrics).Select(metric => metric.Name).Distinct().ToList();
        if (rules.Metrics.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new Place($"--metric {unknown}").Error(Spelling.Unknown("metric", unknown, known));
        }

        var comparison = Comparison.Of(title, matches, rules);
        var unmeasured = from match in matches where match.Metrics.Count == 0 select match.Variant.Label;
        var ungated = from pairing in comparison.Pairings
                      where pairing is { HasMoved: true, FailsGate: false, Before: { } old } && rules.CannotGate(old.First)
                      select pairing.Variant.Label;
        return comparison.WithNotes(
        [
            .. Listing($"Only in {baseline}", Names(before).Except(Names(after))),
            .. Listing($"Only in {variant}", Names(after).Except(Names(before))),
            .. Listing("Not compared, for lack of a metric", unmeasured),
            .. Listing("Not gated, since their metrics do not say which way is better", ungated.Distinct()),
        ]);
    }

    private static IEnumerable<string> Names(List<ScenarioResult> results) => results.Select(result => result.Name);

    private static string[] Listing(string lead, IEnumerable<string> names) =>
        names.Any() ? [$"{lead}: {string.Join(", ", names)}."] : [];

    private static IReadOnlyList<string> Wanted(ScenarioResult result, Rules rules)
    {
        var names = result.Metrics.Select(metric => metric.Name).ToList();
        if (rules.Metrics.Count > 0)
        {
            return [.. rules.Metrics.Intersect(names)];
        }

        return Comparison.HeadlineOf(names) is { } headline ? [headline] : [];
    }
}
