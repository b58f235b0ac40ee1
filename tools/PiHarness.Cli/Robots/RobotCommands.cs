using System.CommandLine;

namespace PiHarness.Cli.Robots;

internal static class RobotCommands
{
    public static Command Trace(Shell shell) => new("trace", "Check, inspect or calibrate by a robot's recordings.")
    {
        ValidateCommand.Create(shell), InspectCommand.Create(shell), CalibrateCommand.Create(shell),
    };

    public static Command Robot(Shell shell) => new("robot", "Emulate a robot, record one, or replay a recording.")
    {
        EmulateCommand.Create(shell), RecordCommand.Create(shell), ReplayCommand.Create(shell),
    };
}
