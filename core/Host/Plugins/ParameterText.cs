using System.Collections;
using System.Globalization;
using System.Reflection;

namespace PiHarness.Host.Plugins;

/// <summary>A parameter, put into words for its user.</summary>
/// <param name="Default">As it would be typed. Null where there is none.</param>
public sealed record ParameterText(
    string Name, string Summary, string Unit, string? Default, string Range, bool Required, bool Evolvable)
{
    public static IReadOnlyList<ParameterText> Of(PluginEntry entry, PluginCatalog catalog)
    {
        var fresh = entry.IsRule ? null : catalog.Create(entry);
        return [.. entry.Parameters.Select(declared => new ParameterText(
            declared.Key,
            declared.Facts.Summary,
            declared.Facts.Unit,
            Typed(declared.Member is PropertyInfo property ? property.GetValue(fresh) : declared.Facts.Default),
            RangeOf(declared),
            declared.IsRequired,
            declared.Facts.Evolvable))];
    }

    private static string RangeOf(Declaration declared) => declared switch
    {
        { Type.IsEnum: true } => string.Join(", ", Enum.GetValues(declared.Type).Cast<Enum>().Select(Wording.Word)),
        { Facts: { Min: > double.NegativeInfinity, Max: < double.PositiveInfinity } } =>
            $"{Typed(declared.Facts.Min)} to {Typed(declared.Facts.Max)}",
        { Facts.Min: > double.NegativeInfinity } => $"from {Typed(declared.Facts.Min)}",
        { Facts.Max: < double.PositiveInfinity } => $"up to {Typed(declared.Facts.Max)}",
        _ => "",
    };

    private static string? Typed(object? value) => value switch
    {
        null => null,
        string text => text,
        bool flag => flag ? "true" : "false",
        double.PositiveInfinity => "infinity",
        Enum choice => choice.Word(),
        IDictionary map => $"{{{string.Join(", ", map.Keys.Cast<object>().Select(key => $"{key}: {Typed(map[key])}"))}}}",
        IEnumerable items => $"[{string.Join(", ", items.Cast<object>().Select(Typed))}]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };
}
