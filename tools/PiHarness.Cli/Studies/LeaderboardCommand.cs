using System.CommandLine;
using PiHarness.Studies;
using PiHarness.Studies.Predicting;

namespace PiHarness.Cli.Studies;

internal static class LeaderboardCommand
{
    public static Command Create(Shell shell)
    {
        var files = new Argument<string[]>("ROUTES.csv")
        {
            Description = "Files of routes or of tracks, each for a column of its own.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var reverse = new Option<bool>("--reverse")
        {
            Description = "Walk those routes from their ends, if they lead to the nest.",
        };
        var command = new Command("leaderboard", "Rank every loaded model on the same routes.") { files, reverse };
        var (runs, tracks, output) = (new StudyRuns(command), TrackOptions.ForModels(command), new StudyOutput(command));
        return shell.Handle(command, output.Before(call =>
        {
            string[] paths = [.. (call.Parsed.GetValue(files) ?? []).Select(call.PathOf).Distinct()];
            var walking = tracks.WalkingOf(call) with { IsReversed = call.Parsed.GetValue(reverse) };
            if (paths.Length == 0)
            {
                tracks.RefuseAny(call, "the leaderboard's own routes");
                if (walking.IsReversed || walking.IsInRealTime)
                {
                    throw walking.IsReversed
                        ? new Place(reverse.Name).Error("it turns your own routes round. Name a file of them, or leave it out.")
                        : new Place("--real-time").Error("it is for your own routes. Name a file of them, or leave it out.");
                }
            }

            RouteFile Walked(RouteFile file)
            {
                List<string> notes = [];
                return file with { Routes = walking.RoutesOf(file.Routes, notes), Notes = notes };
            }

            var walked = tracks.Open(call, paths, output.Notes).ConvertAll(Walked);
            output.Notes.AddRange(RouteNotes.Of(walked));
            var board = Leaderboard.Run(call.Harness, runs.Overrides(call), walked, walking, runs.Runner(call, output));
            output.Notes.AddRange(board.Result.Doubts);
            output.Show(call, board.Brief(), board.Json());
            return board.Result.Failure is null ? ExitCode.Fine : ExitCode.PluginFailed;
        }));
    }
}
