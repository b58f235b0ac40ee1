using PiHarness.Robots.Tests.Reading;

namespace PiHarness.Robots.Tests.Simulation;

internal enum Witness
{
    Poses,
    Positions,

    /// <summary>No tracker, so only the IMU shows the world.</summary>
    None,
}

/// <summary>Records a simulated robot, with noise, jitter and lost samples. Each hook is where a fault can be put in.</summary>
internal sealed record SimulatedBag(SimulatedRobot Robot, int Seed)
{
    public Witness Witness { get; init; }

    /// <summary>From a time and the joints' readings in radians to what is sent.</summary>
    public Func<double, double[], double[]> Joints { get; init; } = (_, joints) => joints;

    /// <summary>What the profile and the driver take the chassis to be, over its nominal size.</summary>
    public (double Track, double Wheelbase) Chassis { get; init; } = (1, 1);

    public Func<Motion, Motion> Driver { get; init; } = step => step;

    /// <summary>From the driver's heading and its twist to what is sent.</summary>
    public Func<double, Motion, Motion> Twist { get; init; } = (_, twist) => twist;

    public double Velocities { get; init; } = 1;

    public Func<Motion, Motion> Command { get; init; } = command => command;

    /// <summary>From the true turn rate to the three that are sent.</summary>
    public Func<double, double[]> Gyro { get; init; } = rate => [0, 0, rate];

    public Func<double, double[]> Orientation { get; init; } = Ros.Quaternion;

    /// <summary>From the time at which the wheels and the odometry are read to their stamp. NaN loses the message.</summary>
    public Func<double, double> Stamp { get; init; } = time => time;

    public Func<List<Message>, IEnumerable<Message>> Messages { get; init; } = messages => messages;

    public RobotProfile Profile => LoadProfile("koala", [
        "topSpeed=10", "counterBits=52",
        $"drive={Robot.Drive}", .. new (string Key, double Value)[]
        {
            ("track", Robot.Track * Chassis.Track), ("wheelDiameter", Robot.Diameter), ("ticksPerTurn", Robot.TicksPerTurn),
            ("wheelbase", Robot.Wheelbase * Chassis.Wheelbase),
        }.Take(Robot.Drive == "differential" ? 3 : 4).Select(set => FormattableString.Invariant($"{set.Key}={set.Value}"))]);

    public TraceResult Validate()
    {
        var random = StreamKey.FromSeed(Seed).Open();
        var commands = Sampled(random, 20).Select(now => Ros.Two.Command(now.Time, Command(now.Command)));
        List<Message> all = [.. Wheels(random), .. Truth(random), .. Imu(random), .. commands];
        return Traces.Validate(Mcap.Of([.. Messages(all)], hasCrc: false, perChunk: 2000), Profile);
    }

    /// <summary>Each sample comes up to a sixth of an interval early or late, and up to 3% are lost.</summary>
    private List<Instant> Sampled(RandomSource random, double rate)
    {
        var (lost, last) = (random.Uniform(0, 0.03), Robot.Path.Count - 1);
        return [.. Enumerable.Range(1, (int)(Robot.Path[^1].Time * rate) - 1).Where(_ => !random.Chance(lost))
            .Select(
                index => Robot.Path[Math.Min(last, (int)((index + random.Uniform(-0.16, 0.16)) / rate / SimulatedRobot.Step))])];
    }

    private IEnumerable<Message> Wheels(RandomSource random)
    {
        var (tick, radius, wheels) = (Math.Tau / Robot.TicksPerTurn, Robot.Diameter / 2, Robot.Wheels);
        var (pose, before) = (default(Pose), ((double Time, double[] Joints)?)null);
        foreach (var now in Sampled(random, random.Pick([20, 30, 50])))
        {
            var read = Joints(now.Time, [.. now.Joints.Select((value, joint) => joint < wheels
                ? Math.Floor(value / radius / Robot.WheelErrors[joint] / tick) * tick
                : value + 0.002 * random.Gaussian())]);
            var (then, earlier) = before ?? (now.Time - 1, read);
            var change = read.Select((value, joint) => Math.IEEERemainder(value - earlier[joint], 20)).ToArray();
            var step = Driver(Robot.Odometry(
                [.. read.Select((value, joint) => joint < wheels ? radius * change[joint] : value - change[joint] / 2)],
                Robot.Track * Chassis.Track, Robot.Wheelbase * Chassis.Wheelbase));
            var (sin, cos) = Math.SinCos(pose.Heading + step.Turn / 2);
            pose = new(0, pose.X + step.Forward * cos - step.Sideways * sin, pose.Y + step.Forward * sin + step.Sideways * cos,
                pose.Heading + step.Turn);
            var (span, stamp) = (now.Time - then, Stamp(now.Time) + 0.0005 * random.Gaussian());
            before = (now.Time, read);
            if (!double.IsNaN(stamp))
            {
                yield return Ros.Two.Joints(stamp, "", Robot.Names, read, [.. change.Select(angle => Velocities * angle / span)]);
                yield return Ros.Two.Odometry(
                    new(stamp, pose.X, pose.Y, pose.Heading, 0, 0),
                    Twist(pose.Heading, new(step.Forward / span, step.Sideways / span, step.Turn / span)));
            }
        }
    }

    private IEnumerable<Message> Truth(RandomSource random)
    {
        var noise = Robot.Track * random.Uniform(0.001, 0.006);
        return from now in Witness == Witness.None ? [] : Sampled(random, random.Pick([10, 30, 60]))
               let x = now.Pose.X + noise * random.Gaussian()
               let y = now.Pose.Y + noise * random.Gaussian()
               select Witness == Witness.Poses
                   ? Ros.Two.Pose("/mocap", new(now.Time, x, y, now.Pose.Heading + noise / Robot.Track * random.Gaussian(), 0, 0))
                   : Ros.Two.Of("/mocap", "geometry_msgs/msg/PointStamped", now.Time, [.. Ros.Two.Header(now.Time), x, y, 0.0]);
    }

    private IEnumerable<Message> Imu(RandomSource random)
    {
        var (scale, bias, north) = (random.Uniform(0.985, 1.015), random.Uniform(-0.003, 0.003), random.Uniform(-3, 3));
        return from now in Sampled(random, 50)
               let heading = now.Pose.Heading + north
               select Ros.Two.Imu(
                   now.Time,
                   Orientation(heading + 0.02 * Math.Sin(heading) + 0.005 * random.Gaussian()),
                   [.. Gyro(scale * now.Rates.Turn + bias).Select(rate => rate + 0.004 * random.Gaussian())],
                   [0.2 * random.Gaussian(), 0.2 * random.Gaussian(), 9.81]);
    }
}
