using System.IO.Pipes;
using CliWrap;

namespace PiHarness.Experiments.Processes;

/// <summary>One process in which plugins run, as the host sees it. Any number of threads may call it.</summary>
internal sealed class PluginProcess : IDisposable
{
    /// <summary>For a last checkpoint, and for a robot to stop.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    private readonly string _pipe =
        (OperatingSystem.IsWindows() ? "" : Path.GetTempPath()) + $"piharness-{Path.GetRandomFileName()}";

    private readonly CancellationTokenSource _kill = new();
    private readonly TaskCompletionSource _done = new();
    private readonly Task<CommandResult> _running;
    private int _calls;
    private volatile bool _hasCulprit;

    /// <param name="command">Starts it, given the name of its pipe.</param>
    /// <param name="print">Takes each line that a plugin prints, on either stream.</param>
    public PluginProcess(Func<string, Command> command, Action<string> print) =>
        _running = command(_pipe).WithValidation(CommandResultValidation.None)
            .WithStandardInputPipe(PipeSource.Create((_, _) => _done.Task))
            .WithStandardOutputPipe(PipeTarget.ToDelegate(print, System.Text.Encoding.UTF8))
            .WithStandardErrorPipe(PipeTarget.ToDelegate(print, System.Text.Encoding.UTF8))
            .ExecuteAsync(_kill.Token);

    public bool IsAlive => !_done.Task.IsCompleted && !_running.IsCompleted;

    /// <summary>Whether it died with just one call under way, and no other is known to be at fault.</summary>
    public bool DiedOfItsOnlyCall => !_hasCulprit && Volatile.Read(ref _calls) == 1;

    /// <summary>How it ended, as a predicate.</summary>
    public string Fate => (_running.IsCompletedSuccessfully ? _running.Result.ExitCode : (int?)null) switch
    {
        null => "brought its process down",
        134 or -1073741571 => "crashed, by a stack overflow or an exception that nothing caught",
        137 => "was killed, perhaps for lack of memory",
        139 or -1073741819 => "crashed, by a bad access to memory",
        var code => FormattableString.Invariant($"ended its process with exit code {code}"),
    };

    /// <param name="news">Takes the messages that come before the answer.</param>
    /// <returns>Null if the process died first.</returns>
    public byte[]? Call(string method, byte[] request, Action<string, byte[]> news, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        Interlocked.Increment(ref _calls);
        using var giveUp = new CancellationTokenSource();
        using var killing = giveUp.Token.Register(_kill.Cancel);
        using var connection = Connect();
        if (connection is not null && Try(() => connection.Send(method, request)))
        {
            using var onCancel = cancellation.Register(() =>
            {
                giveUp.CancelAfter(Grace);
                Try(() => connection.Send(Connection.Cancel, true));
            });
            for (var (name, json) = ("", Array.Empty<byte>()); Try(() => (name, json) = connection.Receive());)
            {
                if (name is Connection.Answer or Connection.Error)
                {
                    Interlocked.Decrement(ref _calls);
                    return name == Connection.Answer ? json : throw Failed(Units.DataJson.Read<Fault>(json));
                }

                news(name, json);
                Try(() => connection.Send(Connection.Heard, true));
            }
        }

        Dispose();
        cancellation.ThrowIfCancellationRequested();
        return null;
    }

    /// <summary>The end of its input tells it to end, which also happens if this process is killed.</summary>
    public void Dispose()
    {
        _done.TrySetResult();
        if (Task.WaitAny([_running], Grace) < 0)
        {
            _kill.Cancel();
        }

        if (Path.IsPathRooted(_pipe))
        {
            File.Delete(_pipe);
        }
    }

    private static bool Try(Action work)
    {
        try
        {
            work();
            return true;
        }
        catch (Exception error) when (error is IOException or TimeoutException)
        {
            return false;
        }
    }

    private Exception Failed(Fault fault)
    {
        if (fault.IsHang)
        {
            _hasCulprit = true;
            Dispose();
        }

        return fault.ToException();
    }

    private Connection? Connect()
    {
        var pipe = new NamedPipeClientStream(".", _pipe, PipeDirection.InOut, Connection.Options);
        while (IsAlive)
        {
            if (Try(() => pipe.Connect(0)))
            {
                return new(pipe);
            }

            Thread.Sleep(5);
        }

        pipe.Dispose();
        return null;
    }
}
