using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using PiHarness.Engine.Evolution;
using PiHarness.Engine.Loop;
using PiHarness.Host.Units;

namespace PiHarness.Host.Evolution;

/// <summary>
/// The checkpoint of one unit: a line with the format's version and a checksum, and then JSON. The one before is kept
/// beside it, in case the latest is torn.
/// </summary>
internal sealed class Checkpoint(string path)
{
    private const string Header = "piharness-checkpoint";
    private const int FormatVersion = 1;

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

    public static byte[] ToBytes(Saved saved) => JsonSerializer.SerializeToUtf8Bytes(saved, Json);

    public static Saved FromBytes(byte[] bytes) => JsonSerializer.Deserialize<Saved>(bytes, Json)!;

    public Saved? Load()
    {
        Damaged.Clear();
        var latest = Read(path);
        _latestIsWhole = latest is not null;
        return latest ?? Read(Previous);
    }

    /// <summary>
    /// The new one is on the disk before the latest moves, so a kill or a full disk at any moment leaves a whole one.
    /// </summary>
    public void Save(Saved saved)
    {
        var json = JsonSerializer.Serialize(saved, Json);
        var next = path + ".next";
        try
        {
            AtomicFile.Write(next, Encoding.UTF8.GetBytes($"{HeaderOf(json)}\n{json}\n"), durable: true);
        }
        catch (IOException error)
        {
            var cause = (error.InnerException ?? error).Message;
            throw new IOException(
                $"cannot write {path}: {cause.TrimEnd('.')}. Any earlier checkpoint is whole. "
                + "Make room, then repeat the run with --resume.",
                error);
        }

        if (_latestIsWhole && File.Exists(path))
        {
            File.Move(path, Previous, overwrite: true);
        }

        File.Move(next, path, overwrite: true);
        _latestIsWhole = true;
    }

    private static string HeaderOf(string json) => FormattableString.Invariant($"{Header} {FormatVersion} {Digest.Of([json])}");

    private Saved? Read(string file)
    {
        if (!File.Exists(file))
        {
            return null;
        }

        var lines = File.ReadAllText(file).Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (lines is [var header, var json] && header == HeaderOf(json))
        {
            return JsonSerializer.Deserialize<Saved>(json, Json);
        }

        // A newer format may differ in all but its first two words.
        if (lines.FirstOrDefault()?.Split(' ') is [Header, var word, ..]
            && int.TryParse(word, CultureInfo.InvariantCulture, out var version)
            && version > FormatVersion)
        {
            throw new Place(file, 1).Error(
                "this checkpoint was written by a newer PiHarness. Update PiHarness, or choose another --out.");
        }

        Damaged.Add(file);
        return null;
    }

    internal sealed record Saved(Ingredients Ingredients, EvolutionState State)
    {
        /// <summary>The version of the tool that wrote it. The first release gave none.</summary>
        public string? Release { get; init; }

        /// <summary>A hash of the scenario's routes and other tables.</summary>
        public string? Data { get; init; }

        /// <summary>See <see cref="CalledPlugins"/>.</summary>
        public IReadOnlyDictionary<string, string> Called { get; init; } = new Dictionary<string, string>();

        public static Saved Of(Recipe recipe, EvolutionState state) => new(recipe.Ingredients, state)
        {
            Release = Harness.Version,
            Data = DataHash.Of(recipe.Scenario),
            Called = CalledPlugins.SoFar,
        };

        /// <summary>In words. Empty if the search can go on from here.</summary>
        public IEnumerable<string> ChangesUpTo(Recipe recipe)
        {
            // From one release to the next, the version of the numerics vouches for the code that the tool carries.
            var catalog = recipe.Variant.Experiment.Catalog;
            var carried = Release == Harness.Version ? [] : CodeHash.Of(CodeHash.OfEngine, catalog.Entries.Where(IsVouchedFor));
            var before =
                Ingredients with { Code = Ingredients.Code.Where(code => !carried.ContainsKey(code.Key)).ToDictionary() };
            var rebuilt = CodeHash.Changed(Called, catalog).Except(carried.Keys);
            return recipe.Ingredients.ChangesSince(before)
                .Union(rebuilt.Select(name => $"the code of the {name} has changed"))
                .Concat(Data is null || Data == DataHash.Of(recipe.Scenario) ? [] : ["the scenario's data have changed"]);
        }

        /// <summary>The first release hashed a plugin without its libraries.</summary>
        private bool IsVouchedFor(Plugins.PluginEntry entry) => CodeHash.IsBuiltIn(entry)
            || (Release is null && Ingredients.Code.GetValueOrDefault(CodeHash.NameOf(entry)) == CodeHash.HashOfFile(entry.File));
    }

    private sealed class GenomeConverter : JsonConverter<Genome>
    {
        public override Genome Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(JsonSerializer.Deserialize<string[]>(ref reader, options)!.Select(GenomeText.Parse));

        public override void Write(Utf8JsonWriter writer, Genome value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, GenomeText.Lines(value), options);
    }
}
