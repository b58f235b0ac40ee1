using System.CommandLine;
using PiHarness.Cli.Authoring;
using PiHarness.Cli.Commands;
using PiHarness.Cli.Robots;
using PiHarness.Cli.Studies;
using PiHarness.Cli.Terminal;
using PiHarness.Engine;

namespace PiHarness.Cli;

/// <summary>The command line: parses it, runs a command, and turns what went wrong into words and an exit code.</summary>
public static class App
{
    public static Command Commands(Surroundings surroundings)
    {
        var shell = new Shell(surroundings);
        return new Command("piharness", "A test bench for neural models of insect path integration.")
        {
            new System.CommandLine.Help.HelpOption(),
            new VersionOption(),
            shell.Plugins,
            shell.Json,
            shell.Timeout,
            shell.InProcess,
            RunCommand.Create(shell),
            MergeCommand.Create(shell),
            RepeatCommand.Create(shell),
            WorkerCommand.Create(shell),
            ListCommand.Create(shell),
            DescribeCommand.Create(shell),
            GoldenCommand.Create(shell),
            ChampionsCommand.Create(shell),
            CompareCommand.Create(shell),
            ProbeCommand.Create(shell),
            ReplayTrialCommand.Create(shell),
            SensitivityCommand.Create(shell),
            TracksCommand.Create(shell),
            LeaderboardCommand.Create(shell),
            ScoreCommand.Create(shell),
            PredictCommand.Create(shell),
            FitCommand.Create(shell),
            RobotCommands.Trace(shell),
            RobotCommands.Robot(shell),
            NewCommand.Create(shell),
            CheckPluginCommand.Create(shell),
            NewCommand.Home(shell, surroundings.Screen),
            BenchCommand.Create(shell),
        };
    }

    public static int Run(string[] arguments, Surroundings surroundings)
    {
        ParseResult? parsed = null;
        try
        {
            parsed = Commands(surroundings).Parse(
                arguments.Length == 0 ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
            Usage.RefuseMistakes(parsed);
            return parsed.Invoke(new() { EnableDefaultExceptionHandler = false, Output = surroundings.Screen.Output });
        }
        catch (Exception error) when (CodeFor(error) is not null)
        {
            // An interruption reaches a plugin that waits as an exception, which comes back under its name.
            var cause = error is PluginException && surroundings.Cancellation.IsCancellationRequested
                ? new OperationCanceledException()
                : error;
            OutputOptions.ReportFailure(parsed, surroundings, Screen.Messages(cause));
            surroundings.Screen.Fail(cause, arguments.Contains("--json"));
            return (int)CodeFor(cause)!;
        }
    }

    private static ExitCode? CodeFor(Exception error) => error switch
    {
        InputException or IOException or UnauthorizedAccessException or OutOfMemoryException => ExitCode.BadInput,
        PluginException or DeviceException or Cluster.ClusterException => ExitCode.PluginFailed,
        OperationCanceledException => ExitCode.Interrupted,
        _ => null,
    };
}
