using System.Globalization;
using System.Text.Json;

namespace PiHarness.Results;

/// <summary>How results are put into words, the same in the terminal and in the report.</summary>
public static class Wording
{
    /// <summary>An enum's value as users see it: NotReproduced is "not-reproduced".</summary>
    public static string Word(this Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <summary>Four significant digits, with the unit.</summary>
    public static string Quantity(double value, string unit = "") => double.IsNaN(value) ? "n/a" : unit switch
    {
        "" => Number(value),
        "%" => Number(100 * value) + "%",
        "°" => Number(value) + "°",
        _ => $"{Number(value)} {unit}",
    };

    /// <summary>Such as "83.1% (81.4 to 84.7)".</summary>
    public static string Quantity(Estimate estimate, string unit = "")
    {
        var scale = unit == "%" ? 100 : 1;
        return estimate.IsKnown && estimate.Low < estimate.High
            ? $"{Quantity(estimate.Value, unit)} ({Number(scale * estimate.Low)} to {Number(scale * estimate.High)})"
            : Quantity(estimate.Value, unit);
    }

    public static string Count(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <param name="overrides">Such as "--seed 2".</param>
    public static string? Changed(IReadOnlyList<string> overrides) => overrides.Count == 0
        ? null
        : $"Changed by {string.Join(' ', overrides)}. These results are not those of the scenarios as written.";

    /// <summary>Such as "3 of 5 units from the cache".</summary>
    public static string FromCache(int cached, int units) =>
        string.Create(CultureInfo.InvariantCulture, $"{cached:N0} of {Count(units, "unit")} from the cache");

    /// <summary>The first few clauses, and how many more there are.</summary>
    public static string Some(IReadOnlyList<string> clauses, int most = 4) => string.Join("; ", clauses.Take(most))
        + (clauses.Count > most ? FormattableString.Invariant($"; and {clauses.Count - most} more") : "");

    public static string Duration(TimeSpan time) => time.TotalSeconds switch
    {
        < 100 => FormattableString.Invariant($"{Math.Ceiling(time.TotalSeconds)} s"),
        < 6000 => FormattableString.Invariant($"{time.TotalMinutes:0} min"),
        _ => FormattableString.Invariant($"{time.TotalHours:0.0} h"),
    };

    private static string Number(double value) => Math.Abs(value) switch
    {
        0 => "0",
        double.PositiveInfinity => value > 0 ? "∞" : "-∞",
        < 1e-4 or >= 1e9 => value.ToString("0.##e0", CultureInfo.InvariantCulture),
        >= 1000 => value.ToString("N0", CultureInfo.InvariantCulture),
        _ => value.ToString("G4", CultureInfo.InvariantCulture),
    };
}
