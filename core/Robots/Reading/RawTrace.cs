using PiHarness.Robots.Bags;
using PiHarness.Robots.Sessions;

namespace PiHarness.Robots.Reading;

/// <summary>A recording's signals, and a list of all that it holds besides.</summary>
internal sealed class RawTrace(string path, RobotProfile profile, CancellationToken cancellation)
{
    /// <summary>Three years. A clock that reads more has not started with the recording.</summary>
    private const double EpochSeconds = 1e8;

    private readonly SortedDictionary<SignalKind, RawSignal> _signals = [];
    private readonly List<TraceSignal> _unread = [];
    private long? _origin;

    public string Path => path;

    public RobotProfile Profile => profile;

    public CancellationToken Cancellation => cancellation;

    public Findings Findings { get; } = new();

    public Kinematics Kinematics { get; set; } = new(profile);

    /// <summary>What the readings of <see cref="SignalKind.Wheels"/> are.</summary>
    public WheelReading WheelReading { get; set; }

    /// <summary>For one of the unit in which the file keeps the wheels.</summary>
    public double TicksPerUnit { get; set; } = 1;

    /// <summary>For how many seconds a command is sure to hold. A robot under ROS stops when none comes.</summary>
    public double CommandsHold { get; set; } = 0.55;

    public bool IsSimulated { get; set; }

    /// <summary>The seconds that <see cref="Seconds(long)"/> takes from the file's times.</summary>
    public double Origin => (_origin ?? 0) / 1e9;

    /// <summary>Where the times come from, in words.</summary>
    public List<string> Times { get; } = [];

    public IEnumerable<TraceSignal> Listed => _signals.Values.Select(signal => signal.Listed).Concat(_unread)
        .Prepend(new(string.Join("; ", Times.Distinct()), "the time", "", ["itself"], null));

    /// <summary>The signal that tells how the robot thinks it moved, if there is one.</summary>
    public RawSignal? Leading => _signals.Values.FirstOrDefault(signal => signal.Kind <= SignalKind.Twist);

    public RawSignal? this[SignalKind kind] => _signals.GetValueOrDefault(kind);

    /// <param name="truthPath">Another recording, to take the ground truth from.</param>
    public static RawTrace Read(string path, string? truthPath, RobotProfile profile, CancellationToken cancellation)
    {
        var trace = new RawTrace(path, profile, cancellation);
        trace.Fill(truthOnly: false);
        if (truthPath is not null)
        {
            var other = new RawTrace(truthPath, profile, cancellation) { _origin = trace._origin };
            other.Fill(truthOnly: true);
            trace.TakeTruthOf(other);
        }

        return trace;
    }

    /// <summary>An earlier signal of its kind gives way to it. One without samples is only listed.</summary>
    public void Add(RawSignal signal)
    {
        if (signal.Samples.Count == 0)
        {
            Skip(signal.Source, "it is empty");
            return;
        }

        if (this[signal.Kind] is { } earlier)
        {
            Skip(earlier.Source, $"{signal.Source} is taken as {signal.Name}");
        }

        signal.Origin = Origin;
        _signals[signal.Kind] = signal;
    }

    public void Skip(string source, string why) => _unread.Add(new(source, null, "", [], why));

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
        if (_origin is null && double.IsFinite(seconds) && seconds != 0)
        {
            _origin = seconds is > EpochSeconds and < long.MaxValue / 1e9 ? (long)seconds * 1_000_000_000 : 0;
        }

        return seconds - Origin;
    }

    private void TakeTruthOf(RawTrace other)
    {
        var file = System.IO.Path.GetFileName(System.IO.Path.TrimEndingDirectorySeparator(other.Path));
        var truth = other[SignalKind.Truth] ?? other[SignalKind.Compass] ?? throw new Place(other.Path)
            .Error("there are no poses in this file. See what it holds with 'piharness trace inspect'.");
        Findings.Add(other.Findings);
        Times.AddRange(other.Times.Select(time => $"{time} of {file}"));
        Add(truth with { Source = $"{truth.Source} of {file}", RowName = $"{file}'s {truth.RowName}" });
        _unread.AddRange(other._unread.Select(signal => signal with { Source = $"{signal.Source} of {file}" }));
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
