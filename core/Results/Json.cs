using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace PiHarness.Results;

/// <summary>How every JSON document is written. JSON has no NaN, so a number that is unknown or infinite is null.</summary>
public static class Json
{
    private static readonly JsonSerializerOptions Layout = new(JsonSerializerDefaults.Web)
    {
        Converters = { new FiniteOrNull() },
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private static readonly JsonSerializerOptions OneLine = new(Layout) { WriteIndented = false };

    public static string Text(JsonNode document) => document.ToJsonString(Layout) + "\n";

    /// <summary>On one line, and without a node for each number.</summary>
    public static byte[] Compact<T>(T value) => JsonSerializer.SerializeToUtf8Bytes(value, OneLine);

    /// <summary>A record's properties, under their own names in camel case.</summary>
    public static JsonNode? Of<T>(T value) => JsonSerializer.SerializeToNode(value, Layout);

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> toJson) => new([.. items.Select(toJson)]);

    public static double? Number(double? value) => value is { } number && double.IsFinite(number) ? number : null;

    public static JsonArray? Interval(Estimate? estimate) =>
        estimate is { IsKnown: true, Low: var low, High: var high } && double.IsFinite(low) && double.IsFinite(high)
            ? new JsonArray(low, high)
            : null;

    private sealed class FiniteOrNull : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetDouble();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, Number(value));
    }
}
