using PiHarness.Experiments.Lines;

namespace PiHarness.Robots.Driving;

/// <summary>This machine's serial ports. Each is opened once, and stays open until this is disposed.</summary>
public sealed class SerialPorts : IPorts, IDisposable
{
    private static int _inProcess;

    private readonly Dictionary<string, SerialLine> _open = [];

    /// <summary>Whether this process has a port open, and so a robot that may be moving.</summary>
    public static bool AnyIsOpen => Volatile.Read(ref _inProcess) > 0;

    public ILine Open(string port, LineSettings settings, CancellationToken cancellation)
    {
        lock (_open)
        {
            var line = _open.ContainsKey(port)
                ? throw new DeviceException(
                    $"the robot on {port} has had its run, and must be put back by hand. Run one scenario at a time.")
                : _open[port] = new(port, settings, cancellation);
            Interlocked.Increment(ref _inProcess);
            return line;
        }
    }

    public void Dispose()
    {
        _open.Values.ToList().ForEach(port => port.Dispose());
        Interlocked.Add(ref _inProcess, -_open.Count);
        _open.Clear();
    }
}
