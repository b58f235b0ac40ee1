using System.CommandLine;
using System.Text.Json.Nodes;
using PiHarness.Robots.Driving;

namespace PiHarness.Cli.Robots;

internal static class EmulateCommand
{
    public const string DefaultEmulator = "simulated-koala";

    public static Command Create(Shell shell)
    {
        var name = new Option<string>("--emulator")
        {
            Description = "An emulator plugin.",
            HelpName = "NAME",
            DefaultValueFactory = _ => DefaultEmulator,
        };
        var seconds = RobotOptions.NewNumber("--seconds", "S", "End after so long, and not only at Ctrl-C.", 0, 1e6);
        var (arena, sets) = (new Arena(), SuiteOptions.NewSet("emulator.garbled=0.1"));
        var command = new Command("emulate", "Put a simulated robot on a pseudo-terminal, and print its path.")
        {
            name,
            sets,
            seconds,
            arena.Seed,
            arena.Obstacles,
        };
        return shell.HandleHere(command, call =>
        {
            var emulator =
                call.Factory.Robots.Create<IEmulator>(call.Typed(name)!, call.Sets(sets, "emulator")["emulator"]);
            arena.Start(emulator, call);
            using var terminal = new PseudoTerminal();
            using var stop = CancellationTokenSource.CreateLinkedTokenSource(call.Surroundings.Cancellation);
            stop.CancelAfter(call.Parsed.GetValue(seconds) is { } limit ? TimeSpan.FromSeconds(limit) : Timeout.InfiniteTimeSpan);

            // On one line, and at once, since a script waits for it while this runs on.
            var port = new JsonObject { ["port"] = terminal.Path, ["emulator"] = emulator.Name };
            call.Screen.Say(call.WantsJson ? port.ToJsonString() : terminal.Path);
            call.Screen.Output.Flush();
            call.Screen.Note($"'{emulator.Name}' is listening on that port. Ctrl-C ends it.");

            var end = emulator.Call(robot => robot.Observe(terminal.Serve(robot, stop.Token))).Pose;
            call.Screen.Note(
                FormattableString.Invariant(
                    $"It ended at x {end.X:0.000} m, y {end.Y:0.000} m, heading {end.Heading / Maths.Degree:0.0}°."));
            return ExitCode.Fine;
        });
    }
}
