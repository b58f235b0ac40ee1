using System.Globalization;
using System.Text.RegularExpressions;

namespace PiHarness.Input;

/// <summary>Reads a typed value as a number or a flag, the same way in every culture.</summary>
public static partial class Numbers
{
    /// <summary>The nearest double. Infinity must be spelled out, as .inf or infinity; NaN is refused.</summary>
    public static double Real(Scalar scalar)
    {
        var text = Plain(scalar.Text);
        if (Infinity().IsMatch(text))
        {
            return text[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
        }

        if (!Decimal().IsMatch(text))
        {
            throw NotANumber(scalar, "a number, such as 0.05 or 1e-3");
        }

        var value = double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);
        return double.IsFinite(value)
            ? value
            : throw scalar.Place.Error($"{Excerpt.Of(scalar.Text)} is too large. Write a number below 1e308, or .inf.");
    }

    /// <summary>Always decimal, so 010 is ten. 1e5 and 100_000 are whole numbers too.</summary>
    public static long Whole(Scalar scalar)
    {
        var text = Plain(scalar.Text);
        if (!Decimal().IsMatch(text))
        {
            throw NotANumber(scalar, "a whole number, such as 100");
        }

        // Parsed as an integer, since a double would round a seed above 2^53.
        if (long.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value))
        {
            return value;
        }

        var isHuge = Math.Abs(double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture)) >= long.MaxValue;
        throw scalar.Place.Error(isHuge
            ? $"{Excerpt.Of(scalar.Text)} is too large. Write a whole number of at most {long.MaxValue}."
            : $"{Excerpt.Of(scalar.Text)} is not a whole number. Round it.");
    }

    public static bool Flag(Scalar scalar) => scalar.Text.Trim().ToUpperInvariant() switch
    {
        "TRUE" or "YES" or "ON" => true,
        "FALSE" or "NO" or "OFF" => false,
        _ => throw scalar.Place.Error($"{Excerpt.Of(scalar.Text)} is neither true nor false. Write one of the two."),
    };

    // A number copied from a paper has a typographic minus sign.
    private static string Plain(string text) => DigitSeparator().Replace(text.Trim().Replace('−', '-'), "");

    private static InputException NotANumber(Scalar scalar, string expected)
    {
        var text = Plain(scalar.Text);
        var quoted = Excerpt.Of(scalar.Text);
        var withPoint = text.Replace(',', '.');
        var withoutCommas = text.Replace(",", "", StringComparison.Ordinal);
        return scalar.Place.Error((Decimal().IsMatch(withPoint), Thousands().IsMatch(text)) switch
        {
            (true, true) => $"{quoted} has a comma, which could mean two things. Write {withPoint} or {withoutCommas}.",
            (true, false) => $"{quoted} has a decimal comma. Write {withPoint}, with a point.",
            (false, true) => $"{quoted} has commas between its digits. Write {withoutCommas}.",
            _ => $"{quoted} is not a number. Write {expected}.",
        });
    }

    [GeneratedRegex(@"^[-+]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?$")]
    private static partial Regex Decimal();

    [GeneratedRegex(@"^[-+]?(\.?inf|infinity|∞)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Infinity();

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?$")]
    private static partial Regex Thousands();

    [GeneratedRegex("(?<=[0-9])_(?=[0-9])")]
    private static partial Regex DigitSeparator();
}
