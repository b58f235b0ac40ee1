using System.Diagnostics;
using System.Globalization;
using System.Text;
using PiHarness.Cli;

namespace PiHarness.Sharing.Tests;

/// <summary>A program that runs while the test goes on. It is killed if the test leaves it running.</summary>
internal sealed class Background : IDisposable
{
    /// <summary>Only what hangs ever meets this.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly Process _process;
    private readonly StringBuilder _output = new(), _errors = new();

    public Background(
        string program, IEnumerable<string> arguments, string folder, params (string Name, string? Value)[] variables)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        Array.ForEach(variables, variable => start.Environment[variable.Name] = variable.Value);
        _process = Process.Start(start)!;
        _process.OutputDataReceived += (_, line) => Add(_output, line.Data);
        _process.ErrorDataReceived += (_, line) => Add(_errors, line.Data);
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    /// <summary>Both streams, so far.</summary>
    public string Log
    {
        get
        {
            lock (_output)
            {
                return $"{_output}{_errors}";
            }
        }
    }

    /// <summary>The command line, with the lab's plugins.</summary>
    /// <param name="crawlFrom">The generation from which the herald holds evolutions back.</param>
    public static Background Tool(
        Desk desk, string command, int? crawlFrom = null, string plugins = "plugins", string? password = null) => new(
        Desk.Dotnet,
        [typeof(App).Assembly.Location, .. command.Split(' '), "--plugins", plugins, "--json"],
        desk.Folder.Root,
        ("HERALD_CRAWLS_FROM", crawlFrom?.ToString(CultureInfo.InvariantCulture)),
        ("PIHARNESS_REDIS_PASSWORD", password));

    public Task Says(string words) => Until(() => Log.Contains(words, StringComparison.Ordinal));

    /// <summary>Waits for something that this program is to bring about.</summary>
    public async Task Until(Func<bool> isSo)
    {
        var clock = Stopwatch.StartNew();
        while (!isSo())
        {
            if (_process.HasExited)
            {
                await End();
                Assert.True(isSo(), $"It ended too soon:\n{Log}");
            }

            Assert.True(clock.Elapsed < Patience, $"It hangs:\n{Log}");
            await Task.Delay(50);
        }
    }

    public async Task<Outcome> End()
    {
        await Task.WhenAny(_process.WaitForExitAsync(), Task.Delay(Patience));
        Assert.True(_process.HasExited, $"It does not end:\n{Log}");
        return new(_process.ExitCode, _output.ToString(), _errors.ToString());
    }

    public Task<Outcome> Kill()
    {
        _process.Kill();
        return End();
    }

    /// <summary>Asks it to end, as a batch system does.</summary>
    public async Task<Outcome> Terminate()
    {
        using var sender = Process.Start("sh", ["-c", FormattableString.Invariant($"kill -s TERM {_process.Id}")]);
        return await End();
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }

    private void Add(StringBuilder stream, string? line)
    {
        lock (_output)
        {
            stream.Append(line is null ? "" : line + "\n");
        }
    }
}
