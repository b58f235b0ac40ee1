using System.CommandLine;
using System.Globalization;

namespace PiHarness.Cli.SharedOptions;

internal static class Options
{
    /// <param name="value">What stands for its value in the help.</param>
    public static Option<T> New<T>(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    /// <summary>Null unless the text is a finite number.</summary>
    public static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : null;

    /// <summary>The names in an option of the form A,B…, each once.</summary>
    public static string[] Names(this Call call, Option<string> option) =>
        [.. call.Parsed.GetValue(option)?.Split(',', StringSplitOptions.TrimEntries).Distinct() ?? []];
}
