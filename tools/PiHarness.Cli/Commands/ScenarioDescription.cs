using System.Text.Json.Nodes;
using PiHarness.Cli.Terminal;
using PiHarness.Host.Binding;
using PiHarness.Host.Runs;

namespace PiHarness.Cli.Commands;

internal sealed class ScenarioDescription(Plan plan) : IDescription
{
    private ScenarioResult Blank => plan.Rehearsal;

    /// <summary>Those of the first variant, under the keys that --set takes.</summary>
    private IEnumerable<(string Key, string Value)> Settings =>
        Overlay.Flatten(plan.Scenario.Variants[0].Experiment.Spec.Written);

    private IEnumerable<string> Variants => plan.Scenario.Variants.Select(variant => variant.Name).Distinct();

    public JsonObject ToJson() => new()
    {
        ["name"] = Blank.Name,
        ["kind"] = "scenario",
        ["title"] = Blank.Title,
        ["paper"] = Blank.Paper,
        ["source"] = Blank.Source,
        ["summary"] = Blank.Summary,
        ["variants"] = Json.List(Variants, variant => variant),
        ["parameters"] = Json.List(Settings, setting => new JsonObject { ["name"] = setting.Key, ["value"] = setting.Value }),
        ["readings"] = Json.List(Blank.Readings, reading => new JsonObject
        {
            ["key"] = reading.Key,
            ["value"] = reading.Value,
            ["status"] = reading.Status.Word(),
            ["reason"] = reading.Reason,
        }),
        ["claims"] = Json.List(Blank.Claims, claim => new JsonObject
        {
            ["id"] = claim.Id,
            ["statement"] = claim.Statement,
            ["source"] = claim.Source,
            ["reported"] = claim.Reported,
            ["criterion"] = claim.Criterion,
        }),
    };

    public void Show(Screen screen)
    {
        screen.Say($"{Blank.Name}: {Blank.Title}");
        foreach (var line in new[] { $"{Blank.Paper}, {Blank.Source}".Trim(',', ' '), Blank.Summary }.Where(line => line != ""))
        {
            screen.Say(line);
        }

        screen.Say($"Variants: {string.Join(", ", Variants)}");
        Section("Settings of the first variant", Settings.Select(setting => new[] { setting.Key, setting.Value }));
        Section(
            "Readings",
            Blank.Readings.Select(reading => new[] { reading.Key, reading.Status.Word(), $"{reading.Value}: {reading.Reason}" }));
        Section(
            "Claims", Blank.Claims.Select(claim => new[] { claim.Id, claim.Criterion, $"{claim.Statement} ({claim.Source})" }));

        void Section(string heading, IEnumerable<string[]> rows)
        {
            if (rows.Any())
            {
                screen.Say($"\n{heading}");
                screen.Columns(rows, "  ");
            }
        }
    }
}
