using PiHarness.Robots.Tests.Reading;
using static PiHarness.Results.FindingKind;

namespace PiHarness.Robots.Tests.Simulation;

/// <summary>A simulated recording with one fault put in.</summary>
/// <param name="Question">The one that must not be answered "yes".</param>
internal sealed record SimulatedFault(string Name, FindingKind Kind, Question Question, SimulatedBag Bag)
{
    /// <summary>Each draws its size, its joint and its time at random.</summary>
    public static IReadOnlyList<Func<SimulatedBag, RandomSource, SimulatedFault>> All { get; } =
    [
        (bag, _) => new("sides swapped", SwappedWheels, Question.World, Reading(bag, (joints, joint) =>
            joint < bag.Robot.Wheels ? joints[joint ^ 1] : joints[joint])),
        (bag, random) => Scaled("one wheel reversed", ReversedWheel, bag, random.Below(bag.Robot.Wheels), -1),
        (bag, random) => Scaled("one wheel's size", WheelScale, bag, random.Below(bag.Robot.Wheels), Factor(random, 1.1)),
        (bag, random) => Scaled("all the wheels' size", WheelScale, bag, -1, Factor(random, 1.1)),
        (bag, random) => new("chassis", TrackWidth, Question.World, bag with
        {
            Chassis = bag.Robot.Drive switch
            {
                "ackermann" => (1, Factor(random, 1.1)),
                "mecanum" => (Factor(random, 1.25), 1),
                _ => (Factor(random, 1.1), 1),
            },
        }),
        (bag, random) => bag.Robot.Drive switch
        {
            "ackermann" => new("steering reversed", ReversedWheel, Question.World, Reading(bag, (joints, joint) =>
                joint < 2 ? joints[joint] : -joints[joint])),
            "differential" => Scaled("both wheels reversed", ReversedWheel, bag, -1, -1),
            _ => new("front wheels swapped", SwappedWheels, Question.World,
                Reading(bag, (joints, joint) => joints[joint < 2 ? joint ^ 1 : joint])),
        },
        Stuck,
        (bag, random) => new("counter wraps", CounterWrap, Question.Trace, Wrapping(bag, random)),
        (bag, random) => Moving(bag, random) is var at && random.Uniform(1, 2) is var length
            ? new("gap", Dropout, Question.Trace,
                bag with { Stamp = time => time > at && time < at + length ? double.NaN : time })
            : null!,
        (bag, random) => Moving(bag, random) is var at
            ? new("clock set back", TimeReversal, Question.Trace, bag with { Stamp = time => time > at ? time - 1 : time })
            : null!,
        (bag, random) => random.Pick([-1, 1]) * random.Uniform(0.25, 1) is var delay
            ? new("late stamps", Latency, Question.World, bag with { Stamp = time => time + delay })
            : null!,
        (bag, random) => Factor(random, 1.1) is var factor
            ? new("the driver's turn", TrackWidth, Question.Driver,
                bag with { Driver = step => step with { Turn = factor * step.Turn } })
            : null!,
        (bag, _) => new("twist in the world's frame", VelocityMismatch, Question.Driver, bag with
        {
            Twist = (heading, twist) => new(twist.Forward * Math.Cos(heading) - twist.Sideways * Math.Sin(heading),
                twist.Forward * Math.Sin(heading) + twist.Sideways * Math.Cos(heading), twist.Turn),
        }),
        (bag, random) => new("joints' velocities", VelocityMismatch, Question.Driver, bag with
        {
            Velocities = random.Pick([60 / Math.Tau, -1, bag.Robot.Diameter / 2, 1.2]),
        }),
        (bag, _) =>
            new("motors crossed", bag.Robot.Drive == "ackermann" ? ReversedWheel : SwappedWheels, Question.Driver, bag with
        {
            Command = command => new(command.Forward, -command.Sideways, -command.Turn),
        }),
        (bag, random) => new("IMU mounted otherwise", ImuMounting, Question.Imu, random.Chance(0.5)
            ? bag with { Gyro = rate => [0, 0, -rate], Orientation = heading => Ros.Quaternion(-heading) }
            : bag with { Gyro = rate => [-rate, 0, 0] }),
        (bag, random) => random.Pick([1 / Maths.Degree, Factor(random, 1.1)]) is var factor
            ? new("gyro's scale", ImuScale, Question.Imu, bag with { Gyro = rate => [0, 0, factor * rate] })
            : null!,
        (bag, random) => random.Pick([-1, 1]) * random.Uniform(1, 4) * Maths.Degree is var bias
            ? new("gyro's bias", ImuBias, Question.Imu, bag with { Gyro = rate => [0, 0, rate + bias] })
            : null!,
        (bag, _) => new("quaternion's order", Compass, Question.Imu, bag with
        {
            Orientation = heading => [Math.Cos(heading / 2), 0, 0, Math.Sin(heading / 2)],
        }),
        (bag, random) =>
            (random.Uniform(12, 25) * Maths.Degree, random.Uniform(0, 6), random.Pick([1, 2])) is var (size, phase, waves)
            ? new("iron near the compass", Compass, Question.Imu, bag with
            {
                Orientation = heading =>
                    Ros.Quaternion(heading + size / waves * Math.Sin(waves * heading + phase) * Math.Sqrt(waves)),
            })
            : null!,
        (bag, _) => new("a second node sends zeros", TwoPublishers, Question.Trace, bag with
        {
            Messages = messages =>
                messages.Concat(Enumerable.Range(1, (int)(10 * bag.Robot.Path[^1].Time)).Select(index => Ros.Two.Joints(
                index / 10.0 + 0.0037, "", bag.Robot.Names, new double[bag.Robot.Names.Length], [])))
                    .OrderBy(message => message.Time),
        }),
        (bag, _) => new("stamps never set", UnsetStamps, Question.Trace, bag with
        {
            Messages = messages => messages.Select(message =>
                message.Topic == "/joint_states"
                    ? message with { Data = [0, 1, 0, 0, .. new byte[8], .. message.Data[12..]] }
                    : message),
        }),
    ];

    private static double Factor(RandomSource random, double least) => Math.Pow(random.Uniform(least, 1.5), random.Pick([-1, 1]));

    private static SimulatedBag Reading(SimulatedBag bag, Func<double[], int, double> read) =>
        bag with { Joints = (_, joints) => [.. joints.Select((_, joint) => read(joints, joint))] };

    /// <param name="wheel">-1 for all.</param>
    private static SimulatedFault Scaled(string name, FindingKind kind, SimulatedBag bag, int wheel, double factor) =>
        new(name, kind, Question.World,
        Reading(
            bag, (joints, joint) => joints[joint] * (joint == wheel || (wheel < 0 && joint < bag.Robot.Wheels) ? factor : 1)));

    /// <summary>A time from which every wheel rolls well for a second and a half.</summary>
    private static double Moving(SimulatedBag bag, RandomSource random)
    {
        var (path, span) = (bag.Robot.Path, (int)(1.5 / SimulatedRobot.Step));
        return random.Pick([.. Enumerable.Range(0, (path.Count - span) / 50).Select(index => 50 * index)
            .Where(start => path[start].Command == path[start + span].Command && Enumerable.Range(0, bag.Robot.Wheels)
                .All(wheel => Math.Abs(path[start + span].Joints[wheel] - path[start].Joints[wheel]) > bag.Robot.Track / 4))
            .Select(start => path[start].Time)]);
    }

    private static SimulatedFault Stuck(SimulatedBag bag, RandomSource random)
    {
        var (at, wheel, held, lost) = (Moving(bag, random), random.Below(bag.Robot.Wheels), 0.0, 0.0);
        return new("encoder stuck", StuckSensor, Question.World, bag with
        {
            Joints = (time, joints) =>
            {
                (held, lost) = (time < at ? joints[wheel] : held, time < at ? 0 : time < at + 1.5 ? joints[wheel] - held : lost);
                return [.. joints.Select((value, joint) => joint != wheel ? value
                    : time >= at && time < at + 1.5 ? held : value - lost)];
            },
        });
    }

    /// <summary>The counters start a little below the wrap, or at it.</summary>
    private static SimulatedBag Wrapping(SimulatedBag bag, RandomSource random)
    {
        var width = random.Pick([65536, 9000, 36000]) * Math.Tau / bag.Robot.TicksPerTurn;
        var start = width - bag.Robot.Path.Max(now => now.Joints[0]) / bag.Robot.Diameter;
        var wrapped = Reading(
            bag, (joints, joint) => joint < bag.Robot.Wheels ? ((joints[joint] + start) % width + width) % width : joints[joint]);
        return wrapped with { Messages = messages => messages.Where(message => message.Topic != "/odom") };
    }
}
