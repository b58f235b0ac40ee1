namespace PiHarness;

/// <summary>Joins drivers to their robots. The host implements it: a plugin asks for it in its constructor.</summary>
public interface IRobots
{
    /// <summary>Whether a port is a device, and not an emulator.</summary>
    bool IsReal(string port);

    /// <summary>Checks the names and settings, and opens nothing.</summary>
    /// <exception cref="RefusalException">Something is unknown, or out of range.</exception>
    void Check(RobotAddress address);

    /// <summary>An emulator is made afresh. A real port stays open until the host ends.</summary>
    /// <exception cref="DeviceException">The robot cannot be reached.</exception>
    Robot Connect(RobotAddress address, StreamKey key);
}

/// <param name="Driver">The name of a driver plugin.</param>
/// <param name="Port">A serial port, or the name of an emulator plugin.</param>
public sealed record RobotAddress(
    string Driver,
    string Port,
    IReadOnlyDictionary<string, string> DriverSettings,
    IReadOnlyDictionary<string, string> EmulatorSettings);

/// <param name="Driver">Open, and with its odometry begun.</param>
/// <param name="Emulator">Null for a real robot, of whose true position nothing is known.</param>
public sealed record Robot(IDriver Driver, IClock Clock, IEmulator? Emulator)
{
    /// <summary>Does something that moves the robot, and stops the motors however that ends.</summary>
    public void Moving(Action work)
    {
        try
        {
            work();
        }
        catch (DeviceException)
        {
            TryToStop();
            throw;
        }
        catch
        {
            Driver.Stop();
            throw;
        }

        Driver.Stop();
    }

    private void TryToStop()
    {
        try
        {
            Driver.Stop();
        }
        catch (DeviceException)
        {
            // The first failure says more.
        }
    }
}
