using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using PiHarness.Experiments.Lines;

namespace PiHarness.Robots.Driving;

/// <summary>
/// A device that any program can open as a serial port, with an emulator at its far end. Linux and macOS have them.
/// </summary>
public sealed class PseudoTerminal : IDisposable
{
    private const int ReadWrite = 2;
    private const short Readable = 1, Writable = 4;
    private const int LongestPollMilliseconds = 50;

    private static readonly int NotControlling = OperatingSystem.IsMacOS() ? 0x20000 : 0x100;
    private static readonly Lock Naming = new();

    private readonly int _far;

    /// <summary>Held open, so that the terminal outlasts each program that uses it.</summary>
    private readonly int _near;

    /// <exception cref="DeviceException">The system gives none.</exception>
    public PseudoTerminal()
    {
        if (OperatingSystem.IsWindows())
        {
            throw new DeviceException(
                "Windows has no pseudo-terminals. Give the emulator's name as the port, and it runs in the same process.");
        }

        _far = Checked(posix_openpt(ReadWrite | NotControlling));
        Checked(grantpt(_far));
        Checked(unlockpt(_far));
        lock (Naming)
        {
            Path = Marshal.PtrToStringUTF8(ptsname(_far))!;
        }

        // As it comes, a terminal would echo each reply back as a request. The buffer is longer than any system's termios.
        _near = Checked(open(Encoding.UTF8.GetBytes(Path + '\0'), ReadWrite | NotControlling));
        var settings = new byte[256];
        Checked(tcgetattr(_near, settings));
        cfmakeraw(settings);
        Checked(tcsetattr(_near, 0, settings));
    }

    public string Path { get; }

    /// <summary>Runs the emulator in real time, until it is told to stop.</summary>
    /// <returns>For how long it ran.</returns>
    public TimeSpan Serve(IEmulator emulator, CancellationToken stop)
    {
        var (clock, replies, buffer) = (Stopwatch.StartNew(), new Inbox(), new byte[256]);
        while (!stop.IsCancellationRequested)
        {
            var wait =
                Math.Clamp((replies.Due - clock.Elapsed)?.TotalMilliseconds ?? double.MaxValue, 0, LongestPollMilliseconds);
            if (IsReady(Readable, (int)Math.Ceiling(wait)) && read(_far, buffer, buffer.Length) is > 0 and var received)
            {
                emulator.Receive(buffer.AsSpan(0, (int)received), clock.Elapsed, replies);
            }

            // As on a wire, what nobody reads is lost.
            var now = clock.Elapsed;
            if (replies.Read(buffer, TimeSpan.Zero, ref now) is > 0 and var count && IsReady(Writable, 0))
            {
                _ = write(_far, buffer, count);
            }
        }

        return clock.Elapsed;
    }

    public void Dispose() => _ = close(_near) | close(_far);

    private static int Checked(int result) =>
        result >= 0
            ? result
            : throw new DeviceException($"no pseudo-terminal can be made: {Marshal.GetLastPInvokeErrorMessage()}.");

    private bool IsReady(short what, int milliseconds)
    {
        var request = new PollRequest { File = _far, Wanted = what };
        return poll(ref request, 1, milliseconds) > 0 && (request.Found & what) != 0;
    }

    [DllImport("libc", SetLastError = true)]
    private static extern int posix_openpt(int flags);

    [DllImport("libc", SetLastError = true)]
    private static extern int grantpt(int file);

    [DllImport("libc", SetLastError = true)]
    private static extern int unlockpt(int file);

    [DllImport("libc")]
    private static extern nint ptsname(int file);

    [DllImport("libc", SetLastError = true)]
    private static extern int open(byte[] path, int flags);

    [DllImport("libc", SetLastError = true)]
    private static extern int tcgetattr(int file, [Out] byte[] settings);

    [DllImport("libc")]
    private static extern void cfmakeraw([In, Out] byte[] settings);

    [DllImport("libc", SetLastError = true)]
    private static extern int tcsetattr(int file, int when, byte[] settings);

    [DllImport("libc")]
    private static extern int poll(ref PollRequest request, nuint count, int milliseconds);

    [DllImport("libc")]
    private static extern nint read(int file, [Out] byte[] buffer, nint count);

    [DllImport("libc")]
    private static extern nint write(int file, byte[] buffer, nint count);

    [DllImport("libc")]
    private static extern int close(int file);

    private struct PollRequest
    {
        public int File;
        public short Wanted, Found;
    }
}
