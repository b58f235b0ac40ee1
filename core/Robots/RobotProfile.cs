using PiHarness.Engine;

namespace PiHarness.Robots;

public enum Side
{
    Neither,
    Left,
    Right,
}

public enum WheelReading
{
    Counts,
    Increments,
    Speeds,
}

public enum Rotation
{
    Anticlockwise,
    Clockwise,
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

    public static IReadOnlyList<string> TopicKeys { get; } = ["wheels", "truth", "odometry", "imu", "compass", "commands"];

    public string Name { get; init; } = "";

    /// <summary>The keys as they were written and set, from which a corrected profile is made.</summary>
    public Mapping Written { get; init; } = new(default, []);

    [Parameter("How the wheels move the robot: differential, skid, mecanum, ackermann, or a hardware plugin of your own")]
    public Scalar Drive { get; init; } = new(new("drive"), "differential");

    /// <summary>The plugin that <see cref="Drive"/> names.</summary>
    public Named<IDrive> DrivePlugin { get; init; } = null!;

    [Parameter("The distance between the left and the right wheels, in metres", Min = 1e-4, Max = 1e4)]
    public required double Track { get; init; }

    [Parameter("The distance between the axles, in metres", Min = 1e-4, Max = 1e4)]
    public double? Wheelbase { get; init; }

    [Parameter("The mean of the wheels' diameters, in metres", Min = 1e-5, Max = 1e4)]
    public required double WheelDiameter { get; init; }

    [Parameter("The right wheel's diameter over the left's", Min = 0.01, Max = 100)]
    public double WheelRatio { get; init; } = 1;

    [Parameter("What the steering reads when the robot goes straight, in degrees", Min = -90, Max = 90)]
    public double SteeringZero { get; init; }

    [Parameter("Encoder ticks for one turn of a wheel", Min = 1e-3, Max = 1e12)]
    public double? TicksPerTurn { get; init; }

    [Parameter("The width of the running counters, which wrap round", Min = 4, Max = 52)]
    public int? CounterBits { get; init; }

    [Parameter("The number at which they wrap round, if it is no power of two, in their own unit", Min = 1e-3, Max = 1e15)]
    public double? CounterWrap { get; init; }

    [Parameter("The joints whose readings run backwards, as a mirrored motor's do")]
    public IReadOnlyList<string> Reversed { get; init; } = [];

    [Parameter("No wheel is ever faster, in metres per second", Min = 1e-6, Max = 1e6)]
    public double TopSpeed { get; init; } = 10;

    [Parameter("How often the wheels should be read, in hertz", Min = 1e-3, Max = 1e6)]
    public double? Rate { get; init; }

    [Parameter("Seconds to take from the wheels' times, for a known delay", Min = -1e10, Max = 1e10)]
    public double Latency { get; init; }

    [Parameter(
        "Where the tracked marker sits on the robot: metres forward, metres left, degrees anticlockwise", Min = -360, Max = 360)]
    public IReadOnlyList<double> Marker { get; init; } = [0, 0, 0];

    [Parameter("The IMU's axis that points up: z, -z, x, -x, y or -y, or three numbers for a direction")]
    public IReadOnlyList<Scalar> ImuUp { get; init; } = [];

    [Parameter("The factor that turns the gyro's readings into radians in a second", Min = -1e6, Max = 1e6)]
    public double GyroScale { get; init; } = 1;

    [Parameter("What the gyro reads about the upward axis at rest, in degrees in a second", Min = -1e3, Max = 1e3)]
    public double GyroBias { get; init; }

    [Parameter("Which way a compass's heading grows")]
    public Rotation Compass { get; init; }

    [Parameter("Whether the wheels' readings run on, give the change since the reading before, or are speeds")]
    public WheelReading Wheels { get; init; }

    [Parameter("The unit of the wheels' readings, unless a header names one: radians in a JointState, and else ticks")]
    public WheelUnit? WheelUnit { get; init; }

    [Parameter("The unit of a table's times, unless its header names one")]
    public TimeUnit TimeUnit { get; init; }

    [Parameter("The unit of positions, unless a header names one")]
    public LengthUnit LengthUnit { get; init; }

    [Parameter("The unit of a table's headings and turn rates, unless its header names one")]
    public AngleUnit AngleUnit { get; init; }

    [Parameter("The title of each column, where it is not a usual one")]
    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    [Parameter("The columns of a table without a header, from the left")]
    public IReadOnlyList<string> Order { get; init; } = [];

    [Parameter("For a log whose rows start with a word for their kind: the further columns of each kind, from the left")]
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Rows { get; init; } =
        new Dictionary<string, IReadOnlyList<string>>();

    [Parameter("The topic of the wheels, truth, odometry, imu, compass and commands, where its type does not tell; or 'none'")]
    public IReadOnlyDictionary<string, string> Topics { get; init; } = new Dictionary<string, string>();

    [Parameter("The name of each joint in a JointState, where its words do not tell")]
    public IReadOnlyDictionary<string, string> Joints { get; init; } = new Dictionary<string, string>();

    [Parameter("Single numbers in messages of any type, each as /topic.field, under the names that columns have")]
    public IReadOnlyDictionary<string, string> Fields { get; init; } = new Dictionary<string, string>();

    [Parameter("The text of a type's .msg file, for a bag that does not carry it")]
    public IReadOnlyDictionary<string, string> Definitions { get; init; } = new Dictionary<string, string>();

    public double LeftDiameter => 2 * WheelDiameter / (1 + WheelRatio);

    public double RightDiameter => LeftDiameter * WheelRatio;

    /// <summary>Wheel angles need no ticks, so without any they are counted in steps too fine to matter.</summary>
    internal double Resolution => TicksPerTurn ?? 1 << 20;

    internal Drivetrain Drivetrain =>
        new(Track, Math.PI * LeftDiameter / Resolution, Math.PI * RightDiameter / Resolution, CounterBits ?? 32);

    internal double Metres => LengthUnit switch { LengthUnit.Mm => 1e-3, LengthUnit.Cm => 1e-2, _ => 1 };

    /// <summary>Where the tracked marker is, as seen from the middle of the axle.</summary>
    internal Pose MarkerPose => new(0, Marker[0], Marker[1], Marker[2] * Maths.Degree);

    internal double DiameterOn(Side side) =>
        side switch { Side.Left => LeftDiameter, Side.Right => RightDiameter, _ => WheelDiameter };
}
