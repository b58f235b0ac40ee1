using System.Text.Json.Nodes;
using static PiHarness.Results.Json;

namespace PiHarness.Studies.Repeating;

/// <summary>Says whether a repeated run gave the same bits, for people and for scripts.</summary>
public static class RepetitionBrief
{
    public static Brief Of(Repetition repetition)
    {
        var scenarios = new BriefSection("Scenarios")
        {
            Table =
            [
                ["scenario", "bits", "digest then", "digest now"],
                .. repetition.Scenarios.Select(string[] (each) =>
                    [each.Then.Name, each.Agreement.Word().Replace('-', ' '), each.Then.Digest, each.Now?.Digest ?? ""]),
            ],
            Text = [.. repetition.Scenarios.SelectMany(Details)],
        };
        return new("A run, repeated", Lead(repetition), [scenarios, new("Notes") { Text = [.. Notes(repetition.Earlier)] }], []);
    }

    public static JsonObject Json(Repetition repetition) => new()
    {
        ["formatVersion"] = 1,
        ["agrees"] = repetition.Agrees,
        ["scenarios"] = List(repetition.Scenarios, each => new JsonObject
        {
            ["name"] = each.Then.Name,
            ["bits"] = each.Agreement.Word(),
            ["digestThen"] = each.Then.Digest,
            ["digestNow"] = each.Now?.Digest,
            ["differences"] = List(each.Differences, difference => difference),
            ["causes"] = List(each.Causes, cause => cause),
        }),
        ["notes"] = List(Notes(repetition.Earlier), note => note),
    };

    private static string Lead(Repetition repetition)
    {
        var (all, counts) =
            (Wording.Count(repetition.Scenarios.Count, "scenario"), repetition.Scenarios.ToLookup(each => each.Agreement));
        string Count(Agreement agreement) => Wording.Quantity(counts[agreement].Count());
        return repetition.Agrees ? $"The bits agree: {all} gave the same digest, metrics and verdicts as before."
            : (counts.Contains(Agreement.Differs) ? "The bits do not agree." : "Not all could be checked.")
                + $" Of {all}: {Count(Agreement.Same)} the same, {Count(Agreement.Differs)} different, "
                + $"{Count(Agreement.NotChecked)} not checked.";
    }

    private static IEnumerable<string> Details(Repeated scenario)
    {
        var (name, causes) = (scenario.Then.Name, Wording.Some(scenario.Causes));
        return scenario.Agreement switch
        {
            Agreement.NotChecked => [$"{name}: {causes}"],
            Agreement.Same => causes == "" ? [] : [$"{name}: the bits agree, although {causes}."],
            _ =>
            [
                $"{name}: {Wording.Some(scenario.Differences)}.",
                causes == ""
                    ? $"{name}: no setting or plugin is known to have changed. Look at its data files, its champions and the "
                        + "release."
                    : $"{name}: since then, {causes}.",
            ],
        };
    }

    private static IEnumerable<string> Notes(EarlierRun earlier)
    {
        var runtime = earlier.Runtime is null ? "" : $" with {earlier.Runtime}";
        yield return $"The earlier run was made by PiHarness {earlier.ToolVersion}{runtime}, "
            + $"and this one by {Harness.Version} with {Provenance.Runtime}. Nothing came from the cache.";
        if (earlier.Scenarios.SelectMany(each => each.Files?.Keys.AsEnumerable() ?? []).Distinct().ToList() is [_, ..] files)
        {
            yield return $"These were taken as results.json keeps them, whatever is now on disk: {Wording.Some(files)}.";
        }

        if (earlier.Scenarios.Exists(scenario => scenario.Settings is null))
        {
            yield return "That file holds no settings, so the scenarios were taken as they are now.";
        }
    }
}
