using System.CommandLine;
using PiHarness.Cli.Robots;
using PiHarness.Studies.Predicting;

namespace PiHarness.Cli.Studies;

internal static class PredictCommand
{
    public static Command Create(Shell shell)
    {
        var file = new Argument<string>("ROUTE.csv")
        {
            Description =
                "Columns x and y in metres, and optionally t and route; a tracker's file; or, with --robot, a recording.",
        };
        var reverse = new Option<bool>("--reverse")
        {
            Description = "Walk the routes from their ends, if they lead to the nest.",
        };
        var source = new RouteSource();
        var command = new Command("predict", "Show where each model would head after a route.")
        {
            file, reverse, source.Robot, source.Path,
        };
        var (options, tracks, output) = (new ModelOptions(command), TrackOptions.ForModels(command), new StudyOutput(command));
        return shell.Handle(command, output.Before(call =>
        {
            var changes = options.Changes(call);
            var models = options.Models(call, Array.FindAll(changes, change => !RouteSource.Takes(change)));
            var walking = tracks.WalkingOf(call) with { IsReversed = call.Parsed.GetValue(reverse) };
            var path = call.PathOf(call.Parsed.GetRequiredValue(file));
            var routes = walking.RoutesOf(source.Read(call, path, changes, tracks, output.Notes), output.Notes);
            var predictor = new Predictor(call.Harness, walking, call.Surroundings.Cancellation);
            var byModel = models.Select(model => predictor.Predict(model, routes, predictor.IsNoisy(model))).ToList();
            List<Prediction> predictions = [.. routes.SelectMany((_, route) => byModel.Select(each => each[route]))];
            output.Notes.AddRange(models.SelectMany(model => predictor.Check(model, routes)));
            output.Count(models);
            output.Show(call, PredictionBrief.Of(predictions), PredictionBrief.Json(predictions));
            return ExitCode.Fine;
        }));
    }
}
