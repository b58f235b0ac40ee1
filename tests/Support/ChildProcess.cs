using System.Diagnostics;
using System.Text;

namespace PiHarness.Tests.Support;

/// <summary>A program that runs while the test goes on. It is killed if the test leaves it running.</summary>
internal sealed class ChildProcess : IDisposable
{
    /// <summary>Only what hangs ever meets this.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    private readonly Process _process;
    private readonly StringBuilder _output = new(), _errors = new();
    private readonly Task _ended;
    private TaskCompletionSource _printed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int _errorsSeen;

    /// <param name="variables">Each as NAME=VALUE, or as NAME to unset it.</param>
    public ChildProcess(string folder, string program, IEnumerable<string> arguments, params string[] variables)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,

            // These processes are too short to gain from being profiled.
            Environment = { ["DOTNET_TieredPGO"] = "0" },
        };
        foreach (var variable in variables.Select(variable => variable.Split('=', 2)))
        {
            start.Environment[variable[0]] = variable.ElementAtOrDefault(1);
        }

        _process = Process.Start(start)!;
        var (output, errors) = (_process.StandardOutput, _process.StandardError);
        _ended = Task.WhenAll(
            Task.Run(() => Copy(output, _output)), Task.Run(() => Copy(errors, _errors)), _process.WaitForExitAsync());
    }

    public static string Dotnet { get; } = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    public int Id => _process.Id;

    /// <summary>Both streams, so far.</summary>
    public string Log => Text(_output) + Text(_errors);

    public static async Task<Outcome> Run(string folder, string program, string[] arguments, params string[] variables)
    {
        using var process = new ChildProcess(folder, program, arguments, variables);
        return await process.End();
    }

    public Task Says(string words) => Until(() => Log.Contains(words, StringComparison.Ordinal));

    /// <summary>Waits for a whole line on standard error, after the one that was last waited for.</summary>
    public async Task SaysNext(string line)
    {
        int Find() => $"\n{Text(_errors)}".IndexOf($"\n{line}\n", _errorsSeen, StringComparison.Ordinal);

        await Until(() => Find() >= 0);
        _errorsSeen = Find() + line.Length + 1;
    }

    public async Task<string> FirstLineOfOutput()
    {
        await Until(() => Text(_output).Contains('\n', StringComparison.Ordinal));
        return Text(_output).Split('\n')[0];
    }

    /// <summary>Waits for something that this program is to bring about.</summary>
    public async Task Until(Func<bool> isSo)
    {
        var clock = Stopwatch.StartNew();
        while (!isSo())
        {
            Assert.True(!_ended.IsCompleted || isSo(), $"It ended too soon:\n{Log}");
            Assert.True(clock.Elapsed < Patience, $"It hangs:\n{Log}");
            await Task.WhenAny(_printed.Task, Task.Delay(50));
        }
    }

    public async Task<Outcome> End()
    {
        Assert.True(await Task.WhenAny(_ended, Task.Delay(Patience)) == _ended, $"It does not end:\n{Log}");
        return new(_process.ExitCode, Text(_output), Text(_errors));
    }

    /// <summary>SIGKILL, where there are signals.</summary>
    public Task<Outcome> Kill()
    {
        _process.Kill();
        return End();
    }

    /// <summary>Sends a signal such as TERM, and waits for the end.</summary>
    public async Task<Outcome> Signal(string name)
    {
        await Run(".", "sh", ["-c", FormattableString.Invariant($"kill -s {name} {_process.Id}")]);
        return await End();
    }

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit();
        _process.Dispose();
    }

    private static string Text(StringBuilder stream)
    {
        lock (stream)
        {
            return stream.ToString().Replace(Environment.NewLine, "\n", StringComparison.Ordinal);
        }
    }

    private async Task Copy(StreamReader reader, StringBuilder stream)
    {
        var buffer = new char[4096];
        while (await reader.ReadAsync(buffer) is > 0 and var count)
        {
            lock (stream)
            {
                stream.Append(buffer, 0, count);
            }

            Interlocked.Exchange(ref _printed, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
        }
    }
}
