using System.CommandLine;
using System.Text.Json.Nodes;
using PiHarness.Cli.Terminal;
using PiHarness.Robots.Reading;

namespace PiHarness.Cli.Robots;

internal static class InspectCommand
{
    public static Command Create(Shell shell)
    {
        var file = new Argument<string>("FILE")
        {
            Description = "A table, a ROS 1 or ROS 2 bag, or what 'robot record' saved.",
        };
        var save = new Option<string>("--save")
        {
            Description = "Write the drafted profile to this new file.",
            HelpName = "FILE",
        };
        var command = new Command("inspect", "List a recording's topics or columns, and draft a profile for it.") { file, save };
        return shell.Handle(command, call =>
        {
            var inspection = Inspection.Of(call.PathOf(call.Parsed.GetRequiredValue(file)), call.Surroundings.Cancellation);
            if (call.Typed(save) is { } target)
            {
                var path = call.PathOf(target.Text);
                AtomicFile.Write(
                    Path.Exists(path) ? throw target.Place.Error("that file exists. Name a new one.") : path, inspection.Profile);
            }

            if (call.WantsJson)
            {
                call.Screen.Say(Document(call.Parsed.GetRequiredValue(file), inspection));
            }
            else
            {
                Show(inspection, call.Screen);
            }

            return ExitCode.Fine;
        });
    }

    private static void Show(Inspection inspection, Screen screen)
    {
        string[] heads = inspection.Format == "table"
            ? ["column", "first value", "", "read as"]
            : ["name", "type", "messages", "read as"];
        screen.Columns(inspection.Channels
            .Select(channel => new[] { channel.Name, channel.Type, $"{channel.Count}", channel.Use ?? "" })
            .Prepend(heads));
        inspection.Notes.ToList().ForEach(screen.Say);
        screen.Say();
        screen.Say(inspection.Profile.TrimEnd());
    }

    private static JsonObject Document(string file, Inspection inspection) => new()
    {
        ["file"] = file,
        ["format"] = inspection.Format,
        [inspection.Format == "table" ? "columns" : "topics"] = Json.List(inspection.Channels, channel => new JsonObject
        {
            ["name"] = channel.Name,
            [inspection.Format == "table" ? "firstValue" : "type"] = channel.Type,
            ["count"] = channel.Count,
            ["use"] = channel.Use,
        }),
        ["notes"] = Json.List(inspection.Notes, note => note),
        ["profile"] = inspection.Profile,
    };
}
