using PiHarness.Robots.Bags;

namespace PiHarness.Robots.Reading;

/// <summary>Which topic carries which signal: the one that the profile names, or else the only one of its type.</summary>
internal sealed class TopicChoice(RobotProfile profile, Place place)
{
    private const string None = "none";

    private readonly Dictionary<Topic, string?> _known = [];

    /// <summary>The key under a profile's 'topics' that a topic of this type would have.</summary>
    public static string? DefaultKey(Topic topic) => topic.ShortType switch
    {
        RosMessages.JointState => "wheels",
        RosMessages.PoseStamped => "truth",
        RosMessages.Odometry => "odometry",
        RosMessages.Imu => "imu",
        _ => null,
    };

    /// <returns>Null for a topic that is not read.</returns>
    public string? KeyOf(Topic topic) => _known.TryGetValue(topic, out var key) ? key : _known[topic] = Choose(topic);

    public IEnumerable<string> Absent(IReadOnlyList<Topic> topics) =>
        from named in profile.Topics
        where named.Value != None && !topics.Any(topic => IsNamed(topic, named.Value))
        select $"The profile takes the {named.Key} from '{named.Value}', and the bag has no such topic.";

    private static bool IsNamed(Topic topic, string name) => topic.Name.TrimStart('/') == name.TrimStart('/');

    private string? Choose(Topic topic)
    {
        var usual = DefaultKey(topic);
        if (profile.Topics.FirstOrDefault(named => IsNamed(topic, named.Value)).Key is { } key)
        {
            var arePoses = key is "truth" or "odometry" && usual is "truth" or "odometry";
            return key == usual || arePoses ? key : throw place.Error(
                $"'{topic.Name}' is a {topic.Type}, which cannot give the {key}. Name another under 'topics' in the profile.");
        }

        if (usual is null || profile.Topics.ContainsKey(usual))
        {
            return null;
        }

        return _known.FirstOrDefault(known => known.Value == usual && known.Key.Name != topic.Name).Key is { } rival
            ? throw place.Error($"both '{rival.Name}' and '{topic.Name}' could be the {usual}. "
                + $"Name one in the profile, or with --set robot.topics.{usual}=TOPIC.")
            : usual;
    }
}
