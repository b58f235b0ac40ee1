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
        var routes = new Option<string>("--routes") { Description = "The file of routes that the data names.", HelpName = "ROUTES.csv" };
        var free = new Option<string>("--free") { Description = "The parameters to fit, in place of a model's usual ones.", HelpName = "A,B…" };
        var command = new Command("fit", "Fit models to observed homing errors, and propose the route to try next.") { files, routes, free };
        var (options, output) = (new ModelOptions(command), new StudyOutput(command));
        return shell.Handle(command, call =>
        {
            var models = options.Models(call, options.Changes(call));
            var data = HomingData.Read(
                [.. call.Parsed.GetRequiredValue(files).Select(call.PathOf)], call.Parsed.GetValue(routes) is { } path ? call.PathOf(path) : null);
            var study = FitStudy.Run(
                call.Harness, data, models, call.Parsed.GetValue(free)?.Split(',', StringSplitOptions.TrimEntries) ?? [], call.Surroundings.Cancellation);
            output.Show(call, FitBrief.Of(study), FitJson.Of(study));
            return ExitCode.Fine;
        });
    }
}
