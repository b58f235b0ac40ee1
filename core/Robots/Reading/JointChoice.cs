using System.Text.RegularExpressions;

namespace PiHarness.Robots.Reading;

/// <summary>Finds a drive's joints among a recording's, by the words in their names.</summary>
internal static partial class JointChoice
{
    private const string Steering = "steering";

    private static readonly string[] Places = ["front", "rear", "left", "right"];

    /// <summary>Whether any joint of the drive could be found under this name.</summary>
    public static bool MayBeOneOf(IReadOnlyList<DriveJoint> joints, string name) =>
        joints.Any(joint => Find(joint, [name]) is not null);

    /// <returns>Null unless one name fits best.</returns>
    public static string? Find(DriveJoint joint, IReadOnlyCollection<string> names)
    {
        foreach (var wanted in joint.StandIns.Prepend(joint.Name))
        {
            var words = wanted.Split('-').Where(word => word != Steering).ToList();
            var best = names.Where(name => words.TrueForAll(word => Has(name, word)))
                .Where(name => joint.Steers ? Has(name, Steering) || wanted == joint.Name : !Has(name, Steering))
                .GroupBy(name => (Has(name, Steering), Has(name, "wheel"), -Places.Count(place => Has(name, place))))
                .MaxBy(same => same.Key);
            if (best is not null)
            {
                return best.Count() == 1 ? best.First() : null;
            }
        }

        return null;
    }

    private static bool Has(string name, string word)
    {
        bool Contains(params string[] parts) => parts.Any(part => name.Contains(part, StringComparison.OrdinalIgnoreCase));
        var letters = Initials().Match(name).Value.ToLowerInvariant();
        return word switch
        {
            Steering => Contains("steer", "hinge"),
            "front" => Contains(word) || letters.Contains('f'),
            "rear" => Contains(word, "back") || letters is "rl" or "rr" or "lr" or "bl" or "br" or "lb" or "rb",
            "left" => Contains(word) || letters.Contains('l'),
            "right" => Contains(word) || (letters.Contains('r') && !letters.Contains('l')),
            _ => Contains(word),
        };
    }

    /// <summary>As in wheel_fl, motor_r or lwheel.</summary>
    [GeneratedRegex("(?<![a-z])([frb][lr]|[lr][frb]?)(?=wheel|[^a-z]|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Initials();
}
