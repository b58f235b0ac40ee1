using System.Text.RegularExpressions;
using PiHarness.Robots.Bags;

namespace PiHarness.Robots.Reading;

/// <summary>Which topic carries which signal, by its type and its name, where the profile does not say.</summary>
internal static partial class TopicChoice
{
    public const string None = "none", JointState = "sensor_msgs/JointState";

    /// <summary>A tracker sends a stream of poses. A few are goals, or a first guess.</summary>
    private const int MinPoses = 10;

    /// <summary>The key under a profile's 'topics' that a topic would have.</summary>
    public static string? DefaultKey(Topic topic) => topic.PlainType switch
    {
        JointState => NoMeasurement().IsMatch(topic.Name) ? null : "wheels",
        "sensor_msgs/Imu" => "imu",
        "geometry_msgs/Twist" or "geometry_msgs/TwistStamped" => Command().IsMatch(topic.Name) ? "commands" : null,
        _ when !HasPoses(topic) || NoMeasurement().IsMatch(topic.Name) => null,
        _ when Tracked().IsMatch(topic.Name) => "truth",
        "nav_msgs/Odometry" => "odometry",
        "geometry_msgs/PoseStamped" => Estimated().IsMatch(topic.Name) ? null : "truth",
        _ => null,
    };

    /// <summary>The likeliest for a key, among those whose default it is. Several are equally likely.</summary>
    public static List<Topic> Likeliest(string key, IEnumerable<(Topic Topic, long Count)> candidates) =>
    [
        .. candidates.Where(each => key != "truth" || each.Count >= MinPoses || Tracked().IsMatch(each.Topic.Name))
            .Select(each => each.Topic)
            .GroupBy(topic => key == "truth" ? Tracked().IsMatch(topic.Name) : !Secondary().IsMatch(topic.Name))
            .MaxBy(same => same.Key)?.AsEnumerable() ?? [],
    ];

    public static string WhyUnread(Topic topic) => topic.PlainType switch
    {
        _ when DefaultKey(topic) is { } key and not "truth" => $"not taken as the {key}. If it is that, name it under 'topics'",
        _ when HasPoses(topic) || topic.PlainType is "sensor_msgs/NavSatFix" =>
            "not taken as the ground truth. If it is that, name it as 'truth' under 'topics'",
        "sensor_msgs/MagneticField" => "not taken as a compass. If it is one, name it as 'compass' under 'topics'",
        _ => "not read. If a number in it is a signal that a check knows, name it under 'fields' in the profile",
    };

    private static bool HasPoses(Topic topic) => topic.PlainType is "nav_msgs/Odometry" or "geometry_msgs/PoseStamped"
        or "geometry_msgs/PoseWithCovarianceStamped" or "geometry_msgs/TransformStamped" or "geometry_msgs/PointStamped"
        or "geometry_msgs/Pose" or "geometry_msgs/Pose2D";

    [GeneratedRegex(@"truth|(\b|_)gt(\b|_)|mocap|vicon|optitrack|vrpn|qualisys|p3d", RegexOptions.IgnoreCase)]
    private static partial Regex Tracked();

    [GeneratedRegex("goal|target|setpoint|waypoint|initial|clicked|desired|carrot|lookahead|cmd|command",
        RegexOptions.IgnoreCase)]
    private static partial Regex NoMeasurement();

    [GeneratedRegex("odom|amcl|slam|ekf|ukf|filter|estimat|locali[sz]", RegexOptions.IgnoreCase)]
    private static partial Regex Estimated();

    [GeneratedRegex("filter|ekf|ukf|fused|combined|visual|camera|laser|lidar|slam|gps|raw|nav|teleop|joy",
        RegexOptions.IgnoreCase)]
    private static partial Regex Secondary();

    [GeneratedRegex("cmd|command", RegexOptions.IgnoreCase)]
    private static partial Regex Command();
}
