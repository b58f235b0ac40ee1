using PiHarness.Cli.Terminal;

namespace PiHarness.Cli;

/// <summary>All that a command knows of the process in which it runs.</summary>
public sealed record Surroundings(string Folder, Screen Screen, CancellationToken Cancellation);

public enum ExitCode
{
    Fine = 0,
    CheckFailed = 1,
    BadInput = 2,
    PluginFailed = 3,
    Interrupted = 130,
}
