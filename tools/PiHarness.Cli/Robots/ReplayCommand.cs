using System.CommandLine;
using System.Text.Json.Nodes;
using PiHarness.Robots.Driving;
using PiHarness.Robots.Sessions;

namespace PiHarness.Cli.Robots;

internal static class ReplayCommand
{
    public static Command Create(Shell shell)
    {
        var file = new Argument<string>("FILE") { Description = "What 'robot record' saved." };
        var name = new Option<string>("--driver")
        {
            Description = "The driver to test; the recorded one by default.",
            HelpName = "NAME",
        };
        var sets = SuiteOptions.NewSet("driver.patience=0.2");
        var command = new Command("replay", "Feed a recording to a driver, and fail at the first thing that differs.")
        {
            file, name, sets,
        };
        return shell.HandleWhole(command, call =>
        {
            var path = call.PathOf(call.Parsed.GetRequiredValue(file));
            var (header, place) = (new SessionFile(path).Header, new Place(path, 1));

            // Another driver takes those of the recorded settings that it has.
            var recorded = header.Settings.Select(
                setting => new Field(place, setting.Key, new Scalar(place, setting.Value ?? "")) { IsLeftOver = true });
            var driver = call.Factory.Robots.Create<IDriver>(
                call.Typed(name) ?? new(place, header.Driver), [.. recorded, .. call.Sets(sets, "driver")["driver"]]);
            var replay = Replay.Of(path, driver, call.Surroundings.Cancellation);
            if (call.WantsJson)
            {
                call.Screen.Say(Json(path, driver.Name, replay));
            }
            else
            {
                call.Screen.Say(replay.Difference is { } difference
                    ? $"{difference.Place}: "
                        + $"at {Wording.Quantity(difference.Time, "s")}, sample {replay.Samples}, {difference.Message}"
                    : $"'{driver.Name}' sends and reads just what was recorded, in {Wording.Count(replay.Calls, "call")}.");
            }

            return replay.Difference is null ? ExitCode.Fine : ExitCode.CheckFailed;
        });
    }

    private static JsonObject Json(string path, string driver, Replay replay) => new()
    {
        ["file"] = path,
        ["driver"] = driver,
        ["calls"] = replay.Calls,
        ["samples"] = replay.Samples,
        ["difference"] = replay.Difference is { } difference
            ? new JsonObject { ["line"] = difference.Place.Line, ["time"] = difference.Time, ["message"] = difference.Message }
            : null,
    };
}
