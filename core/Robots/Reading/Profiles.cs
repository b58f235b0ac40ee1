using PiHarness.Engine;
using PiHarness.Input.Binding;
using PiHarness.Robots.Bags;

namespace PiHarness.Robots.Reading;

/// <summary>Finds and reads robots' profiles.</summary>
public static class Profiles
{
    private const string Folder = "robots";

    /// <param name="name">A file, or a name in the <c>robots</c> folder of the user or the tool.</param>
    /// <param name="from">The folder from which a file's path starts.</param>
    /// <param name="folders">The user's folder, and then the tool's.</param>
    /// <param name="drives">Makes the plugin that a profile's 'drive' names.</param>
    public static RobotProfile Load(
        Scalar name, string from, IEnumerable<Field> sets, IEnumerable<string> folders, Func<Scalar, Named<IDrive>> drives)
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
        profile = profile with { DrivePlugin = drives(profile.Drive) };
        var joints = CheckDrive(profile);
        CheckNames(profile, joints);
        CheckValues(profile, joints);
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

    private static IReadOnlyList<DriveJoint> CheckDrive(RobotProfile profile)
    {
        var (drive, joints) = (profile.DrivePlugin.Name, profile.DrivePlugin.Call(drive => drive.Joints));
        var keys = Roles.All(joints).Select(role => role.Key).ToList();
        if (joints.Count > Sample.MaxValues || joints.All(joint => joint.Steers) || keys.Distinct().Count() < keys.Count)
        {
            throw PluginException.Of(drive, $"needs from one wheel to {Sample.MaxValues} joints, each with a name of its own.");
        }

        static bool Works(RobotProfile profile) =>
            new Kinematics(profile) is var robot && robot.TrialSteps.All(step => step.IsSane) && double.IsFinite(robot.MaxScrub);
        var works = Works(profile with { Wheelbase = profile.Wheelbase ?? profile.Track });
        return (works, Works(profile with { Wheelbase = null }), profile.Wheelbase) switch
        {
            (false, _, _) => throw PluginException.Of(drive, "gives NaN for a plain move. Try it with 'piharness check-plugin'."),
            (_, false, null) => throw profile.Drive.Place.Error(
                $"the drive '{drive}' needs 'wheelbase': the distance between the axles, in metres."),
            (_, true, not null) => throw profile.Written["wheelbase"]!.Place.Error(
                $"'wheelbase' has no effect on the drive '{drive}'. Remove it, or name the robot's 'drive'."),
            _ => joints,
        };
    }

    private static void CheckNames(RobotProfile profile, IReadOnlyList<DriveJoint> joints)
    {
        var roles = Roles.All(joints).SelectMany(role => role.Keys).Distinct().ToList();
        (string Key, IEnumerable<string> Known)[] maps =
        [
            ("columns", roles), ("fields", roles.Skip(1)), ("topics", RobotProfile.TopicKeys),
            ("joints", joints.SelectMany(joint => joint.StandIns.Prepend(joint.Name)).Distinct()),
        ];
        foreach (var (key, known) in maps)
        {
            var fields = (profile.Written[key] as Mapping)?.Fields ?? [];
            if (fields.FirstOrDefault(field => !known.Contains(field.Key)) is { } unknown)
            {
                throw Binder.UnknownKey(unknown, $"key of '{key}'", known);
            }

            var byValue = fields.GroupBy(field => Overlay.Text(field.Value));
            if (byValue.FirstOrDefault(same => same.Key != TopicChoice.None && same.Count() > 1) is { } twins)
            {
                throw twins.Last().Place.Error(
                    $"'{twins.First().Key}' and '{twins.Last().Key}' are both '{twins.Key}'. Give each its own.");
            }

            if (key is "fields" or "topics"
                && fields.FirstOrDefault(field => FieldPath.Parse(((Scalar)field.Value).Text) is null) is { } odd)
            {
                throw odd.Place.Error("write a topic, and then any field after a dot, as in /ticks.left or /wheels.data[0].");
            }
        }
    }

    private static void CheckValues(RobotProfile profile, IReadOnlyList<DriveJoint> joints)
    {
        InputException Fault(string key, string message) => profile.Written[key]!.Place.Error(message);
        void CheckOrder(string key, IReadOnlyList<string> order)
        {
            var (keys, known) =
                (order.Where(name => name != Roles.Skip).ToList(), Roles.All(joints).SelectMany(role => role.Keys).Distinct());
            _ = keys.Except(known).FirstOrDefault() is { } unknown ? throw Fault(key, Spelling.Unknown("column", unknown, known))
                : keys.Distinct().Count() == keys.Count && keys.Contains(Roles.Time.Key) && keys.Count > 1 ? keys
                : throw Fault(key, $"'{key}' needs time and a signal, such as left and right, and no name but 'skip' twice.");
        }

        var names = joints.Select(joint => joint.Name).ToList();
        _ = profile switch
        {
            { Marker.Count: not 3 } => throw Fault("marker", "'marker' needs three numbers: [forward, left, degrees]."),
            { CounterBits: not null, CounterWrap: not null } =>
                throw Fault("counterWrap", "'counterBits' and 'counterWrap' say the same. Keep one."),
            { SteeringZero: not 0 } when !joints.Any(joint => joint.Steers) =>
                throw Fault("steeringZero", "'steeringZero' has no effect on a drive that does not steer. Remove it."),
            { GyroScale: 0 } =>
                throw Fault("gyroScale", "'gyroScale' cannot be 0. To leave the IMU out, set 'imu' to none under 'topics'."),
            _ when profile.Reversed.Except(names).FirstOrDefault() is { } unknown =>
                throw Fault("reversed", Spelling.Unknown("joint", unknown, names)),
            _ => Direction.UpOf(profile),
        };
        profile.Rows.Values.ToList().ForEach(order => CheckOrder("rows", order));
        if (profile.Order.Count > 0)
        {
            CheckOrder("order", profile.Order);
        }
    }
}
