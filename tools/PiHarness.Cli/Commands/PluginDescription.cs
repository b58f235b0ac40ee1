using System.Text.Json.Nodes;
using PiHarness.Cli.Terminal;

namespace PiHarness.Cli.Commands;

internal sealed class PluginDescription(PluginInfo plugin, IReadOnlyList<ParameterFacts> parameters) : IDescription
{
    public JsonObject ToJson() => new()
    {
        ["name"] = plugin.Name,
        ["kind"] = plugin.Kind.Word(),
        ["summary"] = plugin.Summary,
        ["parameters"] = Json.List(parameters, parameter => new JsonObject
        {
            ["name"] = parameter.Key,
            ["summary"] = parameter.Summary,
            ["unit"] = parameter.Unit,
            ["default"] = parameter.Default,
            ["range"] = parameter.Range,
            ["required"] = parameter.IsRequired,
            ["evolvable"] = parameter.IsEvolvable,
        }),
    };

    public void Show(Screen screen)
    {
        screen.Say($"{plugin.Name} ({plugin.Kind.Word()}): {plugin.Summary}");
        screen.Say();
        if (parameters.Count == 0)
        {
            screen.Say("It has no parameters.");
            return;
        }

        screen.Columns(parameters.Select(parameter => new[]
        {
            parameter.Key,
            parameter.IsRequired ? "(required)" : parameter.Default ?? "",
            parameter.Unit,
            parameter.Range,
            parameter.Summary + (parameter.IsEvolvable ? " (evolvable)" : ""),
        }).Prepend(["parameter", "default", "unit", "range", ""]));
    }
}
