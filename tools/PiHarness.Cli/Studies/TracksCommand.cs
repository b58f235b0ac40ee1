using System.CommandLine;
using PiHarness.Studies.Tracks;

namespace PiHarness.Cli.Studies;

internal static class TracksCommand
{
    public static Command Create(Shell shell)
    {
        var files = new Argument<string[]>("FILE")
        {
            Description = "From DeepLabCut, SLEAP, TRex or FicTrac; a table with x and y; or .gpx, .mat or .npy.",
            Arity = ArgumentArity.OneOrMore,
        };
        var nest = Options.New<string>("--nest", "X,Y", "Where the nest is, in the file's own units and axes.");
        var step = Options.New<double?>(
            "--step", "M", "The length of the steps that sinuosity counts; by default a twentieth of the animals' reach.");
        var command = new Command("tracks", "Read a tracker's files, and measure and draw the paths.") { files };
        var options = new TrackOptions(command);
        Array.ForEach<Option>([nest, step], command.Add);
        var output = new StudyOutput(command, TrackTable.Name);
        return shell.WithoutLabFile(shell.Handle(command, output.Before(call =>
        {
            var (length, place) = (Bounds.Within(call, step, TrackStudy.MinStep, TrackStudy.MaxStep), PlaceIn(call, nest));
            var read = options.Open(call, call.Parsed.GetRequiredValue(files).Select(call.PathOf), output.Notes);
            var study = TrackStudy.Of(read, length, place);
            output.Show(call, TrackBrief.Of(study), TrackTable.Json(study));
            return ExitCode.Fine;
        })));
    }

    private static (double X, double Y)? PlaceIn(Call call, Option<string> option) =>
        call.Parsed.GetValue(option)?.Split(',').Select(Options.Number).ToList() switch
        {
            null => null,
            [{ } x, { } y] => (x, y),
            _ => throw new Place(option.Name).Error("give two numbers with a comma between them, as in 320,240.5."),
        };
}
