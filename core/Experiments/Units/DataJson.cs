using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using PiHarness.Experiments.Specs;

namespace PiHarness.Experiments.Units;

/// <summary>Writes units of work and their results so that every bit comes back. No type is ever named in the text.</summary>
public static class DataJson
{
    private static readonly JsonSerializerOptions Placeless = NewOptions(withPlaces: false);

    public static JsonSerializerOptions Options { get; } = NewOptions(withPlaces: true);

    public static byte[] Write<T>(T value) => JsonSerializer.SerializeToUtf8Bytes(value, Options);

    public static T Read<T>(byte[] bytes) => JsonSerializer.Deserialize<T>(bytes, Options)!;

    /// <summary>The same wherever, and on whichever lines, the value was written.</summary>
    public static string HashOf<T>(T value) =>
        Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(value, Placeless)), 0, 16);

    private static JsonSerializerOptions NewOptions(bool withPlaces)
    {
        void Describe(JsonTypeInfo type)
        {
            if (type.Type == typeof(Node))
            {
                type.PolymorphismOptions = new()
                {
                    DerivedTypes = { new(typeof(Scalar), 0), new(typeof(Sequence), 1), new(typeof(Mapping), 2) },
                };
            }

            foreach (var place in type.Properties.Where(property => !withPlaces && property.PropertyType == typeof(Place)))
            {
                place.ShouldSerialize = (_, _) => false;
            }
        }

        return new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
            MaxDepth = 8 * Limits.YamlDepth,
            Converters =
            {
                new TableConverter(), new GenomeConverter(), new SectionConverter<ExperimentSpec>(),
                new SectionConverter<ChampionFile>(), new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower),
            },
            TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { Describe } },
        };
    }

    /// <param name="Numbers">The bytes of the doubles, little-endian as on every processor that .NET supports.</param>
    private sealed record StoredColumn(Column Column, byte[] Numbers, string[] Texts);

    private sealed record StoredTable(int Rows, StoredColumn[] Columns);

    private sealed class GenomeConverter : JsonConverter<Genome>
    {
        public override Genome Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(JsonSerializer.Deserialize<string[]>(ref reader, options)!.Select(GenomeText.Parse));

        public override void Write(Utf8JsonWriter writer, Genome value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, GenomeText.Lines(value), options);
    }

    /// <summary>A section travels as it was written, and is bound again.</summary>
    private sealed class SectionConverter<T> : JsonConverter<T>
        where T : Section
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Binder.Plain.Read<T>(JsonSerializer.Deserialize<Mapping>(ref reader, options)!, "section");

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value.Written, options);
    }

    private sealed class TableConverter : JsonConverter<Table>
    {
        public override Table Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var (rows, columns) = JsonSerializer.Deserialize<StoredTable>(ref reader, options)!;
            var (table, entries) = (new Table(columns.Select(stored => stored.Column)), new Entry[columns.Length]);
            for (var row = 0; row < rows; row++)
            {
                for (var index = 0; index < columns.Length; index++)
                {
                    var (column, numbers, texts) = columns[index];
                    entries[index] = column.IsText ? texts[row] : BitConverter.ToDouble(numbers, row * sizeof(double));
                }

                table.Add(entries);
            }

            return table;
        }

        public override void Write(Utf8JsonWriter writer, Table value, JsonSerializerOptions options)
        {
            var columns = value.Columns.Select((column, index) => column.IsText
                ? new StoredColumn(column, [], [.. Enumerable.Range(0, value.RowCount).Select(row => value[row, index].Text!)])
                : new(column, MemoryMarshal.AsBytes(value.Numbers(column.Name).ToArray().AsSpan()).ToArray(), []));
            JsonSerializer.Serialize(writer, new StoredTable(value.RowCount, [.. columns]), options);
        }
    }
}
