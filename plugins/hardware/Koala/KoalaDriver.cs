using System.Globalization;

namespace PiHarness.Plugins.Hardware.Koala;

[Plugin("koala", "The serial driver of K-Team's original Koala. It has met the emulator, but no real robot")]
public sealed class KoalaDriver : IDriver
{
    private KoalaLink? _link;
    private IClock? _clock;
    private (WheelCounts Counts, TimeSpan Time)? _lastRead;

    private Drivetrain? _drivetrain;
    private WheelCounts? _before;
    private Pose _pose;

    [Parameter("The line's speed, as the robot's mode knob sets it", Unit = "baud", Min = 300, Max = 1_000_000)]
    public int Baud { get; init; } = 38400;

    [Parameter("The distance between the wheels, as it acts in a turn", Unit = "m", Min = 0.01, Max = 10)]
    public double Track { get; init; } = KoalaFacts.Track;

    [Parameter("How long a reply may take, beyond its time on the line", Unit = "s", Min = 0.001, Max = 60)]
    public double Patience { get; init; } = 0.4;

    [Parameter("How often a request is tried before the robot counts as lost", Min = 1, Max = 100)]
    public int Attempts { get; init; } = 5;

    public Drivetrain Drivetrain => field ??= new(Track, KoalaFacts.Pulse, KoalaFacts.Pulse, CounterBits: 32);

    public LineSettings Line => new(Baud, StopBits: 2);

    public IReadOnlyList<double> ProximityAngles { get; } = [.. KoalaFacts.Sensors.Select(sensor => sensor.Degrees * Degree)];

    private KoalaLink Link => _link ?? throw new InvalidOperationException("The driver has not been opened.");

    public void Open(ITransport transport, IClock clock)
    {
        const int LongestReply = 83;
        (_link, _clock) = (new(transport, clock, TimeSpan.FromSeconds(Patience) + Line.TimeFor(LongestReply), Attempts), clock);
        _link.DropWhatIsWaiting();
    }

    public void Drive(double left, double right) =>
        Link.Order(string.Create(CultureInfo.InvariantCulture, $"D,{Units(left)},{Units(right)}"));

    public void Stop() => Link.Order("D,0,0");

    /// <summary>
    /// The protocol has no checksum. A count that no wheel could reach is asked for again, and believed if it stays.
    /// </summary>
    public WheelCounts ReadCounts()
    {
        var (last, doubted) = (_lastRead, _lastRead);
        var reply = Link.Ask("H", 2, values =>
        {
            var reading = _lastRead = (new WheelCounts(values[0], values[1]), _clock!.Now);
            var isBelieved = CouldFollow(last, reading.Value) || CouldFollow(doubted, reading.Value);
            doubted = reading;
            return isBelieved;
        });
        return new(reply[0], reply[1]);
    }

    public IReadOnlyList<int> ReadProximity() =>
        Link.Ask("N", KoalaFacts.Sensors.Count, values =>
            Array.TrueForAll(values, value => value is >= 0 and <= KoalaFacts.Nearest + 1));

    public void Begin(Drivetrain drivetrain) => (_drivetrain, _before, _pose) = (drivetrain, null, default);

    public Pose? Update(double time, WheelCounts counts)
    {
        var (wheels, before) = (_drivetrain ??= Drivetrain, _before ?? counts);
        var left = wheels.TicksBetween(before.Left, counts.Left) * wheels.LeftTick;
        var right = wheels.TicksBetween(before.Right, counts.Right) * wheels.RightTick;
        _before = counts;
        return _pose = KoalaKinematics.FollowArc(_pose, (left + right) / 2, (right - left) / wheels.Track) with { Time = time };
    }

    private static int Units(double speed) => double.IsNaN(speed)
        ? throw new ArgumentOutOfRangeException(nameof(speed), "A wheel's speed is NaN.")
        : (int)Math.Clamp(
            Math.Round(speed / (KoalaFacts.Pulse * KoalaFacts.PulsesPerSecond)), -KoalaFacts.TopSpeed, KoalaFacts.TopSpeed);

    private bool CouldFollow((WheelCounts Counts, TimeSpan Time)? earlier, (WheelCounts Counts, TimeSpan Time) later)
    {
        if (earlier is not var (counts, time))
        {
            return true;
        }

        // The earlier counts may have been on their way for as long as a reply is waited for.
        var most = KoalaFacts.TopSpeed * KoalaFacts.PulsesPerSecond * ((later.Time - time).TotalSeconds + Patience);
        var wheels = Drivetrain;
        return Math.Abs(wheels.TicksBetween(counts.Left, later.Counts.Left)) <= most
            && Math.Abs(wheels.TicksBetween(counts.Right, later.Counts.Right)) <= most;
    }
}
