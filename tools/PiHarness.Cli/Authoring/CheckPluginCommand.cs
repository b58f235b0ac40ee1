using System.CommandLine;
using System.Text.Json.Nodes;
using PiHarness.Cli.Terminal;
using PiHarness.Engine;
using PiHarness.Experiments.Processes;
using PiHarness.Testing;

namespace PiHarness.Cli.Authoring;

internal static class CheckPluginCommand
{
    public static Command Create(Shell shell)
    {
        var folder = new Argument<string>("DIR") { Description = "A plugin's project, its build, or a folder of Python models." };
        var scenario = new Option<string?>("--scenario")
        {
            Description = "A scenario that uses the plugin, if it fits none of the built-in worlds.",
            HelpName = "NAME|FILE",
        };
        var command = new Command("check-plugin", "Look for the faults of a plugin that change results without an error.")
        {
            folder,
            scenario,
        };
        command.SetAction(parsed =>
        {
            var typed = parsed.GetRequiredValue(folder);
            return shell.Run(parsed, call => Check(call, typed, parsed.GetValue(scenario)), mayUseChild: true, typed);
        });
        return shell.WithoutLabFile(command);
    }

    private static ExitCode Check(Call call, string folder, string? scenario)
    {
        var reports = new List<PluginReport>();
        foreach (var plugin in PluginsIn(Path.GetFullPath(folder, call.Surroundings.Folder), call.Plugins))
        {
            reports.Add(Check(call, plugin, scenario));
            if (!call.WantsJson)
            {
                Show(reports[^1], call.Screen);
            }
        }

        var failed = reports.Count(report => report.Failures.Count > 0);
        if (call.WantsJson)
        {
            call.Screen.Say(Json.List(reports, ToJson));
        }
        else if (reports.Count > 0)
        {
            call.Screen.Say(FormattableString.Invariant($"{Wording.Count(reports.Count, "plugin")} checked, {failed} failed."));
        }

        return failed > 0 ? ExitCode.CheckFailed : ExitCode.Fine;
    }

    private static PluginReport Check(Call call, PluginInfo plugin, string? scenario)
    {
        var cancellation = call.Surroundings.Cancellation;
        try
        {
            return call.Child is { } child
                ? child.Call<PluginHost.CheckRequest, PluginReport>(
                    PluginHost.Check, () =>
                        new(plugin.Kind, plugin.Name, scenario), $"the plugin '{plugin.Name}'", cancellation: cancellation)
                : new PluginChecker(call.Harness, call.Factory.Catalog, scenario, cancellation)
                    .Check(call.Factory.Catalog.Find(plugin.Kind, plugin.Name)!, timed: true);
        }
        catch (PluginException crash)
        {
            return new(plugin.Name, plugin.Kind.Word(), null, [new("runs", CheckOutcome.Failed, crash.Message)]);
        }
        finally
        {
            cancellation.ThrowIfCancellationRequested();
        }
    }

    /// <summary>A tool that is installed somewhere under the folder does not make its own plugins the user's.</summary>
    private static IEnumerable<PluginInfo> PluginsIn(string folder, PluginList plugins) => plugins.All.Where(entry =>
        Paths.IsWithin(entry.File, folder)
            && !(Paths.IsWithin(ToolFolder.Path, folder) && Paths.IsWithin(entry.File, ToolFolder.Path)));

    private static void Show(PluginReport report, Screen screen)
    {
        var rows = report.Checks
            .Select(check =>
                new[] { check.Outcome == CheckOutcome.Failed ? "FAILED" : check.Outcome.Word(), check.Name, check.Message })
            .ToList();
        if (report.Speed is { } speed)
        {
            rows.Add(["", "speed", FormattableString.Invariant($"{speed.Ratio:G2} times that of '{speed.Against}'.")]);
        }

        screen.Say($"{report.Name} ({report.Kind})");
        screen.Columns(rows, indent: "  ");
        screen.Say();
    }

    private static JsonObject ToJson(PluginReport report) => new()
    {
        ["name"] = report.Name,
        ["kind"] = report.Kind,
        ["world"] = report.World,
        ["passed"] = report.Failures.Count == 0,
        ["checks"] = Json.List(report.Checks, check => new JsonObject
        {
            ["name"] = check.Name,
            ["outcome"] = check.Outcome.Word(),
            ["message"] = check.Message,
        }),
        ["speed"] = report.Speed is { } speed
            ? new JsonObject { ["against"] = speed.Against, ["ratio"] = Json.Number(speed.Ratio) }
            : null,
    };
}
