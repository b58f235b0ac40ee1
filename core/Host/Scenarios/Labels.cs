using System.Globalization;

namespace PiHarness.Host.Scenarios;

/// <summary>Reads the small pieces of text with which a scenario labels things.</summary>
internal static class Labels
{
    /// <summary>"heading (°)" is the label "heading" with the unit "°".</summary>
    public static Axis Axis(string text) =>
        text.EndsWith(')') && text.LastIndexOf('(') is > 0 and var open
            ? new(text[..open].Trim(), text[(open + 1)..^1])
            : new(text);

    /// <summary>A number, if it reads as one.</summary>
    public static Entry Entry(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : text;
}
