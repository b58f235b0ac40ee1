using System.CommandLine;
using System.Text.Json.Nodes;
using PiHarness.Host.Planning;

namespace PiHarness.Cli.Commands;

internal static class ChampionsCommand
{
    public static Command Create(Shell shell)
    {
        var folder = new Argument<string>("DIR") { Description = "The --out folder of a run with --tier full." };
        var accept = new Command("accept", "Move a run's champions into ./scenarios, where the quick tier tests them.")
        {
            folder,
        };
        return new("champions", "Keep what an evolution has found.")
        {
            shell.Handle(accept, call =>
            {
                var written = new ChampionStore(call.Harness.Workspace).Accept(call.PathOf(call.Parsed.GetRequiredValue(folder)));
                if (call.WantsJson)
                {
                    call.Screen.Say(Json.List(written, path => new JsonObject { ["written"] = path }));
                }
                else
                {
                    call.Screen.Columns(written.Select(path => new[] { path }));
                    call.Screen.Say(
                        $"Accepted {Wording.Count(written.Count, "champion")}. See what they change with: piharness golden diff");
                }

                return ExitCode.Fine;
            }),
        };
    }
}
