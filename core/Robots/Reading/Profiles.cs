using PiHarness.Input.Binding;

namespace PiHarness.Robots.Reading;

/// <summary>Finds and reads robots' profiles.</summary>
public static class Profiles
{
    private const string Folder = "robots";

    /// <param name="name">A file, or a name in the <c>robots</c> folder of the user or the tool.</param>
    /// <param name="from">The folder from which a file's path starts.</param>
    /// <param name="folders">The user's folder, and then the tool's.</param>
    public static RobotProfile Load(Scalar name, string from, IEnumerable<Field> sets, IEnumerable<string> folders)
    {
        var path = Find(name, from, folders);
        var written = Overlay.Apply(Document.Read(path, folders.First(), "profile"), Setting.All([.. sets]));
        var profile = new RobotProfile
        {
            Track = 0,
            WheelDiameter = 0,
            Name = Path.GetFileNameWithoutExtension(path),
            Written = written,
        };
        Binder.Plain.Fill(profile, written, "key");
        Check(profile);
        return profile;
    }

    private static string Find(Scalar name, string from, IEnumerable<string> folders)
    {
        var known = folders.Select(folder => Path.Combine(folder, Folder)).Where(Directory.Exists)
            .SelectMany(folder => Directory.EnumerateFiles(folder, "*.yaml").Order(StringComparer.Ordinal)).ToList();
        var file = Path.Combine(from, name.Text);
        return File.Exists(file) ? Path.GetFullPath(file)
            : known.Find(path => Path.GetFileNameWithoutExtension(path) == name.Text)
            ?? throw name.Place.Error(Path.HasExtension(name.Text)
                ? "there is no such file. Check its name, or draft one with 'piharness trace inspect'."
                : Spelling.Unknown("robot", name.Text, known.Select(path => Path.GetFileNameWithoutExtension(path))));
    }

    private static void Check(RobotProfile profile)
    {
        var written = profile.Written;
        (string Key, IEnumerable<string> Known)[] maps =
        [
            ("columns", TableColumns.Roles.Select(TableColumns.KeyOf)),
            ("topics", RobotProfile.TopicKeys),
            ("joints", ["left", "right"]),
        ];
        foreach (var (key, known) in maps)
        {
            var fields = (written[key] as Mapping)?.Fields ?? [];
            if (fields.FirstOrDefault(field => !known.Contains(field.Key)) is { } unknown)
            {
                throw Binder.UnknownKey(unknown, $"key of '{key}'", known);
            }

            var byValue = fields.GroupBy(field => Overlay.Text(field.Value));
            if (byValue.FirstOrDefault(same => same.Key != "none" && same.Count() > 1) is { } twins)
            {
                throw twins.Last().Place.Error(
                    $"'{twins.First().Key}' and '{twins.Last().Key}' are both '{twins.Key}'. Give each its own.");
            }
        }

        if (profile.Marker.Count != 3)
        {
            throw written["marker"]!.Place.Error("'marker' needs three numbers: [forward, left, degrees].");
        }

        var roles = profile.Order.Where(role => role != Role.Skip).ToList();
        if (profile.Order.Count > 0
            && (roles.Distinct().Count() < roles.Count || roles.Count(role => role is Role.Time or Role.Left or Role.Right) < 3))
        {
            throw written["order"]!.Place.Error("'order' needs time, left and right, and may have no name but 'skip' twice.");
        }
    }
}
