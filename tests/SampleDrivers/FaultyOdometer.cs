using PiHarness;

namespace MyRobot;

public enum Fault
{
    None,
    Euler,
    SinglePrecision,
    SwappedWheels,
    ReversedWheel,
    WheelScale,
    TrackWidth,
    NoUnwrapping,
    LowByte,
    ForwardWrapOnly,
    NoBaseline,
    SkippedPoses,
    LostTravel,
    StampGoesBack,
    StuckWheel,
    LatePoses,
    LateStamps,
    Millimetres,
    Degrees,
    Milliseconds,
    SineForCosine,
    DividesByZero,
    Throws,
}

[Plugin("faulty", "An odometer with one deliberate fault")]
public sealed class FaultyOdometer : IOdometer
{
    private readonly Queue<Pose> _delayed = [];
    private Drivetrain _wheels = null!;
    private WheelCounts? _before;
    private Pose _pose;
    private int _readings;

    [Parameter("What is wrong with it")]
    public Fault Fault { get; init; }

    public void Begin(Drivetrain drivetrain)
    {
        (_wheels, _before, _pose, _readings) = (drivetrain, Fault == Fault.NoBaseline ? default(WheelCounts) : null, default, 0);
        _delayed.Clear();
    }

    public Pose? Update(double time, WheelCounts counts)
    {
        var before = _before ?? counts;
        var (left, right) =
            Misread(Ticks(before.Left, counts.Left) * _wheels.LeftTick, Ticks(before.Right, counts.Right) * _wheels.RightTick);
        var (length, turn) = ((left + right) / 2, (right - left) / _wheels.Track / (Fault == Fault.TrackWidth ? 1.01 : 1));
        var (sin, cos) = Math.SinCos(_pose.Heading + (Fault == Fault.Euler ? 0 : turn / 2));
        (sin, cos) = Fault == Fault.SineForCosine ? (cos, sin) : (sin, cos);
        length *= Fault == Fault.DividesByZero ? Math.Sin(turn / 2) / (turn / 2) : 1;
        _pose = new(time, _pose.X + length * cos, _pose.Y + length * sin, _pose.Heading + turn);
        _pose = Fault == Fault.SinglePrecision ? new(time, (float)_pose.X, (float)_pose.Y, (float)_pose.Heading) : _pose;
        (_before, _readings) = (counts, _readings + 1);
        _delayed.Enqueue(_pose);
        return Misreport(_pose);
    }

    private long Ticks(long earlier, long later) => Fault switch
    {
        Fault.NoUnwrapping => later - earlier,
        Fault.ForwardWrapOnly when later > earlier => later - earlier,
        Fault.LowByte => (later & 0xFF) - (earlier & 0xFF),
        _ => _wheels.TicksBetween(earlier, later),
    };

    private (double Left, double Right) Misread(double left, double right) => Fault switch
    {
        Fault.SwappedWheels => (right, left),
        Fault.ReversedWheel => (left, -right),
        Fault.WheelScale => (1.01 * left, 1.01 * right),
        Fault.LostTravel when _readings % 50 == 49 => (0, 0),
        Fault.StuckWheel when _readings > 100 => (0, right),
        _ => (left, right),
    };

    private Pose? Misreport(Pose pose) => Fault switch
    {
        Fault.SkippedPoses when _readings % 50 == 0 => null,
        Fault.StampGoesBack when _readings == 50 => pose with { Time = pose.Time - 1 },
        Fault.LatePoses => (_delayed.Count > 2 ? _delayed.Dequeue() : default) with { Time = pose.Time },
        Fault.LateStamps => pose with { Time = pose.Time + 0.2 },
        Fault.Millimetres => pose with { X = 1000 * pose.X, Y = 1000 * pose.Y },
        Fault.Degrees => pose with { Heading = pose.Heading / Maths.Degree },
        Fault.Milliseconds => pose with { Time = 1000 * pose.Time },
        Fault.Throws => throw new InvalidOperationException("A bug."),
        _ => pose,
    };
}
