using PiHarness.Robots.Bags;

namespace PiHarness.Robots.Reading;

/// <summary>One signal whose numbers the profile names, field by field. Each wheel may be on a topic of its own.</summary>
internal sealed class FieldSignal
{
    private readonly NamedNumbers _numbers;
    private readonly FieldPath?[] _paths;
    private readonly Dictionary<string, (Stamps Stamps, Spool<Sample> Samples)> _topics = [];

    private FieldSignal(NamedNumbers numbers, FieldPath?[] paths) => (_numbers, _paths) = (numbers, paths);

    public SignalKind Kind => _numbers.Signal.Kind;

    public IEnumerable<Stamps> Stamps => _topics.Values.Select(topic => topic.Stamps);

    public IEnumerable<FieldPath> Paths => _paths.OfType<FieldPath>();

    /// <exception cref="InputException">The profile names a part of a signal.</exception>
    public static IEnumerable<FieldSignal> AllOf(RawTrace trace)
    {
        var fields = trace.Profile.Fields;
        foreach (var (kind, roles) in Roles.Of(trace.Kinematics.Joints))
        {
            var paths = Array.ConvertAll(roles, role => role.In(fields) is { } text ? FieldPath.Parse(text) : null);
            if (paths.OfType<FieldPath>().Select(path => path.TopicName.TrimStart('/')).Distinct().Count() is > 0 and var topics)
            {
                var place = trace.Profile.Written["fields"]!.Place;
                var keys = string.Join(", ", roles.Where(role => !role.IsOptional).Select(role => $"'{role.Key}'"));
                Origin? Find(Role role) => role.In(fields) is { } text ? new(text) : null;
                yield return topics > 1 && kind is not (SignalKind.Wheels or SignalKind.WheelSpeeds)
                    ? throw place.Error($"{keys} must come from one topic.")
                    : new(NamedNumbers.Of(kind, roles, Find, trace, place) ?? throw place.Error($"name all of {keys}."), paths);
            }
        }
    }

    /// <summary>What takes its numbers from the messages of a topic. Null if it has none there.</summary>
    public Action<BagMessage, MessageField, int>? ReaderOf(Topic topic)
    {
        var here = _paths.Index().Where(path => path.Item?.IsOn(topic) == true).ToArray();
        if (here.Length == 0)
        {
            return null;
        }

        var (stamps, samples) = _topics[topic.Name] = (new(topic.Name), new());
        var nothing = new Sample(0, [.. Enumerable.Repeat(double.NaN, Sample.MaxValues)]);
        return (message, root, row) =>
        {
            var (numbers, stamp, hasAny) = (nothing, (long?)null, false);
            foreach (var (index, path) in here)
            {
                if (path!.In(root) is var (field, nearest))
                {
                    (numbers[index], stamp, hasAny) = ((field.Find("data") ?? field).Number, nearest, true);
                }
            }

            if (hasAny && stamps.Blank(stamp, message.LogTime, row) is var blank)
            {
                _numbers.Add(numbers with { Time = blank.Time, Row = blank.Row }, samples);
            }
        };
    }

    public RawSignal Signal(RawTrace trace, Stamps? leader) => _numbers.Signal with
    {
        Samples = _topics.Values.SelectMany(topic => topic.Stamps.Aligned(topic.Samples, trace, leader)).ToSpool(),
        RowName = "message",
    };
}
