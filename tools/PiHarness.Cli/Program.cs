using System.Runtime.InteropServices;
using System.Text;
using PiHarness.Cli;
using PiHarness.Cli.Terminal;
using PiHarness.Robots.Driving;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var servesPlugins = args is [PluginHost.Word, _, _, _, ..];

// The first signal asks the run to stop in good order. A second one ends the process, but a robot is first given time to stop.
using var interrupted = new CancellationTokenSource();
var finished = new TaskCompletionSource();
void Interrupt(PosixSignalContext signal)
{
    // The plugins' process hears the terminal's signals too, and leaves them to its host.
    // A terminal that is closed hangs up twice, which is no sign of impatience.
    signal.Cancel = servesPlugins || !interrupted.IsCancellationRequested || signal.Signal == PosixSignal.SIGHUP;
    interrupted.Cancel();

    // Windows ends a process whose console was closed as soon as this returns.
    var endsNow = !signal.Cancel || (OperatingSystem.IsWindows() && signal.Signal == PosixSignal.SIGHUP);
    _ = endsNow && (SerialPorts.AnyIsOpen || signal.Cancel) && finished.Task.Wait(TimeSpan.FromSeconds(4));
}

// Ctrl-Z would leave a robot driving with nobody to stop it.
void Suspend(PosixSignalContext signal)
{
    signal.Cancel = SerialPorts.AnyIsOpen;
    if (signal.Cancel)
    {
        interrupted.Cancel();
    }
}

using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);

// A robot must also be stopped when the terminal is closed.
using var onHangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Interrupt);
using var onQuit = PosixSignalRegistration.Create(PosixSignal.SIGQUIT, Interrupt);
using var onSuspend = OperatingSystem.IsWindows() ? null : PosixSignalRegistration.Create(PosixSignal.SIGTSTP, Suspend);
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
