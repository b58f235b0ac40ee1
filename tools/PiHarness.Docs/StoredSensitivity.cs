using System.Text.Json.Nodes;
using PiHarness.Host.Assessment;
using PiHarness.Host.Scenarios;
using PiHarness.Reporting.Briefs;
using PiHarness.Studies.Sensitivity;

namespace PiHarness.Docs;

/// <summary>The sensitivity of the published networks, kept as the command's own JSON so that a test need not run it.</summary>
internal static class StoredSensitivity
{
    private const int Points = 3;

    private static readonly string[] Papers = ["haferlach-2007", "vickerstaff-2005"];

    public static void Renew(Harness harness)
    {
        foreach (var paper in Papers)
        {
            var study = SensitivityStudy.Run(
                harness, new(FileOf(paper, harness), Overrides.None), Points, requests => harness.Run(requests, new()).Scenarios);
            AtomicFile.Write(PathOf(paper, harness), Json.Text(SensitivityBrief.Json(study)));
        }
    }

    public static string Table(string paper, Harness harness)
    {
        var study = JsonNode.Parse(File.ReadAllText(PathOf(paper, harness)))!;
        var golden = File.ReadAllText(new GoldenStore(harness.Workspace, Tier.Quick).PathOf(FileOf(paper, harness)));
        if (!golden.Contains($"{study["digest"]}", StringComparison.Ordinal))
        {
            return "The scenario has changed since.\n";
        }

        var readings = string.Join(", ", Each(study["readings"]).Select(Reading));
        var table = Markdown.Table([["claim", "verdict", "over the ranges"], .. Each(study["claims"]).Select(Row)]);
        return $"Moved: {readings}.\n\n{table}";
    }

    private static IEnumerable<JsonNode> Each(JsonNode? list) => list!.AsArray().OfType<JsonNode>();

    private static string Reading(JsonNode reading) => $"`{reading["key"]}` ({string.Join(", ", Each(reading["values"]))})";

    private static string[] Row(JsonNode claim)
    {
        var changes = Each(claim["changes"]).Select(at => $"{at["verdict"]} at `{at["key"]}` = {at["value"]}");
        var otherwise = claim["survives"] is null ? "not tested" : "survives";
        return [$"{claim["id"]}", $"{claim["verdict"]}", string.Join("; ", changes.DefaultIfEmpty(otherwise))];
    }

    private static ScenarioFile FileOf(string paper, Harness harness) =>
        harness.Workspace.Select([$"{paper}/published-network"])[0];

    private static string PathOf(string paper, Harness harness) =>
        Path.Combine(harness.Workspace.CarriedFolder, "docs", "sensitivity", $"{paper}.json");
}
