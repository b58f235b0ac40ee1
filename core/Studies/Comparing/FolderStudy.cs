namespace PiHarness.Studies.Comparing;

/// <summary>Compares two output folders, scenario by scenario. The first is the baseline.</summary>
public static class FolderStudy
{
    public static Comparison Run(string title, string baseline, string variant, Rules rules)
    {
        var (before, after) = (StoredRun.Read(baseline), StoredRun.Read(variant));
        var sides = before.Join(after, old => old.Name, fresh => fresh.Name, (old, fresh) => (
            Baseline: new Side($"{old.Name} (before)", [old]),
            Variant: new Side(fresh.Name, [fresh]),
            Metrics: Wanted(old, rules))).ToList();
        if (sides.Count == 0)
        {
            throw new Place(variant).Error($"it has no scenario in common with {baseline}. Run the same ones in both.");
        }

        var known = before.SelectMany(old => old.Metrics).Select(metric => metric.Name).Distinct().ToList();
        if (rules.Metrics.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new Place($"--metric {unknown}").Error(Spelling.Unknown("metric", unknown, known));
        }

        var comparison = Comparison.Of(title, sides, rules);
        var ungated = comparison.Pairings.Where(pairing => rules is { Gate: not null, Better: null }
            && pairing.Contrast?.Conclusion is Conclusion.Higher or Conclusion.Lower);
        (string Lead, IEnumerable<string> Names)[] notes =
        [
            ($"Only in {baseline}", before.Select(old => old.Name).Except(after.Select(fresh => fresh.Name))),
            ($"Only in {variant}", after.Select(fresh => fresh.Name).Except(before.Select(old => old.Name))),
            ("Not gated, since their metrics do not say which way is better", ungated.Select(pairing => pairing.Variant.Label)),
        ];
        return comparison with { Notes = [.. notes.Where(note => note.Names.Any()).Select(note => $"{note.Lead}: {string.Join(", ", note.Names)}.")] };
    }

    private static IReadOnlyList<string> Wanted(ScenarioResult result, Rules rules)
    {
        var names = result.Metrics.Select(metric => metric.Name).ToList();
        return rules.Metrics.Count > 0 ? [.. rules.Metrics.Intersect(names)] : Comparison.HeadlineOf(names) is { } headline ? [headline] : [];
    }
}
