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

        ProblemList.ForEach(matches, match => RefuseUnlike(match, variant));
        var known = before.SelectMany(old => old.Metrics).Select(metric => metric.Name).Distinct().ToList();
        if (rules.Metrics.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new Place($"--metric {unknown}").Error(Spelling.Unknown("metric", unknown, known));
        }

        var comparison = Comparison.Of(title, matches, rules);
        var (lost, unmeasured) = (Names(before).Except(Names(after)), matches.Where(match => match.Metrics.Count == 0));
        return comparison.WithNotes(
        [
            .. Listing($"Only in {baseline}", lost),
            .. Listing($"Only in {variant}", Names(after).Except(Names(before))),
            .. Listing("Not compared, for lack of a metric", unmeasured.Select(match => match.Variant.Label)),
        ]) with
        {
            Overrides = [.. StoredRun.OverridesIn(baseline).Union(StoredRun.OverridesIn(variant))],
            Ungated = rules.Gate is null ? [] :
            [
                .. comparison.Ungated,
                .. Listing($"The gate cannot judge what is missing from {variant}", lost),
                .. Listing(
                    "The gate cannot judge what has changed and has no metric",
                    unmeasured.Where(match => !match.IsSame && rules.Metrics.Count == 0).Select(match => match.Variant.Label)),
            ],
        };
    }

    /// <summary>The first generations of a search would lose against a whole one, whatever was changed.</summary>
    private static void RefuseUnlike(Match match, string folder)
    {
        var (before, after) = (match.Baseline.Runs[0].Champions, match.Variant.Runs[0].Champions);
        static string InWords(ChampionSource source) => source switch
        {
            ChampionSource.Evolved => "the champions of a whole search",
            ChampionSource.Prefix => "only the first generations of a search",
            ChampionSource.OtherSearch => "champions that were evolved without its changes",
            _ => "stale champions",
        };
        if (before.Keys.Intersect(after.Keys).FirstOrDefault(name => before[name] != after[name]) is { } variant)
        {
            throw new Place(folder).Error(
                $"the variant '{variant}' of {match.Variant.Label} has {InWords(after[variant])} here, and "
                + $"{InWords(before[variant])} "
                + "in the baseline. Run both with --tier full, or use 'compare --vary', which gives both the same budget.");
        }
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
