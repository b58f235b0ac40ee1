using System.Collections;
using System.Globalization;
using System.Reflection;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Plugins;

/// <summary>Turns what a plugin declares into data.</summary>
internal static class PluginDescriber
{
    public static PluginDetails Describe(PluginEntry entry, PluginFactory factory)
    {
        var fresh = new Named<object?>(entry.Name, entry.IsRule ? null : factory.Create(entry));
        return fresh.Call(instance => new PluginDetails(
            [.. entry.Parameters.Select(declared => FactsOf(declared, instance))], (instance as IController)?.Scale));
    }

    private static ParameterFacts FactsOf(Declaration declared, object? instance) => new(
        declared.Key,
        declared.Facts.Summary,
        declared.Facts.Unit,
        Typed(declared.Member is PropertyInfo property ? property.GetValue(instance) : declared.Facts.Default),
        RangeOf(declared))
    {
        Min = declared.Facts.Min,
        Max = declared.Facts.Max,
        IsReal = declared.Type == typeof(double) || declared.Type == typeof(Lanes),
        IsRequired = declared.IsRequired,
        IsEvolvable = declared.Facts.Evolvable,
        IsFitted = declared.Facts.Fitted,
        FittedOn = declared.Facts.FittedOn,
    };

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
