using System.Text.Json.Nodes;
using PiHarness.Cli.Terminal;
using PiHarness.Host.Scenarios;

namespace PiHarness.Cli.Commands;

internal sealed class ScenarioDescription(Scenario scenario, Harness harness) : IDescription
{
    private ScenarioResult Blank { get; } = harness.Preview(scenario);

    /// <summary>Those of the first variant, under the keys that --set takes, each with the file and line that set it.</summary>
    private IEnumerable<(string Key, string Value, string SetBy)> Settings =>
        from setting in Overlay.Flatten(scenario.Variants[0].Experiment.Written)
        let place = setting.Value.Place
        let file = Paths.Shorten(place.File, harness.Workspace.CarriedFolder).Replace('\\', '/')
        select (setting.Key, Overlay.Text(setting.Value), $"{place with { File = file }}");

    private IEnumerable<string> Variants => scenario.Variants.Select(variant => variant.Name).Distinct();

    public JsonObject ToJson() => new()
    {
        ["name"] = Blank.Name,
        ["kind"] = "scenario",
        ["title"] = Blank.Title,
        ["paper"] = Blank.Paper,
        ["source"] = Blank.Source,
        ["summary"] = Blank.Summary,
        ["variants"] = Json.List(Variants, variant => variant),
        ["parameters"] = Json.List(Settings, setting => new JsonObject
        {
            ["name"] = setting.Key,
            ["value"] = setting.Value,
            ["setBy"] = setting.SetBy,
        }),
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
            ["basis"] = claim.Basis.Word(),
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
        Section(
            "Settings of the first variant, and where each is set",
            Settings.Select(setting => new[] { setting.Key, setting.SetBy, setting.Value }));
        Section(
            "Readings",
            Blank.Readings.Select(reading => new[] { reading.Key, reading.Status.Word(), $"{reading.Value}: {reading.Reason}" }));
        Section(
            "Claims",
            Blank.Claims.Select(
                claim => new[] { claim.Id, claim.Basis.Word(), claim.Criterion, $"{claim.Statement} ({claim.Source})" }));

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
