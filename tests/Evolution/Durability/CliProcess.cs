using System.Diagnostics;
using System.Globalization;
using System.Text;
using PiHarness.Cli;

namespace PiHarness.Evolution.Tests.Durability;

/// <summary>A full run in a process of its own. It is killed if the test leaves it running.</summary>
internal sealed class CliProcess : IDisposable
{
    /// <summary>Only a hung run ever meets this.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly Process _process;
    private readonly Task<string> _output;
    private readonly StringBuilder _errors = new();

    /// <param name="crawlFrom">The generation from which the herald holds the run back.</param>
    /// <param name="shell">POSIX commands that set the process up.</param>
    public CliProcess(Desk desk, string arguments, int? crawlFrom = null, string? shell = null, string? plugins = null)
    {
        string[] command =
        [
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", typeof(App).Assembly.Location,
            "run", .. arguments.Split(' '), "--tier", "full", "--out", "out", "--json", "--plugins", plugins ?? Probes,
        ];
        command = shell is null ? command : ["sh", "-c", $"{shell}; exec \"$@\"", "sh", .. command];
        _process = Process.Start(new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = desk.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["HERALD_CRAWLS_FROM"] = crawlFrom?.ToString(CultureInfo.InvariantCulture) },
        })!;
        _output = _process.StandardOutput.ReadToEndAsync();
    }

    public static async Task<Outcome> Run(Desk desk, string arguments, string? shell = null, string? plugins = null)
    {
        using var process = new CliProcess(desk, arguments, shell: shell, plugins: plugins);
        return await process.End();
    }

    /// <summary>Waits until the herald announces a generation.</summary>
    public async Task Reach(int generation)
    {
        while (await _process.StandardError.ReadLineAsync().WaitAsync(Patience) is { } line)
        {
            _errors.Append(line).Append('\n');
            if (line == FormattableString.Invariant($"generation {generation}"))
            {
                return;
            }
        }

        Assert.Fail($"The run ended too soon: {_errors}");
    }

    /// <summary>SIGKILL, where there are signals.</summary>
    public Task<Outcome> Kill()
    {
        _process.Kill();
        return End();
    }

    public async Task<Outcome> Signal(string name)
    {
        using var sender = Process.Start("sh", ["-c", FormattableString.Invariant($"kill -s {name} {_process.Id}")]);
        await sender.WaitForExitAsync();
        return await End();
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }

    private async Task<Outcome> End()
    {
        _errors.Append(await _process.StandardError.ReadToEndAsync().WaitAsync(Patience));
        await _process.WaitForExitAsync();
        return new((ExitCode)_process.ExitCode, await _output, _errors.ToString().ReplaceLineEndings("\n"));
    }
}
