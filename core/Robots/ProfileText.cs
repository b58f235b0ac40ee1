using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace PiHarness.Robots;

/// <summary>Writes profiles.</summary>
public static class ProfileText
{
    private static readonly JsonSerializerOptions Style = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>The profile's own dimensions, and all its other keys as they were written.</summary>
    public static string Of(RobotProfile profile, string comment)
    {
        var kept = profile.Written.Without("formatVersion", "track", "wheelDiameter", "wheelRatio").Fields;
        return string.Create(CultureInfo.InvariantCulture, $"""
            # {comment}
            formatVersion: {RobotProfile.FormatVersion}
            track: {profile.Track:G9}
            wheelDiameter: {profile.WheelDiameter:G9}
            wheelRatio: {profile.WheelRatio:G9}
            {string.Concat(kept.Select(field => $"{field.Key}: {Flow(field.Value)}\n"))}
            """);
    }

    internal static string Quoted(string text) =>
        text != "" && text != "null" && text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '/' or '.')
            ? text
            : JsonSerializer.Serialize(text, Style);

    private static string Flow(Node node) => node switch
    {
        Scalar scalar => Quoted(scalar.Text),
        Sequence list => $"[{string.Join(", ", list.Items.Select(Flow))}]",
        _ => $"{{ {string.Join(", ", ((Mapping)node).Fields.Select(field => $"{field.Key}: {Flow(field.Value)}"))} }}",
    };
}
