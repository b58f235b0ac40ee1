using System.Runtime.InteropServices;
using System.Text;
using PiHarness.Cli;
using PiHarness.Cli.Terminal;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var servesPlugins = args is [PluginHost.Word, _, _, _, ..];

// The first signal asks the run to stop in good order. A second one ends the process at once.
using var interrupted = new CancellationTokenSource();
var finished = new TaskCompletionSource();
void Interrupt(PosixSignalContext signal)
{
    // The plugins' process hears the terminal's signals too, and leaves them to its host.
    signal.Cancel = servesPlugins || !interrupted.IsCancellationRequested;
    interrupted.Cancel();

    // Windows ends a process whose console was closed as soon as this returns.
    _ = OperatingSystem.IsWindows() && signal.Signal == PosixSignal.SIGHUP && finished.Task.Wait(TimeSpan.FromSeconds(4));
}

using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);

// A robot must also be stopped when the terminal is closed.
using var onHangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Interrupt);
using var onQuit = PosixSignalRegistration.Create(PosixSignal.SIGQUIT, Interrupt);
if (servesPlugins)
{
    return PluginHost.Serve(args, App.Run);
}

var isTerminal = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";
var screen = new Screen(Console.Out, Console.Error, isTerminal);

// A robot's driver runs in this process. What it prints is no part of the answer, and its exit is no success.
Console.SetOut(Console.Error);
AppDomain.CurrentDomain.ProcessExit += (_, _) =>
{
    if (!finished.Task.IsCompleted && !interrupted.IsCancellationRequested)
    {
        Console.Error.WriteLine("error: a plugin ended the process before the command was done.");
        Environment.ExitCode = (int)ExitCode.PluginFailed;
    }
};
var code = App.Run(args, new(Environment.CurrentDirectory, screen, interrupted.Token));
finished.SetResult();
return code;
