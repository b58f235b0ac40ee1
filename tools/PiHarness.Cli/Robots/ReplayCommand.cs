using System.CommandLine;
using System.Text.Json.Nodes;
using PiHarness.Reporting.Traces;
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
        var command = new Command("replay", "Feed a recording to a driver, and check its bytes, its readings and its poses.")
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
            var (answer, findings) = replay is { Difference: null, Samples: >= 2 }
                ? Replay.Validate(path, driver, call.Harness.Runner.Drive(new(place, "differential")),
                    call.Surroundings.Cancellation)
                : (null, []);
            if (call.WantsJson)
            {
                call.Screen.Say(Document(path, driver.Name, replay, findings));
            }
            else
            {
                call.Screen.Say(replay.Difference is { } difference
                    ? $"{difference.Place}: "
                        + $"at {Wording.Quantity(difference.Time, "s")}, sample {replay.Samples}, {difference.Message}"
                    : $"'{driver.Name}' sends, reads and computes what was recorded, in {Wording.Count(replay.Calls, "call")}.");
                findings.ForEach(finding => call.Screen.Say($"  {finding.InWords}"));
                var evidence = answer?.Evidence ?? ["Its poses were not held against the counts."];
                evidence.ToList().ForEach(line => call.Screen.Say($"    {line}"));
            }

            return replay.Difference is null && findings.TrueForAll(finding => finding.Severity == Severity.Warning)
                ? ExitCode.Fine
                : ExitCode.CheckFailed;
        });
    }

    private static JsonObject Document(string path, string driver, Replay replay, List<Finding> findings) => new()
    {
        ["file"] = path,
        ["driver"] = driver,
        ["calls"] = replay.Calls,
        ["samples"] = replay.Samples,
        ["difference"] = replay.Difference is { } difference
            ? new JsonObject { ["line"] = difference.Place.Line, ["time"] = difference.Time, ["message"] = difference.Message }
            : null,
        ["findings"] = Json.List(findings, TraceJson.Entry),
    };
}
