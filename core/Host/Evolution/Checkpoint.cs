using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using PiHarness.Engine.Evolution;
using PiHarness.Engine.Loop;

namespace PiHarness.Host.Evolution;

/// <summary>
/// The checkpoint of one unit: a line with the format's version and a checksum, and then JSON. The one before is kept
/// beside it, in case the latest is torn.
/// </summary>
internal sealed class Checkpoint(string path)
{
    private const string Header = "piharness-checkpoint";
    private const string FormatVersion = "1";

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters = { new GenomeConverter() },
    };

    private bool _latestIsWhole;

    public string Path => path;

    /// <summary>What was found to be damaged by the last <see cref="Load"/>.</summary>
    public List<string> Damaged { get; } = [];

    private string Previous => path + ".previous";

    public Saved? Load()
    {
        Damaged.Clear();
        var latest = Read(path);
        _latestIsWhole = latest is not null;
        return latest ?? Read(Previous);
    }

    /// <summary>The new one is on the disk before the latest moves, so a kill or a full disk at any moment leaves a whole one.</summary>
    public void Save(Saved saved)
    {
        var json = JsonSerializer.Serialize(saved, Json);
        var next = path + ".next";
        AtomicFile.Write(next, Encoding.UTF8.GetBytes($"{Header} {FormatVersion} {Digest.Of([json])}\n{json}\n"), durable: true);
        if (_latestIsWhole && File.Exists(path))
        {
            File.Move(path, Previous, overwrite: true);
        }

        File.Move(next, path, overwrite: true);
        _latestIsWhole = true;
    }

    private Saved? Read(string file)
    {
        if (!File.Exists(file))
        {
            return null;
        }

        if (File.ReadAllLines(file) is [var first, var json] && first.Split(' ') is [Header, var version, var checksum] && checksum == Digest.Of([json]))
        {
            return version == FormatVersion
                ? JsonSerializer.Deserialize<Saved>(json, Json)
                : throw new Place(file, 1).Error("this checkpoint was written by a newer PiHarness. Update PiHarness, or choose another --out.");
        }

        Damaged.Add(file);
        return null;
    }

    internal sealed record Saved(Ingredients Ingredients, EvolutionState State);

    private sealed class GenomeConverter : JsonConverter<Genome>
    {
        public override Genome Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(JsonSerializer.Deserialize<string[]>(ref reader, options)!.Select(GenomeText.Parse));

        public override void Write(Utf8JsonWriter writer, Genome value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, GenomeText.Lines(value), options);
    }
}
