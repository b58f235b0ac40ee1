namespace PiHarness.Robots.Tests.Simulation;

/// <summary>One instant of a simulated drive.</summary>
/// <param name="Joints">How far each wheel has rolled, in metres, and then each steering angle.</param>
internal sealed record Instant(double Time, Pose Pose, Motion Rates, Motion Command, double[] Joints);

/// <summary>
/// A robot of random size, with the errors of calibration that any robot has, on a random route. Its geometry is worked out
/// from where its wheels stand, and shares no code with the drives.
/// </summary>
internal sealed class SimulatedRobot
{
    public const double Step = 0.002;

    private readonly RandomSource _random;

    public SimulatedRobot(string drive, RandomSource random)
    {
        (Drive, _random) = (drive, random);
        Track = random.Uniform(0.15, 0.8);
        Wheelbase = Track * (drive == "ackermann" ? random.Uniform(1.2, 1.8) : random.Uniform(0.7, 1.3));
        (Diameter, TicksPerTurn) = (Track * random.Uniform(0.25, 0.5), random.Pick([360, 1024, 4096]));
        Names = drive switch
        {
            "differential" => ["left_wheel_joint", "right_wheel_joint"],
            "ackermann" => ["rear_left_wheel", "rear_right_wheel", "front_left_steer", "front_right_steer"],
            _ => random.Pick<string[]>(
                [["front_left", "front_right", "back_left", "back_right"], ["wheel_fl", "wheel_fr", "wheel_rl", "wheel_rr"]]),
        };
        var size = Off(0.015);
        WheelErrors = [.. Enumerable.Range(0, Wheels).Select(_ => size * Off(0.008))];
        Path = [.. Driven(Track * Off(0.02), Wheelbase * Off(0.02))];
    }

    public string Drive { get; }

    /// <summary>As its profile has it.</summary>
    public double Track { get; }

    public double Wheelbase { get; }

    public double Diameter { get; }

    public int TicksPerTurn { get; }

    public string[] Names { get; }

    public int Wheels => Drive is "differential" or "ackermann" ? 2 : 4;

    /// <summary>Each wheel's real size over the profile's.</summary>
    public double[] WheelErrors { get; }

    public List<Instant> Path { get; }

    /// <summary>What a driver makes of the wheels' travel, and of the steering.</summary>
    public Motion Odometry(double[] joints, double track, double wheelbase)
    {
        var (left, right) = Wheels == 2 ? (joints[0], joints[1]) : ((joints[0] + joints[2]) / 2, (joints[1] + joints[3]) / 2);
        var forward = (left + right) / 2;
        double Curvature(double angle, int side) => Math.Tan(angle) / (wheelbase + side * track / 2 * Math.Tan(angle));
        return Drive switch
        {
            "ackermann" => new(forward, 0, forward * (Curvature(joints[2], 1) + Curvature(joints[3], -1)) / 2),
            "mecanum" => new(forward, (joints[1] + joints[2] - joints[0] - joints[3]) / 4, (right - left) / (track + wheelbase)),
            _ => new(forward, 0, (right - left) / track),
        };
    }

    private double Off(double share) => 1 + _random.Uniform(-share, share);

    private List<(double Seconds, Motion Command)> Route()
    {
        var (speed, spin) = (Track * _random.Uniform(0.8, 2.5), _random.Uniform(0.5, 1.2));
        var steer = speed / Wheelbase * _random.Uniform(0.35, 0.55);
        Motion[] legs = Drive == "ackermann"
            ? [new(speed, 0, 0), new(speed, 0, steer), new(speed, 0, steer), new(speed, 0, -steer), new(speed, 0, 0),
                new(-speed / 2, 0, 0),
                new(-speed / 2, 0, steer / 2), new(speed, 0, -steer / 2)]
            : [new(speed, 0, 0), new(0, 0, spin), new(0, 0, -spin), new(speed, 0, spin / 2), new(speed / 2, 0, spin),
                new(speed, 0, 0),
                new(-speed / 2, 0, 0),
                .. Drive == "mecanum" ? new Motion[] { new(0, speed, 0), new(speed / 2, -speed / 2, 0) } : []];
        return legs.OrderBy(_ => _random.Uniform(0, 1)).Select(leg => (_random.Uniform(2, 4), leg)).Prepend((1.2, default))
            .Append((1.5, default)).ToList();
    }

    private IEnumerable<Instant> Driven(double track, double wheelbase)
    {
        var (pose, rates, rolled) = (default(Pose), default(Motion), new double[Names.Length]);
        var (zero, curvature) = (_random.Uniform(-0.01, 0.01), 0.0);
        foreach (var (seconds, command) in Route())
        {
            // Wheels that skid, and rollers, grip a little differently on each leg.
            var grip = Drive is "skid" or "mecanum" ? Off(0.025) : 1;
            for (var left = seconds; left > 0; left -= Step)
            {
                double Eased(double now, double wanted) =>
                    Math.Abs(wanted - now) < 1e-3 ? wanted : now + (wanted - now) * Step / 0.12;
                curvature = command.Forward == 0 ? curvature : Eased(curvature, command.Turn / command.Forward);
                var forward = Eased(rates.Forward, command.Forward);
                rates = new(forward, Eased(rates.Sideways, command.Sideways),
                    Drive == "ackermann" ? forward * curvature : Eased(rates.Turn, command.Turn));
                var (sin, cos) = Math.SinCos(pose.Heading + rates.Turn * Step / 2);
                pose = new(pose.Time + Step, pose.X + Step * (rates.Forward * cos - rates.Sideways * sin),
                    pose.Y + Step * (rates.Forward * sin + rates.Sideways * cos), pose.Heading + Step * rates.Turn);
                for (var joint = 0; joint < Names.Length; joint++)
                {
                    // The velocity of the chassis at this wheel's corner. A roller passes on its share across.
                    var (x, y) = ((joint < 2 ? 1 : -1) * wheelbase / 2, (joint % 2 == 0 ? 1 : -1) * track / 2);
                    var (along, across) = (rates.Forward - grip * rates.Turn * y, rates.Sideways * grip + grip * rates.Turn * x);
                    rolled[joint] = joint >= Wheels
                        ? Math.Atan(wheelbase * curvature / (1 - curvature * y)) + zero
                        : rolled[joint] + Step * (along - (Drive == "mecanum" ? Math.Sign(x * y) * across : 0));
                }

                yield return new(pose.Time, pose, rates, command, [.. rolled]);
            }
        }
    }
}
