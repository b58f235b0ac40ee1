using PiHarness.Host.Binding;
using PiHarness.Host.Plugins;

namespace PiHarness.Host.Robots;

/// <summary>Makes drivers and emulators, and owns the serial ports that they use.</summary>
public sealed class Garage(PluginCatalog catalog) : IRobots, IDisposable
{
    private readonly Dictionary<string, SerialLine> _ports = [];

    /// <summary>Ends every wait of a driver, and so every move.</summary>
    public CancellationToken Cancellation { get; set; }

    public bool IsReal(string port) => !NamesOf<IEmulator>().Contains(port);

    public void Check(RobotAddress address)
    {
        try
        {
            Create<IDriver>(new(default, address.Driver), Fields(address.DriverSettings));
            EmulatorAt(new(default, address.Port), Fields(address.EmulatorSettings));
        }
        catch (InputException error)
        {
            throw new RefusalException(error.Problems[0].Message);
        }
    }

    public Robot Connect(RobotAddress address, StreamKey key)
    {
        var driver = Create<IDriver>(new(default, address.Driver), Fields(address.DriverSettings)).Instance;
        var emulator = EmulatorAt(new(default, address.Port), Fields(address.EmulatorSettings))?.Instance;
        emulator?.Start(key);
        var line = LineTo(address.Port, emulator, driver.Line);
        driver.Open(line, line);
        driver.Begin(driver.Drivetrain);
        return new(driver, line, emulator);
    }

    /// <summary>A hardware plugin that has the given contract, with its parameters set.</summary>
    public Named<T> Create<T>(Scalar name, IEnumerable<Field> settings)
    {
        var role = typeof(T) == typeof(IEmulator) ? "emulator" : "driver";
        var entry = catalog.Find(PluginKind.Hardware, name.Text)
            ?? throw name.Place.Error(Spelling.Unknown(role, name.Text, NamesOf<T>()));
        if (!entry.Is<T>())
        {
            throw name.Place.Error(
                $"'{name.Text}' is no {role}: it lacks {typeof(T).Name}. These have it: {string.Join(", ", NamesOf<T>())}.");
        }

        var instance = catalog.Create(Units.CalledPlugins.Note(entry));
        Binder.Plain.Fill(instance, new(name.Place, [.. settings]), $"parameter of '{entry.Name}'");
        return new(entry.Name, (T)instance);
    }

    /// <returns>Null if the port is a device.</returns>
    public Named<IEmulator>? EmulatorAt(Scalar port, IEnumerable<Field> settings)
    {
        var isDevice = port.Text.AsSpan().ContainsAny('/', '\\')
            || port.Text.StartsWith("COM", StringComparison.OrdinalIgnoreCase);
        return !IsReal(port.Text) ? Create<IEmulator>(port, settings)
            : isDevice ? null
            : throw port.Place.Error(
                Spelling.Unknown("emulator", port.Text, NamesOf<IEmulator>())
                    + " A serial port is named as /dev/ttyUSB0 or COM3.");
    }

    public ILine LineTo(string port, IEmulator? emulator, LineSettings settings)
    {
        if (emulator is not null)
        {
            return new EmulatedLine(emulator, settings, Cancellation);
        }

        lock (_ports)
        {
            return _ports.ContainsKey(port)
                ? throw new DeviceException(
                    $"the robot on {port} has had its run, and must be put back by hand. Run one scenario at a time.")
                : _ports[port] = new(port, settings, Cancellation);
        }
    }

    public void Dispose()
    {
        _ports.Values.ToList().ForEach(port => port.Dispose());
        _ports.Clear();
    }

    private static IEnumerable<Field> Fields(IReadOnlyDictionary<string, string> settings) =>
        settings.Select(setting => new Field(default, setting.Key, new Scalar(default, setting.Value)));

    private IEnumerable<string> NamesOf<T>() => catalog.Entries.Where(entry => entry.Is<T>()).Select(entry => entry.Name);
}
