namespace PiHarness.Host.Scenarios;

public sealed class ReadingSpec : Section
{
    [Parameter("Whether the source states it, lets it be inferred, or leaves it to be chosen")]
    public required ReadingStatus Status { get; init; }

    [Parameter("Why, in one line")]
    public required string Reason { get; init; }

    [Parameter("The least and greatest value that could be defended")]
    public IReadOnlyList<double> Range { get; init; } = [];

    [Parameter("The variants whose own value it is about, if not the scenario's")]
    public IReadOnlyList<string> Variants { get; init; } = [];
}

/// <summary>Pairs each reading with the values that its key really has in the variants.</summary>
public sealed class Readings(IPluginRunner runner)
{
    public const string Key = "readings";

    /// <param name="ownFile">A reading in this file must apply somewhere. An inherited one may have lost its plugin.</param>
    internal List<Reading> Of(IReadOnlyList<Variant> variants, string? ownFile)
    {
        var uses =
            from variant in variants
            where variant.Document[Key] is not null
            from field in Binder.AsMapping(variant.Document[Key]!, Key).Fields
            group (variant, field) by (field.Key, field.Place);
        var readings = new List<Reading>();
        foreach (var use in uses)
        {
            var (key, place) = use.Key;
            var spec = Binder.Plain.Read<ReadingSpec>(use.First().field.Value, key);
            var values = use.Select(each => ValueOf(key, each.variant)).OfType<string>().Distinct().ToList();
            if (values.Count > 0)
            {
                var shown = values.Count > 5 ? $"{values[0]} … {values[^1]}" : string.Join("; ", values);
                readings.Add(new(key, shown, spec.Status, spec.Reason) { Range = spec.Range, Variants = spec.Variants });
            }
            else if (place.File == ownFile)
            {
                throw place.Error($"this is a reading of an {Spelling.Unknown("key", key, variants.SelectMany(KeysOf))}");
            }
        }

        return readings;
    }

    private string? ValueOf(string key, Variant variant) => Overlay.Find(variant.Document, key) switch
    {
        Mapping plugin when plugin[Overlay.Use] is { } name => Overlay.Text(name),
        Mapping { Fields.Count: > 4 } many => string.Join(", ", many.Fields.Select(field => field.Key)),
        { } node => Overlay.Text(node),
        null => ParametersOf(variant, key).FirstOrDefault(parameter => parameter.Key == key)?.Default,
    };

    private IEnumerable<string> KeysOf(Variant variant) =>
        variant.Document.Fields.Select(field => field.Key).Concat(ParametersOf(variant, null).Select(parameter => parameter.Key));

    /// <summary>Under their dotted keys: those of the plugin that a key lies within, or else all.</summary>
    private IEnumerable<ParameterFacts> ParametersOf(Variant variant, string? key) =>
        from slot in variant.Experiment.Plugins
        where key is null || key.StartsWith(slot.Key + ".", StringComparison.Ordinal)
        from parameter in runner.Describe(runner.Plugins.Get(slot.Value)).Parameters
        select parameter with { Key = $"{slot.Key}.{parameter.Key}" };
}
