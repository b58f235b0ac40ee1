namespace PiHarness;

/// <summary>
/// The <c>hardware</c> kind, as a driver: it speaks a robot's protocol. It gets its line and its time from the host, so the
/// same code meets a serial port, an emulator or a recording. Throw a <see cref="DeviceException"/> when the robot is lost.
/// </summary>
public interface IDriver : IOdometer
{
    Drivetrain Drivetrain { get; }

    LineSettings Line { get; }

    /// <summary>Where each proximity sensor looks, in radians anticlockwise from straight ahead.</summary>
    IReadOnlyList<double> ProximityAngles => [];

    /// <summary>Called once, before any other call that needs the robot.</summary>
    void Open(ITransport transport, IClock clock);

    /// <summary>Sets the wheels' speeds, in metres per second.</summary>
    void Drive(double left, double right);

    /// <summary>
    /// Called on every way out, also after an exception or Ctrl-C. It may read, but must not wait on the clock.
    /// </summary>
    void Stop() => Drive(0, 0);

    WheelCounts ReadCounts();

    /// <summary>One raw value for each of <see cref="ProximityAngles"/>. A larger value means a nearer object.</summary>
    IReadOnlyList<int> ReadProximity() => [];
}

/// <summary>A serial line of eight data bits, with no parity and no flow control.</summary>
/// <param name="StopBits">1 or 2.</param>
public sealed record LineSettings(int Baud, int StopBits)
{
    /// <summary>Whether DTR is raised while the port is open. Many USB boards send nothing until it is.</summary>
    public bool Dtr { get; init; }

    /// <summary>Whether RTS is raised while the port is open.</summary>
    public bool Rts { get; init; }

    /// <summary>How long so many bytes take to cross the line.</summary>
    public TimeSpan TimeFor(int bytes) => new(bytes * (9 + StopBits) * TimeSpan.TicksPerSecond / Baud);
}

/// <summary>A device does not answer, or cannot be reached. The user sees the message, so say what to check.</summary>
public sealed class DeviceException(string message, Exception? cause = null) : Exception(message, cause);
