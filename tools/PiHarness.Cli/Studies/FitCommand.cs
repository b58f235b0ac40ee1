using System.CommandLine;
using PiHarness.Studies.Fitting;

namespace PiHarness.Cli.Studies;

internal static class FitCommand
{
    public static Command Create(Shell shell)
    {
        var files = new Argument<string[]>("DATA.csv")
        {
            Description = "Columns leg1, turn1, leg2 and so on, and error; or, with --routes, route and error.",
            Arity = ArgumentArity.OneOrMore,
        };
        var routes = Options.New<string>("--routes", "ROUTES.csv", "The file of routes that the data names.");
        var free = Options.New<string>("--free", "A,B…", "The parameters to fit, in place of a model's usual ones.");
        var command = new Command("fit", "Fit models to observed homing errors, and propose the route to try next.")
        {
            files, routes, free,
        };
        var (options, output) = (new ModelOptions(command), new StudyOutput(command));
        return shell.Handle(command, output.Before(call =>
        {
            var models = options.Models(call, options.Changes(call));
            var routesFile = call.Parsed.GetValue(routes) is { } typed ? call.PathOf(typed) : null;
            var data = HomingData.Read([.. call.Parsed.GetRequiredValue(files).Select(call.PathOf)], routesFile);
            var study = FitStudy.Run(call.Harness, data, models, call.Names(free), call.Surroundings.Cancellation);
            output.Count(models);
            output.Show(call, FitBrief.Of(study), FitJson.Of(study));
            return ExitCode.Fine;
        }));
    }
}
