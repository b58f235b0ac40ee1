using PiHarness.Robots.Bags;
using PiHarness.Robots.Sessions;

namespace PiHarness.Robots.Reading;

/// <summary>A recording's signals, in the order in which they were written, with nothing mended.</summary>
internal sealed class RawTrace(string path, RobotProfile profile, CancellationToken cancellation)
{
    /// <summary>Three years. A clock that reads more has not started with the recording.</summary>
    private const double EpochSeconds = 1e8;

    private long? _origin;

    public string Path => path;

    public RobotProfile Profile => profile;

    public CancellationToken Cancellation => cancellation;

    public Findings Findings { get; } = new();

    /// <summary>In ticks.</summary>
    public Spool<Wheels> Wheels { get; } = new();

    public WheelReading WheelReading { get; set; }

    public Spool<Pose> Truth { get; private set; } = new();

    /// <summary>What the robot's own driver made of the wheels.</summary>
    public Spool<Pose> Odometry { get; } = new();

    /// <summary>A gyro's rate stands in the place of the heading.</summary>
    public Spool<Pose> TurnRates { get; } = new();

    public bool IsSimulated { get; set; }

    /// <param name="truthPath">Another recording, to take the ground truth from.</param>
    public static RawTrace Read(string path, string? truthPath, RobotProfile profile, CancellationToken cancellation)
    {
        var trace = new RawTrace(path, profile, cancellation);
        trace.Fill(truthOnly: false);
        if (truthPath is not null)
        {
            var other = new RawTrace(truthPath, profile, cancellation) { _origin = trace._origin };
            other.Fill(truthOnly: true);
            trace.Findings.Add(other.Findings);
            trace.Truth = other.Truth.Count > 0
                ? other.Truth
                : throw new Place(truthPath)
                    .Error("there are no poses in this file. See what it holds with 'piharness trace inspect'.");
        }

        return trace;
    }

    /// <summary>
    /// The file's own time, except that Unix time counts from the first sample. A double would blur it by 240 ns.
    /// </summary>
    public double Seconds(long nanoseconds)
    {
        _origin ??= nanoseconds > EpochSeconds * 1e9 ? nanoseconds : 0;
        return (nanoseconds - _origin.Value) / 1e9;
    }

    public double Seconds(double seconds)
    {
        if (_origin is null && double.IsFinite(seconds))
        {
            _origin = seconds is > EpochSeconds and < long.MaxValue / 1e9 ? (long)seconds * 1_000_000_000 : 0;
        }

        return seconds - (_origin ?? 0) / 1e9;
    }

    /// <summary>An angle that came from whole ticks gives them back.</summary>
    public double Ticks(double radians)
    {
        var ticks = radians * profile.Resolution / Math.Tau;
        return Math.Abs(ticks - Math.Round(ticks)) < 1e-5 ? Math.Round(ticks) : ticks;
    }

    private void Fill(bool truthOnly)
    {
        if (Bag.IsOne(path))
        {
            new BagTrace(this, truthOnly).Read();
        }
        else if (SessionFile.IsOne(path))
        {
            SessionTrace.Read(this);
        }
        else
        {
            new TableTrace(this, truthOnly).Read();
        }
    }
}
