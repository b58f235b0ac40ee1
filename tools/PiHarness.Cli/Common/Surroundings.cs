using PiHarness.Cli.Terminal;

namespace PiHarness.Cli;

/// <summary>All that a command knows of the process in which it runs.</summary>
public sealed record Surroundings(string Folder, Screen Screen, CancellationToken Cancellation)
{
    /// <summary>A path that the user typed, as the process must open it.</summary>
    public string PathOf(string typed) => Folder == Environment.CurrentDirectory ? typed : Path.GetFullPath(typed, Folder);
}

public enum ExitCode
{
    Fine = 0,
    CheckFailed = 1,
    BadInput = 2,
    PluginFailed = 3,
    Interrupted = 130,
}
