using System.Text.Json.Nodes;

namespace PiHarness.Cli.Studies;

/// <summary>Marks a study's findings where they rest on a model that is outside the same-bits promise.</summary>
internal static class Caveats
{
    private const string Field = "sameBits";

    /// <param name="document">Gets the field itself or, if it is a list, in the row of each model.</param>
    public static Brief Mark(Brief brief, JsonNode document, IReadOnlyCollection<string> inexact)
    {
        foreach (var row in (document as JsonArray ?? []).Where(row => row!["model"] is not null))
        {
            row![Field] = !inexact.Contains((string?)row["model"]);
        }

        if (document is JsonObject whole)
        {
            whole[Field] = inexact.Count == 0;
        }

        var caveats = new BriefSection("Precision") { Text = [.. inexact.Select(PluginInfo.Caveat)] };
        return inexact.Count == 0 ? brief : brief with { Sections = [.. brief.Sections, caveats] };
    }
}
