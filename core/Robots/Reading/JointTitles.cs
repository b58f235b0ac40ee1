using System.Text.RegularExpressions;

namespace PiHarness.Robots.Reading;

/// <summary>Finds columns that are named after ROS joints, such as left_wheel_joint or /joint_states/wheel_l/position.</summary>
internal static partial class JointTitles
{
    public static bool IsOfAJoint(string title) => title.Contains("joint", StringComparison.OrdinalIgnoreCase);

    /// <returns>By their roles' keys, for the roles that have no usual title. They are without their units.</returns>
    public static Dictionary<string, string> In(LongTable table, IReadOnlyList<DriveJoint> joints)
    {
        var parts = table.Titles.Where(IsOfAJoint).Select(title => Title().Match(title)).ToList();
        IEnumerable<(string, string)> Of(SignalKind kind)
        {
            var titles = parts.Where(part => part.Groups["speed"].Success == (kind == SignalKind.WheelSpeeds))
                .Where(part => part.Success && !part.Groups["other"].Success).DistinctBy(part => part.Groups["joint"].Value)
                .ToDictionary(part => part.Groups["joint"].Value, part => part.Groups["title"].Value);
            return from each in joints.Zip(Roles.Of(joints)[kind], (joint, role) => (Joint: joint, Role: role))
                   where table.TitleOf(each.Role.Column(null, isOptional: true)) is null
                   let name = JointChoice.Find(each.Joint, titles.Keys)
                   where name is not null
                   select (each.Role.Key, titles[name]);
        }

        return Of(SignalKind.Wheels).Concat(Of(SignalKind.WheelSpeeds)).ToDictionary();
    }

    /// <summary>A joint's name, then which of its numbers the column holds, and then a unit.</summary>
    [GeneratedRegex(
        @"^(?<title>(?<joint>.*?)([\W_]+(pos|position|angle|(?<speed>vel|velocity|speed)|(?<other>effort|torque|cmd|command)))?)"
        + @"\s*([(\[].*[)\]]|_(rad|deg|ticks)(_s)?|_rpm)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Title();
}
