using System.CommandLine;

namespace PiHarness.Cli.SharedOptions;

internal static class Bounds
{
    /// <summary>An option's value, if it was given, checked against its range.</summary>
    public static T? Within<T>(Call call, Option<T?> option, T least, T most)
        where T : struct, IComparable<T> =>
        call.Parsed.GetValue(option) is { } value && (value.CompareTo(least) < 0 || value.CompareTo(most) > 0)
            ? throw new Place(option.Name).Error(FormattableString.Invariant($"give a number from {least} to {most}."))
            : call.Parsed.GetValue(option);
}
