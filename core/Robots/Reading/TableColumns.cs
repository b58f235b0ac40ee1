using System.Text.Json;

namespace PiHarness.Robots.Reading;

/// <summary>The titles under which loggers usually keep each signal.</summary>
public static class TableColumns
{
    private static readonly Dictionary<Role, (Holds Quantity, string[] Titles)> Defaults = new()
    {
        [Role.Time] = (Holds.Time, ["time", "t", "timestamp", "stamp"]),
        [Role.Left] = (Holds.Number, WheelTitles("left", "l")),
        [Role.Right] = (Holds.Number, WheelTitles("right", "r")),
        [Role.X] = (Holds.Length, TruthTitles("x")),
        [Role.Y] = (Holds.Length, TruthTitles("y")),
        [Role.Heading] = (Holds.Angle, TruthTitles("heading", "theta", "yaw", "θ")),
        [Role.OdomX] = (Holds.Length, OdometryTitles("x")),
        [Role.OdomY] = (Holds.Length, OdometryTitles("y")),
        [Role.OdomHeading] = (Holds.Angle, OdometryTitles("heading", "theta", "yaw")),
        [Role.TurnRate] = (Holds.Number, ["turn rate", "yaw rate", "gyro z"]),
    };

    public static IEnumerable<Role> Roles => Defaults.Keys;

    /// <summary>As it is written under a profile's 'columns' and in its 'order'.</summary>
    public static string KeyOf(Role role) => JsonNamingPolicy.KebabCaseLower.ConvertName(role.ToString());

    internal static WantedColumn Wanted(Role role, string? title, bool isOptional) =>
        new(title ?? Defaults[role].Titles[0], Defaults[role].Quantity)
        {
            IsOptional = isOptional && title is null,
            OtherNames = title is null ? Defaults[role].Titles[1..] : [],
        };

    private static string[] WheelTitles(string side, string letter) =>
        [side, .. Joined([side, letter], ["ticks", "count", "counts", "encoder", "enc", "wheel", "pulses"])];

    private static string[] TruthTitles(params string[] names) => [.. names, .. Joined(names, ["true", "gt", "truth"])];

    private static string[] OdometryTitles(params string[] names) => [.. Joined(["odom", "odometry"], names)];

    private static IEnumerable<string> Joined(string[] firsts, string[] seconds) =>
        from first in firsts
        from second in seconds
        from title in new[] { $"{first} {second}", $"{second} {first}", first + second, second + first }
        select title;
}
