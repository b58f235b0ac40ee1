using System.Buffers.Binary;
using System.Diagnostics;
using System.Text;
using PiHarness.Host.Plugins;

namespace PiHarness.Host.Python;

/// <summary>
/// One interpreter that runs <c>piharness.py</c>, which describes the messages. One thread at a time may ask it.
/// </summary>
internal sealed class PythonProcess : IDisposable
{
    private const int HeadBytes = 5;

    private readonly Process _process;
    private readonly Timer _watchdog;
    private byte[] _buffer = new byte[1 << 12];
    private volatile bool _isHung;

    /// <exception cref="System.ComponentModel.Win32Exception">The interpreter cannot be started.</exception>
    public PythonProcess(string interpreter, string script)
    {
        // -B leaves no __pycache__ in the user's folder. The second stream is the host's own, so a print() can be seen.
        var start = new ProcessStartInfo(interpreter, ["-B", Path.Combine(ToolFolder.Path, "python", "piharness.py"), script])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        };

        // The host runs a process for each core already.
        start.Environment.TryAdd("OMP_NUM_THREADS", "1");
        _process = Process.Start(start)!;
        _watchdog = new(_ =>
        {
            _isHung = true;
            Kill();
        });
    }

    /// <summary>Null while it runs.</summary>
    public int? ExitCode => _process.HasExited ? _process.ExitCode : null;

    /// <returns>The reply, which lasts until the next question.</returns>
    /// <exception cref="PythonException">It raised an exception, ended, or did not answer in time.</exception>
    public ReadOnlySpan<byte> Ask(char letter, ReadOnlySpan<byte> body, TimeSpan patience)
    {
        _watchdog.Change(patience, Timeout.InfiniteTimeSpan);
        try
        {
            Send(letter, body);
            return Receive(letter);
        }
        catch (IOException)
        {
            if (!_process.WaitForExit(TimeSpan.FromSeconds(2)))
            {
                Kill();
                _process.WaitForExit();
            }

            throw new PythonException(_isHung
                ? $"Python did not answer within {Wording.Quantity(patience.TotalSeconds, "s")}, and was stopped."
                : FormattableString.Invariant($"Python ended with exit code {_process.ExitCode}. Its last words are above."))
            {
                IsHang = _isHung,
            };
        }
        finally
        {
            _watchdog.Change(Timeout.Infinite, Timeout.Infinite);
        }
    }

    public void Kill()
    {
        try
        {
            _process.Kill(entireProcessTree: true);
        }
        catch (Exception error) when (error is InvalidOperationException or AggregateException)
        {
            // It has ended meanwhile.
        }
    }

    /// <summary>The end of its input tells it to end, which also happens if the host is killed.</summary>
    public void Dispose()
    {
        _watchdog.Dispose();
        try
        {
            _process.StandardInput.Close();
        }
        catch (IOException)
        {
            // It has ended already.
        }

        if (!_process.WaitForExit(TimeSpan.FromSeconds(1)))
        {
            Kill();
        }

        _process.Dispose();
    }

    private void Send(char letter, ReadOnlySpan<byte> body)
    {
        var message = Room(HeadBytes + body.Length);
        message[0] = (byte)letter;
        BinaryPrimitives.WriteInt32LittleEndian(message[1..], body.Length);
        body.CopyTo(message[HeadBytes..]);
        _process.StandardInput.BaseStream.Write(message);
        _process.StandardInput.BaseStream.Flush();
    }

    private ReadOnlySpan<byte> Receive(char expected)
    {
        var replies = _process.StandardOutput.BaseStream;
        replies.ReadExactly(Room(HeadBytes));
        var (letter, length) = ((char)_buffer[0], BinaryPrimitives.ReadInt32LittleEndian(_buffer.AsSpan(1)));
        if (letter != expected && letter != 'E')
        {
            throw new PythonException("the interpreter prints something as it starts. Name one that does not.");
        }

        var reply = Room(length);
        replies.ReadExactly(reply);
        return letter == expected ? reply : throw new PythonException(Encoding.UTF8.GetString(reply).ReplaceLineEndings("\n"));
    }

    private Span<byte> Room(int bytes) => (_buffer = _buffer.Length >= bytes ? _buffer : new byte[2 * bytes]).AsSpan(0, bytes);
}

internal sealed class PythonException(string message) : Exception(message)
{
    public bool IsHang { get; init; }
}
