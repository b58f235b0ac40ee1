using PiHarness.Robots.Bags;

namespace PiHarness.Robots.Reading;

/// <summary>
/// Takes a trace's signals from a bag. It reads every topic that could be one, in a single pass, and then chooses among them.
/// </summary>
internal sealed class BagTrace(RawTrace trace, bool truthOnly)
{
    private const int MaxListed = 12, MaxCandidates = 16;

    private readonly RobotProfile _profile = trace.Profile;
    private readonly Bag _bag = new(trace.Path);
    private readonly Dictionary<Topic, TopicReader> _readers = [];
    private readonly List<FieldSignal> _fields =
        [.. FieldSignal.AllOf(trace).Where(signal => !truthOnly || signal.Kind == SignalKind.Truth)];

    /// <summary>The profile's 'topics', without those that it turns off.</summary>
    private readonly Dictionary<string, FieldPath> _named = trace.Profile.Topics
        .Where(named => named.Value != TopicChoice.None && (!truthOnly || named.Key == "truth"))
        .ToDictionary(named => named.Key, named => FieldPath.Parse(named.Value)!);

    public void Read()
    {
        foreach (var message in _bag.Messages())
        {
            trace.Cancellation.ThrowIfCancellationRequested();
            (_readers.GetValueOrDefault(message.Topic) ?? (_readers[message.Topic] = ReaderOf(message.Topic)))
                .Take(message, _bag);
        }

        var chosen =
            _readers.Values.Where(reader => IsNamed(reader.Topic)).Union(RobotProfile.TopicKeys.SelectMany(Choose)).ToList();
        if (chosen.Find(reader => reader.Failure is not null) is { Failure: { } failure })
        {
            throw failure;
        }

        AddSignals(chosen);
        foreach (var topic in _bag.Topics.Except(chosen.Select(reader => reader.Topic)))
        {
            trace.Skip(topic.Name, _readers.ContainsKey(topic) ? TopicChoice.WhyUnread(topic) : "it is empty");
        }

        NoteAbsent();
        RefuseWithoutMotion();
        if (_bag.Cut is { } sign)
        {
            var last = (trace.Leading ?? trace[SignalKind.Truth])?.Samples[^1].Time ?? 0;
            trace.Findings.Add(Question.Trace, FindingKind.Truncated, double.IsFinite(last) ? last : 0, "file",
                $"The recording was cut short: {sign}. It is read up to the cut. "
                + "Let the recorder finish, or copy the bag again.");
        }
    }

    private bool IsNamed(Topic topic) =>
        _named.Values.Concat(_fields.SelectMany(signal => signal.Paths)).Any(path => path.IsOn(topic));

    /// <summary>The key that a topic could have by its type, unless the profile takes that signal from elsewhere.</summary>
    private string? OpenKey(Topic topic) =>
        TopicChoice.DefaultKey(topic) is { } key && !_profile.Topics.ContainsKey(key) && (!truthOnly || key == "truth")
            && !_named.Values.Any(path => path.IsOn(topic)) && !_fields.Exists(signal => KeyOf(signal.Kind) == key)
            ? key
            : null;

    private static string? KeyOf(SignalKind kind) => kind switch
    {
        SignalKind.Wheels or SignalKind.Odometry or SignalKind.Truth or SignalKind.Commands => kind.Word(),
        _ => null,
    };

    private TopicReader ReaderOf(Topic topic)
    {
        var reader = new TopicReader(topic, _profile);
        var wanted = _named.Where(named => named.Value.IsOn(topic)).Select(named => (named.Key, Path: named.Value)).ToList();
        if (OpenKey(topic) is { } open && _readers.Values.Count(other => other.Takers.Count > 0) < MaxCandidates)
        {
            wanted.Add((open, FieldPath.Whole(topic)));
        }

        foreach (var (key, path) in wanted)
        {
            if (key == "wheels")
            {
                reader.Joints = new(topic.Name, name =>
                    _profile.Joints.Values.Contains(name) || JointChoice.MayBeOneOf(trace.Kinematics.Joints, name));
                reader.Takers.Add(reader.Joints.Take);
            }
            else
            {
                reader.Signals.Add(new(key, path, _profile));
                reader.Takers.Add(reader.Signals[^1].Take);
            }
        }

        reader.Takers.AddRange(_fields.Select(signal => signal.ReaderOf(topic)).OfType<Action<BagMessage, MessageField, int>>());
        return reader;
    }

    private IEnumerable<TopicReader> Choose(string key)
    {
        var candidates = _readers.Values.Where(reader => reader.Takers.Count > 0 && OpenKey(reader.Topic) == key).ToList();
        return key == "wheels" ? candidates
            : TopicChoice.Likeliest(key, candidates.Select(reader => (reader.Topic, (long)reader.Count))) switch
            {
                [var only] => [_readers[only]],
                [var one, var other, ..] when key != "commands" => throw new Place(trace.Path).Error(
                    $"both '{one.Name}' and '{other.Name}' could be the {key}. "
                    + $"Name one in the profile, or with --set robot.topics.{key}=TOPIC."),
                _ => [],
            };
    }

    private void AddSignals(List<TopicReader> chosen)
    {
        var states = chosen.Select(reader => reader.Joints).OfType<JointStates>().ToList();
        var joints = states.Exists(topic => topic.Names.Count > 0) ? new JointSignals(trace, states) : null;
        var others = chosen.SelectMany(reader => reader.Signals).OrderBy(signals => signals.Key != "odometry").ToList();
        if (joints is { AreFound: false } && !IsOfOtherJoints(states, others))
        {
            throw joints.NotFound();
        }

        List<Stamps> stamps =
        [
            .. joints is { AreFound: true } ? joints.Used.Select(topic => topic.Stamps) : [],
            .. _fields.Where(signal => signal.Kind != SignalKind.Commands).SelectMany(signal => signal.Stamps),
            .. others.Where(signals => signals.Key != "commands").Select(signals => signals.Stamps),
        ];
        var leader = stamps.Find(each => each.AreSet);
        stamps.ForEach(each => each.Check(trace));
        trace.Times.AddRange(stamps.Select(each => each.InWords));
        if (joints is { AreFound: true })
        {
            joints.AddTo(leader);
        }
        else
        {
            states.ForEach(topic => trace.Skip(topic.Topic, "it has no joint of the drive"));
        }

        others.SelectMany(signals => signals.Signals(trace, leader))
            .Concat(_fields.Select(signal => signal.Signal(trace, leader))).ToList().ForEach(trace.Add);
    }

    /// <summary>A JointState of a camera's mount alone is no reason to refuse a robot that has odometry.</summary>
    private bool IsOfOtherJoints(List<JointStates> states, List<MessageSignals> others) =>
        _profile.Joints.Count == 0 && !_named.ContainsKey("wheels") && others.Exists(signals => signals.Key == "odometry")
        && !states.SelectMany(topic => topic.Names.Select(name => (topic, name))).Any(joint =>
            joint.topic.Keeps(joint.name) || joint.name.Contains("wheel", StringComparison.OrdinalIgnoreCase));

    private void NoteAbsent()
    {
        var named = _named.Select(each => (each.Key, Path: each.Value))
            .Concat(_fields.SelectMany(signal => signal.Paths.Select(path => (Key: signal.Kind.Word(), Path: path))));
        foreach (var (key, path) in named.Where(each => !_bag.Topics.Any(each.Path.IsOn)))
        {
            trace.Findings.Note($"The profile takes the {key} from '{path.TopicName}', and the bag has no such topic.");
        }

        foreach (var signals in _readers.Values.SelectMany(reader => reader.Signals).Where(signals => signals.IsEmpty))
        {
            trace.Findings.Note($"No message gives the {signals.Key} at '{signals.Path.Text}'.");
        }
    }

    private void RefuseWithoutMotion()
    {
        if (!truthOnly && trace.Leading is null)
        {
            var topics = string.Join(", ", _bag.Topics.Take(MaxListed).Select(topic => $"{topic.Name} ({topic.PlainType})"));
            throw new Place(trace.Path).Error(string.Join(' ', trace.Findings.Notes.Prepend(
                $"there is nothing to compare: no wheels and no odometry were read{(_bag.Cut is null ? "" : " before the cut")}. "
                + $"The bag's topics are: {(topics == "" ? "none" : topics)}. "
                + "Say where they are under 'topics' or 'fields' in the profile; 'piharness trace inspect' lists the fields.")));
        }
    }
}
