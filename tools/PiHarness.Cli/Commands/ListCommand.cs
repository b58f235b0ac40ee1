using System.CommandLine;
using System.Text.Json.Nodes;
using PiHarness.Host.Scenarios;

namespace PiHarness.Cli.Commands;

internal static class ListCommand
{
    public static Command Create(Shell shell)
    {
        var what =
            new Argument<string?>("scenarios|plugins") { Description = "Both by default.", Arity = ArgumentArity.ZeroOrOne }
            .AcceptOnlyFromAmong("scenarios", "plugins");
        var command = new Command("list", "List the scenarios or the plugins.") { what };
        command.SetAction(parsed =>
        {
            // Reading the scenarios takes about as long as loading the plugins, so the two overlap.
            var wanted = parsed.GetValue(what);
            var titles = Task.Run(() => wanted == "plugins" ? [] : ScenarioTitles.Of(shell.WorkspaceOf(parsed)));
            return shell.Run(
                parsed, call =>
                    Show(call, titles.GetAwaiter().GetResult(), withPlugins: wanted != "scenarios"), mayUseChild: true);
        });
        return command;
    }

    private static ExitCode Show(Call call, List<(string Name, string Title)> scenarios, bool withPlugins)
    {
        var plugins = withPlugins ? call.Plugins.All : [];
        List<string[]> rows =
        [
            .. scenarios.Select(scenario => new[] { "scenario", scenario.Name, scenario.Title }),
            .. plugins.OrderBy(plugin => plugin.Kind).ThenBy(plugin => plugin.Name, StringComparer.Ordinal)
                .Select(plugin => new[] { plugin.Kind.Word(), plugin.Name, plugin.Summary }),
        ];
        if (call.WantsJson)
        {
            call.Screen.Say(
                Json.List(rows, row => new JsonObject { ["name"] = row[1], ["kind"] = row[0], ["summary"] = row[2] }));
        }
        else
        {
            call.Screen.Columns(withPlugins ? rows : rows.Select(row => row[1..]));
        }

        return ExitCode.Fine;
    }
}
