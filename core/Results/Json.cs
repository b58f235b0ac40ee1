using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace PiHarness.Results;

/// <summary>How every JSON document is written. JSON has no NaN, so a number that is unknown or infinite is null.</summary>
public static class Json
{
    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static string Text(JsonNode document) => document.ToJsonString(Layout) + "\n";

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> toJson) => new([.. items.Select(toJson)]);

    public static double? Number(double? value) => value is { } number && double.IsFinite(number) ? number : null;

    public static JsonArray? Interval(Estimate? estimate) =>
        estimate is { IsKnown: true, Low: var low, High: var high } && double.IsFinite(low) && double.IsFinite(high)
            ? new JsonArray(low, high)
            : null;
}
