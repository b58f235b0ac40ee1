using System.CommandLine;
using System.Text.Json.Nodes;
using PiHarness.Cli.Terminal;
using PiHarness.Host.Scenarios;

namespace PiHarness.Cli.Commands;

internal static class ListCommand
{
    public static Command Create(Shell shell)
    {
        var what = new Argument<string?>("what") { Description = "Both by default.", Arity = ArgumentArity.ZeroOrOne }
            .AcceptOnlyFromAmong("scenarios", "plugins");
        return shell.Handle(new("list", "List the scenarios or the plugins.") { what }, call =>
        {
            var (harness, wanted) = (call.Harness, call.Parsed.GetValue(what));
            var scenarios = wanted == "plugins" ? [] : harness.Workspace.AllScenarios();
            var plugins = wanted == "scenarios" ? [] : harness.Catalog.Entries;
            List<(string Name, string Kind, string Summary)> rows =
            [
                .. scenarios.Select(file => (file.Name, "scenario", TitleOf(file, harness))),
                .. plugins.OrderBy(plugin => plugin.Kind).ThenBy(plugin => plugin.Name, StringComparer.Ordinal)
                    .Select(plugin => (plugin.Name, plugin.Kind.Word(), plugin.Facts.Summary)),
            ];
            if (call.WantsJson)
            {
                call.Screen.Say(Screen.Array(
                    rows, row => new JsonObject { ["name"] = row.Name, ["kind"] = row.Kind, ["summary"] = row.Summary }));
            }
            else
            {
                call.Screen.Columns(rows.Select(row => new[] { wanted == "scenarios" ? "" : row.Kind, row.Name, row.Summary }));
            }

            return ExitCode.Fine;
        });
    }

    /// <summary>One broken file must not hide the others.</summary>
    private static string TitleOf(ScenarioFile file, Harness harness)
    {
        try
        {
            return harness.Loader.TitleOf(file);
        }
        catch (InputException error)
        {
            return $"cannot be read: {error.Problems[0]}";
        }
    }
}
