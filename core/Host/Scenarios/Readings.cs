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

    /// <param name="ownFile">That of the scenario.</param>
    /// <param name="isChanged">If not, a reading in that file must apply somewhere. Any other may have lost its plugin.</param>
    internal List<Reading> Of(IReadOnlyList<Variant> variants, Place ownFile, bool isChanged)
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
            var found = use.Select(each => (each.variant.Name, Value: ValueOf(key, each.variant)))
                .Where(each => each.Value is not null).ToList();
            var values = found.Select(each => each.Value!).Distinct().ToList();
            if (values.Count > 0)
            {
                // What a source states is not what the command line, or a scenario elsewhere, has put in its place.
                var isReplaced = use.Any(each => Overlay.Find(each.variant.Document, key) is { } value
                    && ((value as Mapping)?[Overlay.Use] ?? value).Place is var set && !set.IsBeside(place)
                    && IsLater(set, place, ownFile));
                var status = isReplaced && spec.Status == ReadingStatus.Stated ? ReadingStatus.Changed : spec.Status;
                readings.Add(new(key, Shown(values), status, spec.Reason)
                {
                    Range = spec.Range,
                    Variants = spec.Variants,
                    ByVariant = found.Where(_ => values.Count > 1 || found.Count < variants.Count)
                        .GroupBy(each => each.Name, each => each.Value!)
                        .ToDictionary(same => same.Key, same => Shown([.. same.Distinct()])),
                });
            }
            else if (place.File == ownFile.File && !isChanged)
            {
                throw place.Error($"this is a reading of an {Spelling.Unknown("key", key, variants.SelectMany(KeysOf))}");
            }
        }

        return readings;
    }

    private static string Shown(List<string> values) =>
        values.Count > 5 ? $"{values[0]} … {values[^1]}" : string.Join("; ", values);

    /// <summary>A scenario's own reading may be about a value that it inherits.</summary>
    private static bool IsLater(Place value, Place reading, Place scenario) => value.Line == 0 || !reading.IsBeside(scenario);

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
