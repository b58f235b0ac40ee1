using System.CommandLine;
using PiHarness.Studies.Fitting;

namespace PiHarness.Cli.Studies;

internal static class FitCommand
{
    public static Command Create(Shell shell)
    {
        var files = new Argument<string[]>("DATA.csv")
        {
            Description = "Animals' tracks, out and home; or columns leg1, turn1, leg2 and so on, and error. "
                + "With --routes: tracks of the way home, or columns route and error.",
            Arity = ArgumentArity.OneOrMore,
        };
        var routes = Options.New<string>("--routes", "ROUTES.csv", "The file of routes that the data names.");
        var free = Options.New<string>("--free", "A,B…", "The parameters to fit, in place of a model's usual ones.");
        var command = new Command("fit", "Fit models to observed homing errors, and propose the route to try next.")
        {
            files, routes, free,
        };
        var (options, tracks, output) = (new ModelOptions(command), TrackOptions.ForModels(command), new StudyOutput(command));
        return shell.Handle(command, output.Before(call =>
        {
            var models = options.Models(call, options.Changes(call));
            var routesFile = call.Parsed.GetValue(routes) is { } typed ? call.PathOf(typed) : null;
            var data = Read(call, [.. call.Parsed.GetRequiredValue(files).Select(call.PathOf)], routesFile, tracks, output.Notes);
            var study = FitStudy.Run(call.Harness, data, models, call.Names(free), call.Surroundings.Cancellation);
            output.Count(models);
            output.Show(call, FitBrief.Of(study), FitJson.Of(study));
            return ExitCode.Fine;
        }));
    }

    /// <summary>The tracker's options are for the tracks or, if there are none, for the routes.</summary>
    private static HomingData Read(Call call, string[] files, string? routesFile, TrackOptions options, List<string> notes)
    {
        var areTracks = files.ToLookup(HomingData.AreTracks);
        var tracks = options.Open(call, areTracks[true], notes);
        IReadOnlyList<Route>? routes = null;
        if (routesFile is not null && tracks.Count == 0)
        {
            routes = options.Open(call, [routesFile], notes)[0].Routes;
        }
        else if (routesFile is not null)
        {
            var plain = RouteFile.Open(routesFile, new());
            notes.AddRange(plain.Notes.Select(note => $"{Path.GetFileName(routesFile)}: {note}"));
            routes = plain.Routes;
        }
        else if (tracks.Count == 0)
        {
            options.RefuseAny(call, "a table of legs and errors");
        }

        return HomingData.Read([.. areTracks[false]], tracks, routes, options.WalkingOf(call), notes);
    }
}
