namespace PiHarness.Robots;

/// <summary>A signal of a recording, as a profile names its column.</summary>
public enum Role
{
    Time,
    Left,
    Right,
    X,
    Y,
    Heading,
    OdomX,
    OdomY,
    OdomHeading,
    TurnRate,

    /// <summary>A column that is not read.</summary>
    Skip,
}

public enum WheelReading
{
    Counts,
    Increments,
}

public enum WheelUnit
{
    Ticks,
    Rad,
    Deg,
    M,
}

public enum TimeUnit
{
    S,
    Ms,
    Us,
    Ns,
}

public enum LengthUnit
{
    M,
    Cm,
    Mm,
}

public enum AngleUnit
{
    Rad,
    Deg,
}

/// <summary>A robot's dimensions, and where its recordings keep what.</summary>
public sealed record RobotProfile
{
    public const int FormatVersion = 1;

    public static IReadOnlyList<string> TopicKeys { get; } = ["wheels", "truth", "odometry", "imu"];

    public string Name { get; init; } = "";

    /// <summary>The keys as they were written and set, from which a corrected profile is made.</summary>
    public Mapping Written { get; init; } = new(default, []);

    [Parameter("The distance between the wheels, in metres", Min = 1e-4, Max = 1e4)]
    public required double Track { get; init; }

    [Parameter("The mean of the two wheels' diameters, in metres", Min = 1e-5, Max = 1e4)]
    public required double WheelDiameter { get; init; }

    [Parameter("The right wheel's diameter over the left's", Min = 0.01, Max = 100)]
    public double WheelRatio { get; init; } = 1;

    [Parameter("Encoder ticks for one turn of a wheel", Min = 1e-3, Max = 1e12)]
    public double? TicksPerTurn { get; init; }

    [Parameter("The width of the running counters, which wrap round", Min = 4, Max = 52)]
    public int? CounterBits { get; init; }

    [Parameter("No wheel is ever faster, in metres per second", Min = 1e-6, Max = 1e6)]
    public double TopSpeed { get; init; } = 10;

    [Parameter("How often the wheels should be read, in hertz", Min = 1e-3, Max = 1e6)]
    public double? Rate { get; init; }

    [Parameter("Seconds to take from the wheels' times, for a known delay", Min = -1e10, Max = 1e10)]
    public double Latency { get; init; }

    [Parameter(
        "Where the tracked marker sits on the robot: metres forward, metres left, degrees anticlockwise", Min = -360, Max = 360)]
    public IReadOnlyList<double> Marker { get; init; } = [0, 0, 0];

    [Parameter("Whether a table's wheel columns run on, or give the change since the row before")]
    public WheelReading Wheels { get; init; }

    [Parameter("The unit of a table's wheel columns")]
    public WheelUnit WheelUnit { get; init; }

    [Parameter("The unit of a table's times, unless its header names one")]
    public TimeUnit TimeUnit { get; init; }

    [Parameter("The unit of positions, unless a header names one")]
    public LengthUnit LengthUnit { get; init; }

    [Parameter("The unit of a table's headings and turn rates, unless its header names one")]
    public AngleUnit AngleUnit { get; init; }

    [Parameter("The title of each column, where it is not a usual one")]
    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    [Parameter("The columns of a table without a header, from the left")]
    public IReadOnlyList<Role> Order { get; init; } = [];

    [Parameter("The topic of the wheels, truth, odometry and imu, where a bag has several of the type; or 'none'")]
    public IReadOnlyDictionary<string, string> Topics { get; init; } = new Dictionary<string, string>();

    [Parameter("The left and right joints, where their names do not tell")]
    public IReadOnlyDictionary<string, string> Joints { get; init; } = new Dictionary<string, string>();

    public double LeftDiameter => 2 * WheelDiameter / (1 + WheelRatio);

    public double RightDiameter => LeftDiameter * WheelRatio;

    /// <summary>Wheel angles need no ticks, so without any they are counted in steps too fine to matter.</summary>
    internal double Resolution => TicksPerTurn ?? 1 << 20;

    internal Drivetrain Drivetrain =>
        new(Track, Math.PI * LeftDiameter / Resolution, Math.PI * RightDiameter / Resolution, CounterBits ?? 32);

    internal double Metres => LengthUnit switch { LengthUnit.Mm => 1e-3, LengthUnit.Cm => 1e-2, _ => 1 };
}
