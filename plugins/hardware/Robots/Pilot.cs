namespace PiHarness.Plugins.Hardware.Robots;

/// <summary>A turn on the spot, in radians, and then a straight run, in metres.</summary>
internal readonly record struct Stride(double Turn, double Length);

/// <summary>Drives one robot through one trial.</summary>
internal sealed class Pilot
{
    /// <summary>A shorter move is made more slowly, since a line's delays would swamp it. In seconds.</summary>
    private const double ShortestMove = 0.1;

    private readonly Robot _robot;
    private readonly double _speed;
    private readonly Avoidance? _avoidance;

    public Pilot(Robot robot, double speed, int? avoidAbove)
    {
        (_robot, _speed) = (robot, speed);
        _avoidance = avoidAbove is { } threshold ? new(robot.Driver.ProximityAngles, threshold) : null;
        Locate();
    }

    /// <summary>By the driver's odometry.</summary>
    public Pose Believed { get; private set; }

    public GroundTruth? Truth => _robot.Emulator?.Observe(_robot.Clock.Now);

    public int ObstaclesPlaced { get; private set; }

    /// <summary>In a real arena, that is for the experimenter to do.</summary>
    public void Place(Obstacle obstacle)
    {
        _robot.Emulator?.Place(obstacle);
        ObstaclesPlaced++;
    }

    /// <returns>What to do in place of the wanted stride, if anything is in its way.</returns>
    public Stride? Detour(Stride wanted, double sharpestTurn) =>
        _avoidance?.Overrule(wanted, sharpestTurn, _robot.Driver.ReadProximity());

    /// <returns>How far the wheels say that it went.</returns>
    public double Make(Stride stride)
    {
        var (start, arc) = (Believed, stride.Turn * _robot.Driver.Drivetrain.Track / 2);
        Roll(-arc, arc);
        Roll(stride.Length, stride.Length);
        return Length(Believed.X - start.X, Believed.Y - start.Y);
    }

    private void Roll(double left, double right)
    {
        if (!double.IsFinite(right))
        {
            throw new InvalidOperationException("The controller asks for a move that is not a number.");
        }

        if (right == 0)
        {
            return;
        }

        var seconds = Math.Max(Abs(right) / _speed, ShortestMove);
        _robot.Moving(() =>
        {
            var end = _robot.Clock.Now + TimeSpan.FromSeconds(seconds);
            _robot.Driver.Drive(left / seconds, right / seconds);
            _robot.Clock.Wait(end - _robot.Clock.Now);
        });
        Locate();
    }

    private void Locate() =>
        Believed = _robot.Driver.Update(_robot.Clock.Now.TotalSeconds, _robot.Driver.ReadCounts()) ?? Believed;
}
