using System.Globalization;
using PiHarness.Input.Binding;

namespace PiHarness.Robots;

/// <summary>Writes profiles.</summary>
public static class ProfileText
{
    /// <summary>The profile's own dimensions, and all its other keys as they were written.</summary>
    public static string Of(RobotProfile profile, string comment)
    {
        var kept = profile.Written.Without("formatVersion", "track", "wheelDiameter", "wheelRatio", "wheelbase", "steeringZero");
        var wheelbase = profile.Wheelbase is { } length ? FormattableString.Invariant($"wheelbase: {length:G9}\n") : "";
        var zero = profile.SteeringZero != 0 ? FormattableString.Invariant($"steeringZero: {profile.SteeringZero:G6}\n") : "";
        return string.Create(CultureInfo.InvariantCulture, $"""
            # {comment}
            formatVersion: {RobotProfile.FormatVersion}
            track: {profile.Track:G9}
            wheelDiameter: {profile.WheelDiameter:G9}
            wheelRatio: {profile.WheelRatio:G9}
            {wheelbase}{zero}{(kept.Fields.Count > 0 ? Document.Text(kept, oneLineFrom: 1) : "")}
            """);
    }
}
