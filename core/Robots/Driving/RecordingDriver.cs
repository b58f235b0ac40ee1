using PiHarness.Experiments.Lines;
using PiHarness.Robots.Sessions;

namespace PiHarness.Robots.Driving;

/// <summary>A driver whose every call, byte and reading is noted.</summary>
public sealed class RecordingDriver : IDriver
{
    private readonly IDriver _driver;
    private readonly IEmulator? _emulator;
    private readonly RecordedLine _line;
    private readonly List<SessionEntry> _entries = [];

    public RecordingDriver(IDriver driver, ILine line, IEmulator? emulator) =>
        (_driver, _emulator, _line) = (driver, emulator, new(line, _entries));

    /// <summary>All so far, also after a run that failed.</summary>
    public IReadOnlyList<SessionEntry> Entries => _entries;

    public Drivetrain Drivetrain => _driver.Drivetrain;

    public LineSettings Line => _driver.Line;

    /// <summary>Makes the moves by the clock, reads the robot at a steady rate, and stops it however that ends.</summary>
    /// <param name="afterReading">Saves what is new, so that a kill loses no more than one reading.</param>
    public void Run(IEnumerable<Move> moves, TimeSpan interval, Action? afterReading = null)
    {
        Open(_line, _line);
        Begin(Drivetrain);
        new Robot(this, _line, _emulator).Moving(() =>
        {
            var nextReading = _line.Now;

            // A rest at each end shows a delay, and a gyro's bias.
            var rest = new Move(0, 0, 3 * interval);
            foreach (var move in moves.Prepend(rest).Append(rest))
            {
                var end = _line.Now + move.Duration;
                Drive(move.Left, move.Right);
                while (nextReading < end)
                {
                    _line.Wait(nextReading - _line.Now);
                    ReadCounts();
                    ReadProximity();
                    afterReading?.Invoke();
                    nextReading = new(Math.Max((nextReading + interval).Ticks, _line.Now.Ticks));
                }

                _line.Wait(end - _line.Now);
            }
        });
    }

    public void Begin(Drivetrain drivetrain) => _driver.Begin(drivetrain);

    public Pose? Update(double time, WheelCounts counts) => _driver.Update(time, counts);

    public void Open(ITransport transport, IClock clock) => Note(DriverCall.Open, () => _driver.Open(transport, clock));

    public void Drive(double left, double right) => Note(DriverCall.Drive, () => _driver.Drive(left, right), [left, right]);

    public void Stop() => Note(DriverCall.Stop, _driver.Stop);

    public WheelCounts ReadCounts()
    {
        static double[]? Parts(Pose? pose) => pose is { } known ? [known.X, known.Y, known.Heading] : null;

        WheelCounts counts = default;
        Note(DriverCall.ReadCounts, () => counts = _driver.ReadCounts());
        var entry = _line.Blank();
        _entries.Add(entry with
        {
            Counts = [counts.Left, counts.Right],
            Pose = Parts(Update(entry.Time, counts)),
            Truth = Parts(_emulator?.Observe(_line.Now).Pose),
        });
        return counts;
    }

    public IReadOnlyList<int> ReadProximity()
    {
        IReadOnlyList<int> readings = [];
        Note(DriverCall.ReadProximity, () => readings = [.. _driver.ReadProximity()]);
        _entries.Add(_line.Blank() with { Proximity = readings });
        return readings;
    }

    private void Note(DriverCall call, Action work, double[]? speeds = null)
    {
        _entries.Add(_line.Blank() with { Call = call, Speeds = speeds });
        try
        {
            work();
        }
        catch (DeviceException lost)
        {
            _entries.Add(_line.Blank() with { Lost = lost.Message });
            throw;
        }
    }
}
