using PiHarness.Experiments.Lines;

namespace PiHarness.Robots.Driving;

/// <summary>This machine's serial ports. Each is opened once, and stays open until this is disposed.</summary>
public sealed class SerialPorts : IPorts, IDisposable
{
    private readonly Dictionary<string, SerialLine> _open = [];

    public ILine Open(string port, LineSettings settings, CancellationToken cancellation)
    {
        lock (_open)
        {
            return _open.ContainsKey(port)
                ? throw new DeviceException(
                    $"the robot on {port} has had its run, and must be put back by hand. Run one scenario at a time.")
                : _open[port] = new(port, settings, cancellation);
        }
    }

    public void Dispose()
    {
        _open.Values.ToList().ForEach(port => port.Dispose());
        _open.Clear();
    }
}
