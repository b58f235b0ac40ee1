using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using PiHarness.Engine.Loop;

namespace PiHarness.Host.Assessment;

/// <summary>The lines of a golden that cover a result's tables and figures.</summary>
internal static class GoldenTables
{
    /// <summary>Lines of numbers that are compared within a tolerance start with this.</summary>
    public const string Values = "values.";

    /// <summary>A longer column is kept as the means of this many stretches of rows.</summary>
    private const int MaxValues = 250;

    private static readonly JsonSerializerOptions SixDigits = new() { Converters = { new Rounded() } };

    /// <summary>With the same bits, a hash stands for each. Without, the numbers themselves are needed.</summary>
    public static IEnumerable<string> Lines(ScenarioResult result)
    {
        var tables = result.Tables.OrderBy(table => table.Key, StringComparer.Ordinal).ToList();
        var heads = from table in tables
                    let rows = Wording.Count(table.Value.RowCount, "row")
                    select $"table.{Key(table.Key)}: {rows}, {HashOf(table.Value, result.KeepsSameBits)}";
        var figures = result.Figures.Select(figure => $"figure.{Key(figure.Id)}: {HashOf(figure)}");
        return result.KeepsSameBits ? [.. heads, .. figures] :
        [
            .. heads,
            .. from table in tables
               from column in table.Value.Columns
               where !column.IsText && !column.IsLabel
               select $"{Values}{Key(table.Key)}.{Key(column.Name)}: {Written(table.Value.Numbers(column.Name))}",
            .. from mean in result.Means.OrderBy(mean => mean.Key, StringComparer.Ordinal)
               select $"{Values}(mean).{Key(mean.Key)}: {Written(mean.Value)}",
        ];
    }

    /// <summary>A name may hold anything, and a key no colon or space.</summary>
    public static string Key(string name) => Uri.EscapeDataString(name);

    private static string HashOf(Table table, bool withNumbers)
    {
        using var digest = new Digest();
        foreach (var (index, column) in table.Columns.Index().Where(column => !column.Item.IsLabel))
        {
            digest.Add($"{column.Name} ({column.Unit})");
            for (var row = 0; row < table.RowCount; row++)
            {
                if (table[row, index] is { Text: { } text })
                {
                    digest.Add(text);
                }
                else
                {
                    digest.Add(withNumbers ? table[row, index].Number : double.IsFinite(table[row, index].Number) ? 1 : 0);
                }
            }
        }

        return digest.Finish()[..16];
    }

    /// <summary>Of what it shows, and not of its words.</summary>
    private static string HashOf(Figure figure) =>
        Digest.Of([JsonSerializer.Serialize<object>(figure with { Title = "", Source = "", Caption = "" }, SixDigits)])[..16];

    private static string Written(IReadOnlyList<double> values) => string.Join(' ', values
        .Chunk(Math.Max(1, (values.Count + MaxValues - 1) / MaxValues))
        .Select(
            stretch =>
                (stretch.Where(double.IsFinite).DefaultIfEmpty().Average() + 0.0).ToString("G9", CultureInfo.InvariantCulture)));

    private sealed class Rounded : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) =>
            writer.WriteStringValue((value + 0.0).ToString("G6", CultureInfo.InvariantCulture));
    }
}
