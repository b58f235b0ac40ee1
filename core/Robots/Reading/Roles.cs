namespace PiHarness.Robots.Reading;

/// <summary>One number of a signal, under the key by which a profile names its column or its field.</summary>
/// <param name="Titles">Under which loggers usually keep it.</param>
internal sealed record Role(string Key, Holds Quantity, params string[] Titles)
{
    /// <summary>Whether its signal can do without it.</summary>
    public bool IsOptional { get; init; }

    /// <summary>Other keys that serve for it, as 'left' does for both left wheels of a skid drive.</summary>
    public IReadOnlyList<string> StandIns { get; init; } = [];

    public IEnumerable<string> Keys => StandIns.Prepend(Key);

    /// <summary>What a map of the profile says of it, if anything.</summary>
    public string? In(IReadOnlyDictionary<string, string> map) =>
        Keys.Select(map.GetValueOrDefault).FirstOrDefault(text => text is not null);

    /// <param name="title">The one that the profile gives.</param>
    public WantedColumn Column(string? title, bool isOptional) => new(title ?? Titles[0], Quantity)
    {
        IsOptional = isOptional && title is null,
        OtherNames = title is null ? Titles[1..] : [],
    };
}

/// <summary>The numbers that make up each signal.</summary>
internal static class Roles
{
    /// <summary>In a profile's 'order', a column that is not read.</summary>
    public const string Skip = "skip";

    public static Role Time { get; } = new("time", Holds.Time, "time", "t", "timestamp", "stamp");

    public static IEnumerable<Role> All(IReadOnlyList<DriveJoint> joints) =>
        Of(joints).Values.SelectMany(roles => roles).Prepend(Time);

    /// <summary>Each signal's roles are in the order of its values.</summary>
    public static Dictionary<SignalKind, Role[]> Of(IReadOnlyList<DriveJoint> joints) => new()
    {
        [SignalKind.Wheels] = [.. joints.Select(Position)],
        [SignalKind.WheelSpeeds] = [.. joints.Select(Speed)],
        [SignalKind.Odometry] =
        [
            new("odom-x", Holds.Length, [.. Odometry("x"), .. OfOdom("pose", "position x")]),
            new("odom-y", Holds.Length, [.. Odometry("y"), .. OfOdom("pose", "position y")]),
            new("odom-heading", Holds.Angle, [.. Odometry("heading", "theta", "yaw"), .. OfOdom("pose", "orientation yaw")]),
        ],
        [SignalKind.Twist] =
        [
            new("v", Holds.Speed,
                ["v", "vx", "linear velocity", "linear vel", "linear x", "speed", "odom v", .. OfOdom("twist", "linear x")]),
            new("vy", Holds.Speed, ["vy", "linear y", .. OfOdom("twist", "linear y")]) { IsOptional = true },
            new("omega", Holds.TurnRate,
            [
                "omega", "ω", "w", "wz", "angular velocity", "angular vel", "angular z", "odom omega",
                .. OfOdom("twist", "angular z"),
            ]),
        ],
        [SignalKind.Truth] =
        [
            new("x", Holds.Length, Truth("x", "tx")), new("y", Holds.Length, Truth("y", "ty")),
            new("heading", Holds.Angle, Truth("heading", "theta", "yaw", "θ")) { IsOptional = true },
            .. "xyzw".Select(axis => new Role($"q{axis}", Holds.Number, $"q{axis}", $"q {axis}") { IsOptional = true }),
        ],
        [SignalKind.Gyro] =
        [
            new("gyro-x", Holds.TurnRate, Gyro("x")) { IsOptional = true },
            new("gyro-y", Holds.TurnRate, Gyro("y")) { IsOptional = true },
            new("turn-rate", Holds.TurnRate, ["turn rate", "yaw rate", .. Gyro("z"), "gyro"]),
        ],
        [SignalKind.Compass] = [new("compass", Holds.Angle, "compass", "compass heading", "imu yaw", "imu heading")],
        [SignalKind.Commands] =
        [
            new("cmd-v", Holds.Speed, "cmd v", "v cmd", "cmd vx", "cmd linear", "cmd vel linear x"),
            new("cmd-vy", Holds.Speed, "cmd vy", "cmd vel linear y") { IsOptional = true },
            new("cmd-omega", Holds.TurnRate, "cmd omega", "omega cmd", "cmd w", "cmd angular", "cmd vel angular z"),
        ],
    };

    public static Role Position(DriveJoint joint) => joint.Steers
        ? new(joint.Name, Holds.Angle, [.. Spellings(joint).SelectMany(SteeringTitles)])
        {
            IsOptional = true,
            StandIns = joint.StandIns
        }
        : new(joint.Name, Holds.Rolling, [.. Spellings(joint).SelectMany(WheelTitles)]) { StandIns = joint.StandIns };

    private static Role Speed(DriveJoint joint) => joint.Steers
        ? new($"{joint.Name}-speed", Holds.TurnRate, $"{joint.Name} speed") { IsOptional = true }
        : new($"{joint.Name}-speed", Holds.Rolling, [.. Spellings(joint).SelectMany(SpeedTitles)])
        {
            StandIns = [.. joint.StandIns.Select(name => $"{name}-speed")],
        };

    /// <summary>Its own name in full and by its first letters, and then those of its stand-ins.</summary>
    private static IEnumerable<string> Spellings(DriveJoint joint) =>
        from name in joint.StandIns.Prepend(joint.Name)
        let words = name.Split('-')
        from spelling in new[] { string.Join(' ', words), string.Join(' ', words.Reverse()) }
            .Concat(words.Length > 2 || joint.Steers
                ? []
                : [string.Concat(words.Select(word => word[..Math.Min(1, word.Length)]))])
            .SelectMany(title => new[] { title, title.Replace("rear", "back", StringComparison.Ordinal) })
        select spelling;

    private static IEnumerable<string> WheelTitles(string name) =>
        Joined([name], ["ticks", "count", "counts", "encoder", "enc", "wheel", "pulses"]).Prepend(name).Where(IsWord)
            .Concat(Joined([name, $"{name} wheel"], ["pos", "position", "angle"]));

    private static IEnumerable<string> SpeedTitles(string name) =>
        Joined([name, $"{name} wheel"], ["speed", "velocity", "vel", "v"]);

    private static IEnumerable<string> SteeringTitles(string name) =>
        new[] { name, name.Replace("steering", "steer", StringComparison.Ordinal) }
            .SelectMany(title => new[] { title, $"{title} angle" });

    private static bool IsWord(string title) => title.Length > 1;

    private static string[] Truth(params string[] names) => [.. names, .. Joined(names, ["true", "gt", "truth"])];

    private static string[] Odometry(params string[] names) => [.. Joined(["odom", "odometry"], names)];

    /// <summary>As PlotJuggler exports a field of /odom, with or without the level that holds the covariance.</summary>
    private static string[] OfOdom(string part, string field) => [$"odom {part} {part} {field}", $"odom {part} {field}"];

    private static string[] Gyro(string axis) =>
        [$"gyro {axis}", $"imu w{axis}", $"imu angular velocity {axis}", $"imu data angular velocity {axis}"];

    private static IEnumerable<string> Joined(string[] firsts, string[] seconds) =>
        from first in firsts
        from second in seconds
        from title in new[] { $"{first} {second}", $"{second} {first}", first + second, second + first }
        select title;
}
