using System.CommandLine;
using PiHarness.Studies.Predicting;

namespace PiHarness.Cli.Studies;

internal static class LeaderboardCommand
{
    public static Command Create(Shell shell)
    {
        var files = new Argument<string[]>("ROUTES.csv")
        {
            Description = "Files of routes, each for a column of its own.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var reverse = new Option<bool>("--reverse")
        {
            Description = "Walk those routes from their ends, if they lead to the nest.",
        };
        var command = new Command("leaderboard", "Rank every loaded model on the same routes.") { files, reverse };
        var (runs, output) = (new StudyRuns(command), new StudyOutput(command));
        return shell.Handle(command, output.Before(call =>
        {
            string[] paths = [.. (call.Parsed.GetValue(files) ?? []).Select(call.PathOf).Distinct()];
            var reversed = call.Parsed.GetValue(reverse);
            if (reversed && paths.Length == 0)
            {
                throw new Place(reverse.Name).Error("it turns your own routes round. Name a file of them, or leave it out.");
            }

            var board = Leaderboard.Run(call.Harness, runs.Overrides(call), paths, reversed, runs.Runner(call, output));
            output.Notes.AddRange(board.Result.Doubts);
            output.Show(call, board.Brief(), board.Json());
            return board.Result.Failure is null ? ExitCode.Fine : ExitCode.PluginFailed;
        }));
    }
}
