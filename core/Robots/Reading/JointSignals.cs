namespace PiHarness.Robots.Reading;

/// <summary>Takes the drive's joints from a bag's JointState topics, whether they come in one message or in several.</summary>
internal sealed class JointSignals
{
    private const int MaxListed = 12;

    private readonly RawTrace _trace;
    private readonly List<JointStates> _topics;

    /// <summary>One for each joint of the drive. Null for one that was not found.</summary>
    private readonly (JointStates Topic, string Name)?[] _found;

    public JointSignals(RawTrace trace, List<JointStates> topics)
    {
        (_trace, _topics) = (trace, topics);
        var names = topics.SelectMany(topic => topic.Names.Where(topic.Keeps)).ToHashSet();
        var chosen = trace.Kinematics.Joints.Select(joint => Roles.Position(joint).In(trace.Profile.Joints) is { } name
            ? names.Contains(name) ? name : null
            : JointChoice.Find(joint, names)).ToList();

        // A robot often sends its wheels on a topic of their own, and again with all its other joints.
        var best = topics.OrderByDescending(topic => chosen.OfType<string>().Count(topic.Keeps)).ToList();
        _found = [.. chosen.Select(name => name is null
            ? ((JointStates, string)?)null
            : (best.First(each => each.Keeps(name)), name))];
    }

    public bool AreFound => _trace.Kinematics.Wheels.All(wheel => _found[wheel] is not null)
        && _trace.Kinematics.Joints.Index()
            .All(joint => _found[joint.Index] is not null || Roles.Position(joint.Item).In(_trace.Profile.Joints) is null);

    public IEnumerable<JointStates> Used => _found.Select(found => found?.Topic).OfType<JointStates>().Distinct();

    public InputException NotFound()
    {
        var (names, joints) = (_topics.SelectMany(topic => topic.Names).Distinct().ToList(), _trace.Kinematics.Joints);
        var missing = joints.Where((_, index) => _found[index] is null).Select(joint => $"'{joint.Name}'");
        var drive = joints.Count == 2 && JointChoice.Find(new("rear-left"), names) is not null
            ? " A robot with four wheels needs 'drive' there: skid, mecanum or ackermann."
            : "";
        return new Place(_trace.Path).Error(
            $"which of the joints {string.Join(", ", names.Take(MaxListed))} are {string.Join(" and ", missing)} "
            + $"cannot be told. Name them under 'joints' in the profile.{drive}");
    }

    public void AddTo(Stamps? leader)
    {
        var kinematics = _trace.Kinematics =
            new(_trace.Profile, [.. _found.Select(found => found is var (_, name) ? $"'{name}'" : null)]);
        var (positions, speeds) = (Signal(speeds: false, leader), Signal(speeds: true, leader));
        bool Varies(RawSignal signal) => kinematics.Wheels.Any(wheel =>
            signal.Samples.Select(sample => sample[wheel]).Where(double.IsFinite).Steps().Any(step => step.Before != step.After));
        var bySpeeds = _trace.Profile.Wheels == WheelReading.Speeds
            || (!Varies(positions) && speeds.Samples.Any(sample => kinematics.Wheels.Any(wheel => Math.Abs(sample[wheel]) > 0)));
        _trace.WheelReading = bySpeeds ? WheelReading.Speeds : WheelReading.Counts;
        if (bySpeeds)
        {
            _trace.Add(speeds with { Kind = SignalKind.Wheels, Samples = WithSteeringOf(positions, speeds).ToSpool() });
            _trace.Skip(positions.Source, positions.Samples.Count > 0 ? "the speeds are taken instead" : "it is empty");
        }
        else
        {
            new[] { positions, speeds }.Take(speeds.Samples.Count > 0 ? 2 : 1).ToList().ForEach(_trace.Add);
        }

        foreach (var topic in _topics)
        {
            var others = topic.Names.Where(name => !_found.Contains((topic, name))).ToList();
            others.ForEach(name => _trace.Skip($"{topic.Topic} '{name}'", "not taken as a joint of the drive"));
        }
    }

    /// <summary>Steering is an angle, even where the wheels give speeds. Its samples are then apart from theirs.</summary>
    private IEnumerable<Sample> WithSteeringOf(RawSignal positions, RawSignal speeds)
    {
        static Sample Without(Sample sample, int[] joints)
        {
            Array.ForEach(joints, joint => sample[joint] = double.NaN);
            return sample;
        }

        var (wheels, steering) = (_trace.Kinematics.Wheels, _trace.Kinematics.Steering);
        return speeds.Samples.Select(sample => Without(sample, steering))
            .Concat(steering.Length > 0 ? positions.Samples.Select(sample => Without(sample, wheels)) : []);
    }

    private RawSignal Signal(bool speeds, Stamps? leader)
    {
        var wheels = _trace.Kinematics.Wheels;
        var scalings = Array.ConvertAll(wheels, wheel => Scaling.OfWheel(wheel, null, WheelUnit.Rad, speeds, _trace));
        Sample InTicks(Sample sample)
        {
            for (var index = 0; index < wheels.Length; index++)
            {
                sample[wheels[index]] = scalings[index].Ticks(sample[wheels[index]]);
            }

            return sample;
        }

        _trace.TicksPerUnit = scalings[0].TicksPerUnit;
        var found = _found.OfType<(JointStates Topic, string Name)>().Distinct().ToList();
        var sources = found.GroupBy(joint => joint.Topic.Topic, joint => $"'{joint.Name}'")
            .Select(topic => $"{topic.Key} {(speeds ? "velocity" : "position")} of {string.Join(", ", topic)}");
        var samples = Used.SelectMany(topic => topic.Stamps.Aligned(
            topic.Of([.. _found.Select(joint => joint?.Topic == topic ? joint.Value.Name : null)], speeds), _trace, leader));
        return new(speeds ? SignalKind.WheelSpeeds : SignalKind.Wheels, string.Join(" and ", sources), scalings[0].Unit)
        {
            Samples = samples.Select(InTicks).ToSpool(),
            RowName = "message",
            Publishers = found.Select(joint => joint.Topic.RivalsOf(joint.Name)).FirstOrDefault(rivals => rivals is not null),
        };
    }
}
