using PiHarness.Engine;

namespace PiHarness.Robots;

/// <summary>A profile's drive with its dimensions: from counted ticks to the body's motion, and back.</summary>
internal sealed class Kinematics
{
    private static readonly Motion[] Moves =
        [new(0.01, 0, 0), new(0.01, 0, 0.1), new(-0.02, 0, 0.15), new(0, 0, 0.1), new(0, 0.01, 0)];

    private readonly Named<IDrive> _drive;
    private readonly int[] _absent;
    private readonly double[] _ticks;
    private readonly Side[] _sides;
    private readonly double _steeringZero;
    private bool? _goesSideways;

    /// <param name="sources">Where a recording keeps each joint. Null for a steering joint that it lacks.</param>
    public Kinematics(RobotProfile profile, IReadOnlyList<string?>? sources = null)
    {
        (_drive, _steeringZero) = (profile.DrivePlugin, profile.SteeringZero * Maths.Degree);
        Joints = _drive.Call(drive => drive.Joints);
        Sources = sources ?? [.. Joints.Select(joint => joint.Name)];
        Chassis = new(profile.Track, profile.Wheelbase ?? double.NaN);
        var all = Enumerable.Range(0, Joints.Count).ToList();
        Wheels = [.. all.Where(joint => !Joints[joint].Steers)];
        Steering = [.. all.Except(Wheels).Where(joint => Sources[joint] is not null)];
        _absent = [.. all.Except(Wheels).Except(Steering)];
        _sides = [.. Joints.Select(SideOf)];
        _ticks = [.. all.Select(joint => Math.PI * profile.DiameterOn(SideOf(joint)) / profile.Resolution)];
    }

    public IReadOnlyList<DriveJoint> Joints { get; }

    public IReadOnlyList<string?> Sources { get; }

    public int[] Wheels { get; }

    public int[] Steering { get; }

    public Chassis Chassis { get; }

    /// <summary>Turns an angle into the travel of a wheel, so that turns and distances can be weighed together.</summary>
    public double Lever => Chassis.Track / 2;

    public double MaxScrub => _drive.Call(drive => drive.MaxScrub(Chassis));

    /// <summary>The joints in a few short steps that the drive can make: straight, curved, on the spot and sideways.</summary>
    public IEnumerable<Sample> TrialSteps => Moves
        .Select(move => new Motion(10 * move.Forward * Chassis.Track, 10 * move.Sideways * Chassis.Track, move.Turn / 4))
        .Select(move => JointsFor(MotionOf(JointsFor(move))));

    public bool GoesSideways =>
        _goesSideways ??= TrialSteps.Any(step => Math.Abs(MotionOf(step).Sideways) > 1e-6 * Chassis.Track);

    /// <summary>Whether there are more counted wheels than the motion needs, so that they check each other.</summary>
    public bool HasSpareWheels
    {
        get
        {
            var nudged = TrialSteps.First();
            nudged[Wheels[0]] += 0.01 * Chassis.Track;
            return Wheels.DistinctBy(wheel => Sources[wheel]).Count() == Wheels.Length
                && SizeOf(nudged - JointsFor(MotionOf(nudged))) > 1e-6 * Chassis.Track;
        }
    }

    public bool HasTwoWheels => Joints.Count == 2 && Wheels.Select(SideOf).SequenceEqual([Side.Left, Side.Right]);

    /// <summary>The sources with which the turns are taken from the wheels.</summary>
    public IReadOnlyList<string?> SourcesWithoutSteering =>
        [.. Sources.Select((source, joint) => Steering.Contains(joint) ? null : source)];

    private static Side SideOf(DriveJoint joint) => joint.Name.Split('-') switch
    {
        var words when words.Contains("left") => Side.Left,
        var words when words.Contains("right") => Side.Right,
        _ => Side.Neither,
    };

    public Side SideOf(int joint) => _sides[joint];

    /// <summary>Such as "the front left wheel".</summary>
    public string NameOf(int joint) => $"the {Joints[joint].Name.Replace('-', ' ')}{(Joints[joint].Steers ? "" : " wheel")}";

    /// <summary>How far a wheel rolls for one count, in metres.</summary>
    public double Tick(int wheel) => _ticks[wheel];

    /// <summary>From the change in the totals to what the drive takes. A steering angle is totalled over time.</summary>
    public Sample InMetres(Sample step)
    {
        foreach (var wheel in Wheels)
        {
            step[wheel] *= _ticks[wheel];
        }

        foreach (var joint in Steering)
        {
            step[joint] = step.Time > 0 ? step[joint] / step.Time - _steeringZero : 0;
        }

        return step;
    }

    /// <summary>The opposite of <see cref="InMetres"/>.</summary>
    public Sample InTicks(Sample step)
    {
        Array.ForEach(Wheels, wheel => step[wheel] /= _ticks[wheel]);
        Array.ForEach(Steering, joint => step[joint] = (step[joint] + _steeringZero) * step.Time);
        return step;
    }

    /// <summary>The travel of the wheel that goes farthest.</summary>
    public double SizeOf(in Sample step)
    {
        var size = 0.0;
        foreach (var wheel in Wheels)
        {
            size = Math.Max(size, Math.Abs(step[wheel]));
        }

        return size;
    }

    /// <summary>Likewise, roughly, from the body's motion.</summary>
    public double SizeOf(Motion motion) => Math.Abs(motion.Forward) + Math.Abs(motion.Sideways) + Math.Abs(motion.Turn) * Lever;

    public Motion MotionOf(Sample joints, Chassis? chassis = null)
    {
        foreach (var joint in _absent)
        {
            joints[joint] = double.NaN;
        }

        try
        {
            return _drive.Instance.MotionOf(joints.Values[.._ticks.Length], chassis ?? Chassis);
        }
        catch (Exception error) when (PluginException.IsUnexplained(error))
        {
            throw PluginException.From(_drive.Name, error);
        }
    }

    public Sample JointsFor(Motion motion, Chassis? chassis = null)
    {
        Sample joints = default;
        try
        {
            _drive.Instance.JointsFor(motion, chassis ?? Chassis, joints.Values[.._ticks.Length]);
        }
        catch (Exception error) when (PluginException.IsUnexplained(error))
        {
            throw PluginException.From(_drive.Name, error);
        }

        foreach (var joint in _absent)
        {
            joints[joint] = 0;
        }

        return joints;
    }
}
