using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Text.Json;

namespace PiHarness.Input.Binding;

/// <summary>Fills declared parameters from YAML. It serves plugins and the scenario's own sections alike.</summary>
/// <param name="findTable">Gives the table that a parameter names.</param>
/// <param name="readWeights">Gives the matrix that a parameter describes.</param>
public sealed class Binder(Func<Scalar, Table>? findTable = null, Func<Node, string, Weights>? readWeights = null)
{
    public static Binder Plain { get; } = new();

    public static Mapping AsMapping(Node node, string key) =>
        node as Mapping ?? throw node.Place.Error($"'{key}' needs keys with values, each as 'key: value'.");

    public static Scalar AsScalar(Node node, string key) =>
        node as Scalar ?? throw node.Place.Error($"'{key}' needs a single value, not a list or keys.");

    public static double Number(Node node, string key, ParameterAttribute facts) =>
        InRange(Numbers.Real(AsScalar(node, key)), node, key, facts.Min, facts.Max);

    public static InputException UnknownKey(Field field, string what, IEnumerable<string> known) =>
        field.Place.Error(Spelling.Unknown(what, field.Key, known));

    public T Read<T>(Node node, string key)
        where T : Section => (T)Convert(node, typeof(T), key, new(""));

    /// <param name="what">What to call a key that is not known, such as "parameter of 'cosine'".</param>
    public void Fill(object target, Mapping values, string what)
    {
        var declarations = Declaration.Of(target.GetType());
        ProblemList.ForEach(values.Fields, field =>
        {
            if (declarations.FirstOrDefault(declared => declared.Key == field.Key) is { } declaration)
            {
                var value = Convert(field.Value, declaration.Type, field.Key, declaration.Facts);
                ((PropertyInfo)declaration.Member).SetValue(target, value);
            }
            else if (!field.IsLeftOver)
            {
                throw UnknownKey(field, what, declarations.Select(declared => declared.Key));
            }
        });
        if (declarations.FirstOrDefault(declared => declared.IsRequired && values[declared.Key] is null) is { } missing)
        {
            throw values.Place.Error($"add the key '{missing.Key}'. {missing.Facts.Summary}.");
        }
    }

    private object Convert(Node node, Type type, string key, ParameterAttribute facts)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        return type switch
        {
            _ when type == typeof(double) => Number(node, key, facts),
            _ when type == typeof(long) => Long(node, key, facts),
            _ when type == typeof(int) => (int)InRange(
                Numbers.Whole(AsScalar(node, key)),
                node,
                key,
                Math.Max(facts.Min, int.MinValue),
                Math.Min(facts.Max, int.MaxValue)),
            _ when type == typeof(bool) => Numbers.Flag(AsScalar(node, key)),
            _ when type == typeof(string) => AsScalar(node, key).Text,
            _ when type == typeof(Scalar) => AsScalar(node, key),
            _ when type == typeof(Mapping) => AsMapping(node, key),
            _ when type == typeof(Node) => node,
            _ when type == typeof(Table) && findTable is not null => findTable(AsScalar(node, key)),
            _ when type == typeof(Weights) && readWeights is not null => readWeights(node, key),
            { IsEnum: true } => Choice(AsScalar(node, key), type, key),
            _ when type.IsSubclassOf(typeof(Section)) => Nested(AsMapping(node, key), type),
            { IsGenericType: true } when type.GetGenericTypeDefinition() == typeof(IReadOnlyList<>) =>
                List(node, type.GenericTypeArguments[0], key, facts),
            { IsGenericType: true } when type.GetGenericTypeDefinition() == typeof(IReadOnlyDictionary<,>) =>
                Map(AsMapping(node, key), type.GenericTypeArguments, facts),
            _ => throw new NotSupportedException($"the parameter '{key}' has the type {type.Name}, which a scenario cannot set."),
        };
    }

    private static long Long(Node node, string key, ParameterAttribute facts)
    {
        var value = Numbers.Whole(AsScalar(node, key));
        InRange(value, node, key, facts.Min, facts.Max);
        return value;
    }

    private static double InRange(double value, Node node, string key, double min, double max)
    {
        if (value >= min && value <= max)
        {
            return value;
        }

        var range = double.IsFinite(max)
            ? FormattableString.Invariant($"from {min} to {max}")
            : FormattableString.Invariant($"at least {min}");
        throw node.Place.Error(string.Create(CultureInfo.InvariantCulture, $"'{key}' is {value}, but must be {range}."));
    }

    private static Enum Choice(Scalar word, Type type, string key)
    {
        var choices = Enum.GetValues(type).Cast<Enum>().Distinct()
            .ToDictionary(choice => JsonNamingPolicy.KebabCaseLower.ConvertName($"{choice}"), StringComparer.OrdinalIgnoreCase);
        return choices.GetValueOrDefault(word.Text) ?? throw word.Place.Error(Spelling.Unknown(key, word.Text, choices.Keys));
    }

    private Section Nested(Mapping values, Type type)
    {
        var section = (Section)Activator.CreateInstance(type)!;
        section.Written = values;
        Fill(section, values, "key");
        return section;
    }

    /// <summary>A lone value counts as a list of one.</summary>
    private Array List(Node node, Type element, string key, ParameterAttribute facts)
    {
        var items = (node as Sequence)?.Items ?? [node];
        var list = Array.CreateInstance(element, items.Count);
        for (var index = 0; index < items.Count; index++)
        {
            list.SetValue(Convert(items[index], element, key, facts), index);
        }

        return list;
    }

    private IDictionary Map(Mapping values, Type[] types, ParameterAttribute facts)
    {
        var map = (IDictionary)Activator.CreateInstance(typeof(OrderedDictionary<,>).MakeGenericType(types))!;
        ProblemList.ForEach(values.Fields, field =>
        {
            // A fault of the whole entry, such as a missing key, belongs on the line that names the entry.
            var value = field.Value is Mapping entry ? entry with { Place = field.Place } : field.Value;
            map.Add(field.Key, Convert(value, types[1], field.Key, facts));
        });
        return map;
    }
}
