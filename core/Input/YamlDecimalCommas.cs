using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using ScalarEvent = YamlDotNet.Core.Events.Scalar;

namespace PiHarness.Input;

/// <summary>Inside brackets or braces YAML cuts 0,05 into two values. This finds such cuts, and words the advice.</summary>
internal static partial class YamlDecimalCommas
{
    public static string? Between(ParsingEvent? before, ParsingEvent after) => Halves(before, after) is var (whole, fraction)
        ? $"{Excerpt.Of($"{whole},{fraction}")} has a decimal comma, so YAML reads a key {Excerpt.Of(fraction)} with no value. "
            + $"Write {whole}.{fraction}, with a point."
        : null;

    /// <summary>
    /// [1,2,3] is three numbers. [0,05] and [0,5, 1,5] betray themselves by a leading zero or by uneven spacing.
    /// </summary>
    public static string? InList(IReadOnlyList<ParsingEvent> items)
    {
        var neighbours = items.Zip(items.Skip(1));
        var isSpaced = neighbours.Any(pair => pair is (ScalarEvent first, ScalarEvent second)
            && first.End.Line == second.Start.Line && !Touch(first, second));
        foreach (var (before, after) in neighbours)
        {
            if (Halves(before, after) is var (whole, fraction) && (isSpaced || fraction is ['0', >= '0' and <= '9', ..]))
            {
                return $"{Excerpt.Of($"{whole},{fraction}")} may have a decimal comma. Write {whole}.{fraction} for one number, "
                    + "or put a space after the comma for two.";
            }
        }

        return null;
    }

    private static (string Whole, string Fraction)? Halves(ParsingEvent? before, ParsingEvent after) =>
        before is ScalarEvent { Style: ScalarStyle.Plain } whole && after is ScalarEvent { Style: ScalarStyle.Plain } fraction
            && Touch(whole, fraction) && WholePart().IsMatch(whole.Value) && FractionPart().IsMatch(fraction.Value)
            ? (whole.Value, fraction.Value)
            : null;

    private static bool Touch(ScalarEvent before, ScalarEvent after) =>
        before.End.Line == after.Start.Line && after.Start.Index == before.End.Index + 1;

    [GeneratedRegex("^[-+]?[0-9]{1,20}$")]
    private static partial Regex WholePart();

    [GeneratedRegex("^[0-9]{1,20}([eE][-+]?[0-9]{1,3})?$")]
    private static partial Regex FractionPart();
}
