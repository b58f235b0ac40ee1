using System.Text.Json.Nodes;
using PiHarness.Cli.Terminal;
using PiHarness.Host.Plugins;

namespace PiHarness.Cli.Commands;

internal sealed class PluginDescription(PluginEntry plugin, PluginCatalog catalog) : IDescription
{
    private readonly IReadOnlyList<ParameterText> _parameters = ParameterText.Of(plugin, catalog);

    public JsonObject ToJson() => new()
    {
        ["name"] = plugin.Name,
        ["kind"] = plugin.Kind.Word(),
        ["summary"] = plugin.Facts.Summary,
        ["parameters"] = Json.List(_parameters, parameter => new JsonObject
        {
            ["name"] = parameter.Name,
            ["summary"] = parameter.Summary,
            ["unit"] = parameter.Unit,
            ["default"] = parameter.Default,
            ["range"] = parameter.Range,
            ["required"] = parameter.Required,
            ["evolvable"] = parameter.Evolvable,
        }),
    };

    public void Show(Screen screen)
    {
        screen.Say($"{plugin.Name} ({plugin.Kind.Word()}): {plugin.Facts.Summary}");
        screen.Say();
        if (_parameters.Count == 0)
        {
            screen.Say("It has no parameters.");
            return;
        }

        screen.Columns(_parameters.Select(parameter => new[]
        {
            parameter.Name,
            parameter.Required ? "(required)" : parameter.Default ?? "",
            parameter.Unit,
            parameter.Range,
            parameter.Summary + (parameter.Evolvable ? " (evolvable)" : ""),
        }).Prepend(["parameter", "default", "unit", "range", ""]));
    }
}
