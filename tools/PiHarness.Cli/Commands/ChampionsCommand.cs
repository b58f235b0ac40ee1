using System.CommandLine;
using System.Text.Json.Nodes;
using PiHarness.Host.Planning;

namespace PiHarness.Cli.Commands;

internal static class ChampionsCommand
{
    public static Command Create(Shell shell)
    {
        var folder = new Argument<string>("DIR") { Description = "The --out folder of a run with --tier full or paper." };
        var names = new Argument<string[]>("SCENARIO")
        {
            Description = "Those whose champions are wanted; all by default.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var replace = new Option<bool>("--replace") { Description = "Replace stored champions that differ." };
        var accept = new Command("accept", "Copy a run's champions into ./scenarios, where the quick tier tests them.")
        {
            folder, names, replace,
        };
        return new("champions", "Keep what an evolution has found.")
        {
            shell.Handle(accept, call =>
            {
                var transfer = new ChampionTransfer(call.Harness.Workspace, call.Harness.Loader, call.Plugins);
                var written = transfer.Accept(
                    call.PathOf(call.Parsed.GetRequiredValue(folder)), call.Parsed.GetValue(names)
                        ?? [], call.Parsed.GetValue(replace));
                transfer.Notes.ForEach(note => call.Screen.Note($"note: {note}"));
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
