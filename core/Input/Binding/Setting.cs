using System.Globalization;

namespace PiHarness.Input.Binding;

/// <summary>Makes keys with values in code. No text is parsed, so a name or a path always stays what it is.</summary>
public static class Setting
{
    public static Field Of(string key, string text, Place? place = null) => Of(key, new Scalar(place ?? new(key), text));

    public static Field Of(string key, double number) => Of(key, number.ToString(CultureInfo.InvariantCulture));

    public static Field Of(string key, long number) => Of(key, number.ToString(CultureInfo.InvariantCulture));

    public static Field Of(string key, Node value) => new(value.Place, key, value);

    public static Field List(string key, params IEnumerable<string> items) =>
        Of(key, new Sequence(new(key), [.. items.Select(item => new Scalar(new(key), item))]));

    public static Field Keys(string key, params IEnumerable<Field> fields) => Of(key, new Mapping(new(key), [.. fields]));

    public static Mapping All(params IReadOnlyList<Field> fields) => new(fields.Count > 0 ? fields[0].Place : default, fields);
}
