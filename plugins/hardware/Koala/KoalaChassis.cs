namespace PiHarness.Plugins.Hardware.Koala;

/// <summary>What really becomes of a simulated Koala as its motors turn.</summary>
internal sealed class KoalaChassis(SimulatedKoala robot, RandomSource random)
{
    /// <summary>To the front corners, in metres. For collisions the robot is a disc.</summary>
    private const double Radius = 0.19;

    /// <summary>Where one arc will not do, in seconds: near obstacles, or when the wheels may stop at different times.</summary>
    private const double ShortStep = 0.05;

    private double _time;
    private bool _isFaulty;

    public KoalaMotor Left { get; } = new(robot.CounterStart);

    public KoalaMotor Right { get; } = new(robot.CounterStart);

    public List<Obstacle> Obstacles { get; } = [];

    public Pose Pose { get; private set; }

    public bool Collided { get; private set; }

    public void RunUntil(double time)
    {
        if (!_isFaulty && time >= robot.FaultTime)
        {
            Roll(robot.FaultTime);
            _isFaulty = true;
            if (robot.Fault == KoalaFault.CounterReset)
            {
                (Left.Count, Right.Count) = (0, 0);
            }
        }

        Roll(time);
        Pose = Pose with { Time = time };
    }

    /// <summary>It falls in a straight line from contact to the end of the range. The real curve is not known.</summary>
    public int Proximity(InfraRed sensor)
    {
        var nearest = sensor.Range;
        foreach (var obstacle in Obstacles)
        {
            var (ahead, aside) = Seen(obstacle.X - Pose.X, obstacle.Y - Pose.Y, Pose.Heading);
            if (Length(ahead - sensor.X, aside - sensor.Y) < sensor.Range + obstacle.Radius)
            {
                (ahead, aside) = Seen(ahead - sensor.X, aside - sensor.Y, sensor.Degrees * Degree);
                var halfChord = Sqrt(obstacle.Radius * obstacle.Radius - aside * aside);
                nearest = ahead + halfChord > 0 ? Math.Clamp(ahead - halfChord, 0, nearest) : nearest;
            }
        }

        return (int)Math.Round(KoalaFacts.Nearest * (1 - nearest / sensor.Range));
    }

    private static (double Ahead, double Aside) Seen(double x, double y, double heading)
    {
        var (sin, cos) = SinCos(heading);
        return (x * cos + y * sin, y * cos - x * sin);
    }

    private void Roll(double until)
    {
        while (_time < until)
        {
            var isMoving = Left.Speed != 0 || Right.Speed != 0;
            var end = isMoving && (Obstacles.Count > 0 || Left.Target is not null) ? Math.Min(until, _time + ShortStep) : until;
            if (isMoving)
            {
                var (left, right) = (Left.Turn(end - _time), Right.Turn(end - _time));
                Count(left, right);
                Move(left * KoalaFacts.Pulse * robot.WheelScale, right * KoalaFacts.Pulse * robot.WheelScale);
            }

            _time = end;
        }
    }

    private void Count(double left, double right)
    {
        (left, right) = (_isFaulty ? robot.Fault : KoalaFault.None) switch
        {
            KoalaFault.SwappedWheels => (right, left),
            KoalaFault.ReversedWheel => (-left, right),
            KoalaFault.StuckSensor => (0, right),
            _ => (left, right),
        };
        Left.Add(left);
        Right.Add(right);
    }

    private void Move(double left, double right)
    {
        // 2007, §3.2: it overshot left turns and undershot right ones, so either way the error is anticlockwise.
        var bias = Abs(right - left) / robot.Track * robot.Bias / 360;
        (left, right) = (Slipped(left), Slipped(right));
        var next = KoalaKinematics.FollowArc(Pose, (left + right) / 2, (right - left) / robot.Track + bias);
        foreach (var obstacle in Obstacles)
        {
            var distance = Length(obstacle.X - next.X, obstacle.Y - next.Y);
            if (distance < Radius + obstacle.Radius && distance < Length(obstacle.X - Pose.X, obstacle.Y - Pose.Y))
            {
                (Collided, next) = (true, Pose with { Heading = next.Heading });
            }
        }

        Pose = next;
    }

    /// <summary>The variance grows with the travel, so it does not matter into how many steps that is cut.</summary>
    private double Slipped(double travel) =>
        robot.Slip > 0 ? travel + robot.Slip * Sqrt(Abs(travel)) * random.Gaussian() : travel;
}
