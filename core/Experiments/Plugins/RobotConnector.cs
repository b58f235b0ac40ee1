using PiHarness.Experiments.Lines;
using PiHarness.Experiments.Specs;

namespace PiHarness.Experiments.Plugins;

/// <summary>Makes drivers and emulators, and joins them by a line.</summary>
public sealed class RobotConnector(IPorts ports) : IRobots
{
    internal PluginFactory Factory { get; set; } = null!;

    internal CancellationToken Cancellation { get; set; }

    public bool IsReal(string port) => !NamesOf<IEmulator>().Contains(port);

    public void Check(RobotAddress address)
    {
        try
        {
            PartsOf(address);
        }
        catch (InputException error)
        {
            throw new RefusalException(error.Problems[0].Message);
        }
    }

    public Robot Connect(RobotAddress address, StreamKey key)
    {
        var (driver, emulator) = PartsOf(address);
        emulator?.Start(key);
        var line = LineTo(address.Port, emulator, driver.Line);
        driver.Open(line, line);
        driver.Begin(driver.Drivetrain);
        return new(driver, line, emulator);
    }

    /// <summary>A hardware plugin that has the given contract, with its parameters set.</summary>
    public Named<T> Create<T>(Scalar name, IEnumerable<Field> settings)
    {
        var role = typeof(T) == typeof(IEmulator) ? "emulator" : typeof(T) == typeof(IDrive) ? "drive" : "driver";
        var entry = Factory.Catalog.Find(PluginKind.Hardware, name.Text)
            ?? throw name.Place.Error(Spelling.Unknown(role, name.Text, NamesOf<T>()));
        return entry.Is<T>()
            ? Factory.Create<T>(new(entry.Kind, name, new(name.Place, [.. settings]), []), new Dictionary<string, Table>())
            : throw name.Place.Error(
                $"'{name.Text}' is no {role}: it lacks {typeof(T).Name}. These have it: {string.Join(", ", NamesOf<T>())}.");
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

    public ILine LineTo(string port, IEmulator? emulator, LineSettings settings) =>
        emulator is null ? ports.Open(port, settings, Cancellation) : new EmulatedLine(emulator, settings, Cancellation);

    private static IEnumerable<Field> Fields(IReadOnlyDictionary<string, string> settings) =>
        settings.Select(setting => Setting.Of(setting.Key, setting.Value));

    private (IDriver Driver, IEmulator? Emulator) PartsOf(RobotAddress address) => (
        Create<IDriver>(new(default, address.Driver), Fields(address.DriverSettings)).Instance,
        EmulatorAt(new(default, address.Port), Fields(address.EmulatorSettings))?.Instance);

    private IEnumerable<string> NamesOf<T>() =>
        Factory.Catalog.Entries.Where(entry => entry.Is<T>()).Select(entry => entry.Name);
}
