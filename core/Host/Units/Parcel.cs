using PiHarness.Host.Binding;
using PiHarness.Host.Evolution;
using PiHarness.Host.Experiments;
using PiHarness.Host.Plugins;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Units;

/// <summary>
/// A batch as plain data. A worker makes the batch from this alone, and the cache hashes it, so neither can miss an ingredient
/// that the other has.
/// </summary>
internal sealed record Parcel
{
    public required string Scenario { get; init; }

    public required Overrides Overrides { get; init; }

    public required long Seed { get; init; }

    /// <summary>The tables that are typed into the scenario, which champions and checkpoints name.</summary>
    public required Node? Tables { get; init; }

    public required IReadOnlyDictionary<string, Table>? Data { get; init; }

    public required string Variant { get; init; }

    public required IReadOnlyList<KeyValuePair<string, Entry>> Swept { get; init; }

    public required Mapping Document { get; init; }

    public required IReadOnlyList<WrittenAnalysis> Analyses { get; init; }

    public required IReadOnlyList<Mapping> Champions { get; init; }

    public required Mapping? Ancestor { get; init; }

    public required IReadOnlyList<string> Strays { get; init; }

    public static Parcel Of(Batch batch) => new()
    {
        Scenario = batch.Scenario.File.Name,
        Overrides = batch.Scenario.Overrides,
        Seed = batch.Scenario.Seed,
        Tables = batch.Scenario.Spec.Written["tables"],
        Data = batch.Scenario.Data,
        Variant = batch.Variant.Name,
        Swept = [.. batch.Variant.Swept.Select(swept => KeyValuePair.Create(swept.Key, swept.Value))],
        Document = batch.Variant.Document,
        Analyses = [.. batch.Analyses.Select(WrittenAnalysis.Of)],
        Champions = [.. batch.Heritage.Champions.Select(file => file.Written)],
        Ancestor = batch.Heritage.Forebear?.Written,
        Strays = batch.Heritage.Unused,
    };

    public Batch Unpack(PluginCatalog catalog)
    {
        var data = Data ?? throw new InvalidOperationException("The parcel has no tables.");
        var variant = new Variant(
            Variant, [.. Swept.Select(swept => (swept.Key, swept.Value))], Document, new(Document, catalog, data));
        var scenario = new Scenario
        {
            File = new(Scenario, Scenario, null),
            Overrides = Overrides,
            Spec = new() { Seed = Seed, Written = new(default, Tables is null ? [] : [new(default, "tables", Tables)]) },
            Variants = [variant],
            Data = data,
            Analyses = [.. Analyses.Select(analysis => analysis.Resolve(catalog))],
            Readings = [],
        };
        var heritage = new Heritage(
            [.. Champions.Select(ChampionFile.Of)], Ancestor is null ? null : ChampionFile.Of(Ancestor), Strays);
        return new(scenario, variant, scenario.Analyses, heritage, folder: null);
    }

    internal sealed record WrittenAnalysis(string Name, string Plugin, Mapping Values, Mapping? Under)
    {
        public static WrittenAnalysis Of(Analysis analysis) =>
            new(analysis.Name, analysis.Plugin.Entry.Name, analysis.Plugin.Values, analysis.Under);

        public Analysis Resolve(PluginCatalog catalog)
        {
            var use = new Field(Values.Place, Overlay.Use, new Scalar(Values.Place, Plugin));
            var written = Values with { Fields = [use, .. Values.Fields] };
            return new(Name, new Choice(written, Name, PluginKind.Analysis, catalog), []) { Under = Under };
        }
    }
}
