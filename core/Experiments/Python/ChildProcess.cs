using System.Buffers.Binary;
using CliWrap;

namespace PiHarness.Experiments.Python;

/// <summary>
/// A program that answers messages, each of which is a letter, a length in four bytes, and a body. One thread at a time may
/// ask it. What it writes to its second stream goes to ours.
/// </summary>
internal sealed class ChildProcess : IDisposable
{
    private const int HeadBytes = 5;

    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource _kill = new(), _timeout = new();
    private readonly TaskCompletionSource<Stream> _requests = new(), _replies = new();
    private readonly TaskCompletionSource _done = new();
    private readonly Task<CommandResult> _running;
    private byte[] _buffer = new byte[1 << 12];

    /// <exception cref="System.ComponentModel.Win32Exception">The program cannot be started.</exception>
    public ChildProcess(Command command)
    {
        // The streams are used directly: copying through the thread pool would add to the time of every step.
        Func<Stream, CancellationToken, Task> Into(TaskCompletionSource<Stream> holder) => (stream, _) =>
        {
            holder.SetResult(stream);
            return _done.Task;
        };
        _timeout.Token.Register(Kill);
        _running = command.WithValidation(CommandResultValidation.None)
            .WithStandardInputPipe(PipeSource.Create(Into(_requests)))
            .WithStandardOutputPipe(PipeTarget.Create(Into(_replies)))
            .WithStandardErrorPipe(PipeTarget.ToStream(Console.OpenStandardError()))
            .ExecuteAsync(_kill.Token);
    }

    /// <summary>Whether it was stopped for giving no answer in time.</summary>
    public bool HasHung => _timeout.IsCancellationRequested;

    /// <summary>Null while it runs, and if it was killed.</summary>
    public int? ExitCode => _running.IsCompletedSuccessfully ? _running.Result.ExitCode : null;

    /// <param name="reply">It lasts until the next question.</param>
    /// <returns>The letter of the reply. Null if it has ended, or did not answer in time.</returns>
    public char? Ask(char letter, ReadOnlySpan<byte> body, TimeSpan patience, out ReadOnlySpan<byte> reply)
    {
        var message = Room(HeadBytes + body.Length);
        message[0] = (byte)letter;
        BinaryPrimitives.WriteInt32LittleEndian(message[1..], body.Length);
        body.CopyTo(message[HeadBytes..]);
        _timeout.CancelAfter(patience);
        try
        {
            _requests.Task.Result.Write(message);
            _requests.Task.Result.Flush();
            _replies.Task.Result.ReadExactly(Room(HeadBytes));

            // Any other letter is no message at all, and has no length.
            var answer = (char)_buffer[0];
            var content = Room(answer == letter || answer == 'E' ? BinaryPrimitives.ReadInt32LittleEndian(_buffer.AsSpan(1)) : 0);
            _replies.Task.Result.ReadExactly(content);
            reply = content;
            return answer;
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            // Its exit code may decide which interpreter is used, and on a busy machine that is slow to arrive.
            _timeout.CancelAfter(Timeout.Infinite);
            End(Grace + patience);
            reply = [];
            return null;
        }
        finally
        {
            _timeout.CancelAfter(Timeout.Infinite);
        }
    }

    public void Kill() => _kill.Cancel();

    /// <summary>The end of its input tells it to end, which also happens if this process is killed.</summary>
    public void Dispose() => End(Grace);

    private void End(TimeSpan patience)
    {
        _done.TrySetResult();
        if (Task.WaitAny([_running], patience) < 0)
        {
            Kill();
        }
    }

    private Span<byte> Room(int bytes) => (_buffer = _buffer.Length >= bytes ? _buffer : new byte[2 * bytes]).AsSpan(0, bytes);
}
