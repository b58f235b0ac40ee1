using System.Diagnostics;
using System.IO.Ports;
using PiHarness.Experiments.Lines;

namespace PiHarness.Robots.Driving;

/// <summary>A real serial port, in real time.</summary>
internal sealed class SerialLine : ILine, IDisposable
{
    private const int WriteMilliseconds = 1000;

    /// <summary>ENOTTY, on Linux and macOS.</summary>
    private const int NoSuchLines = 25;

    private readonly SerialPort _port;
    private readonly CancellationToken _cancellation;
    private readonly long _opened = Stopwatch.GetTimestamp();

    public SerialLine(string name, LineSettings settings, CancellationToken cancellation)
    {
        _cancellation = cancellation;
        try
        {
            _port = new(name, settings.Baud, Parity.None, 8, settings.StopBits == 2 ? StopBits.Two : StopBits.One);
            (_port.WriteTimeout, _port.ReadTimeout) = (WriteMilliseconds, WriteMilliseconds);
            _port.Open();
            Raise(settings);
        }
        catch (Exception error) when (IsOfThePort(error) || error is ArgumentException)
        {
            _port?.Dispose();
            var cause = OperatingSystem.IsWindows() || File.Exists(name)
                ? (error.InnerException ?? error).Message
                : "there is no such device";
            throw new DeviceException($"the serial port {name} cannot be opened: {cause.TrimEnd('.')}. "
                + "Check its name and cable, your right to use it, and that no other program holds it.", error);
        }
    }

    public TimeSpan Now => Stopwatch.GetElapsedTime(_opened);

    public void Wait(TimeSpan time)
    {
        _cancellation.WaitHandle.WaitOne(time > TimeSpan.Zero ? time : TimeSpan.Zero);
        _cancellation.ThrowIfCancellationRequested();
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        try
        {
            _port.BaseStream.Write(bytes);
        }
        catch (Exception error) when (IsOfThePort(error))
        {
            throw Lost(error);
        }
    }

    public int Read(Span<byte> buffer, TimeSpan patience)
    {
        try
        {
            // A read that times out can swallow bytes that come just then, so nothing is read until it is there.
            var deadline = Now + patience;
            for (var isLate = false; _port.BytesToRead <= 0; Thread.Sleep(isLate ? 0 : 1))
            {
                if (isLate)
                {
                    return 0;
                }

                isLate = Now >= deadline;
            }

            return _port.BaseStream.Read(buffer);
        }
        catch (Exception error) when (IsOfThePort(error))
        {
            throw Lost(error);
        }
    }

    public void Dispose()
    {
        try
        {
            // The port itself would first wait for its last write to go out, which on a lost link is for ever.
            _port.BaseStream.Dispose();
            _port.Dispose();
        }
        catch (Exception error) when (IsOfThePort(error))
        {
            // A port that has been unplugged cannot be closed in good order, and need not be.
        }
    }

    private static bool IsOfThePort(Exception error) =>
        error is IOException or TimeoutException or InvalidOperationException or UnauthorizedAccessException;

    private void Raise(LineSettings settings)
    {
        try
        {
            _ = settings.Dtr && (_port.DtrEnable = true);
            _ = settings.Rts && (_port.RtsEnable = true);
        }
        catch (IOException error) when (error.HResult == NoSuchLines)
        {
            // A pseudo-terminal has none, so nothing at its far end can be waiting for them.
        }
    }

    private DeviceException Lost(Exception error) => new(
        $"the link on {_port.PortName} is lost: {error.Message.TrimEnd('.')}. The robot may still be moving: "
        + "switch it off, then check the cable.",
        error);
}
