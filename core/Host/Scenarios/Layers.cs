namespace PiHarness.Host.Scenarios;

/// <summary>
/// Lays a scenario's layers in order: what it extends, its own keys, its tier, what a variant extends, --set, the variant's own
/// keys, and a study's focus. Its model goes under them, and the point of its sweep on top.
/// </summary>
internal sealed class Layers
{
    private const string TiersKey = "tiers";

    private static readonly string[] SharedKeys = [.. Declaration.Of(typeof(ScenarioSpec)).Select(declared => declared.Key)];

    private static readonly string[] VariantKeys =
    [
        .. Declaration.Of(typeof(ExperimentSpec)).Select(declared => declared.Key),
        Sweep.Key, Readings.Key, DocumentReader.Extends, "drop",
    ];

    private readonly Request _request;
    private readonly DocumentReader _reader;
    private readonly Mapping _document;
    private readonly IEnumerable<Field> _setsOfVariants;

    public Layers(Request request, DocumentReader reader)
    {
        var sets = request.Overrides.Sets.ToLookup(set => SharedKeys.Contains(Overlay.RootOf(set)));
        var document = AtTier(reader.Read(request.File.Path), request.Overrides.Tier);
        var tiers = reader.Read(request.File.Path)[TiersKey] as Mapping;
        OtherTiers =
            [.. Tiers.WithGoldens.Where(tier => tier != request.Overrides.Tier.OfGoldens() && tiers?[tier.Word()] is not null)];
        RefuseUnknownKeys([.. document.Fields, .. request.Overrides.Sets], [.. SharedKeys, .. VariantKeys]);
        (_request, _reader, _setsOfVariants) = (request, reader, sets[false]);
        _document = Overlay.Apply(document, new(document.Place, [.. sets[true]]));
        var shared = _document with { Fields = [.. _document.Fields.Where(field => SharedKeys.Contains(field.Key))] };
        Shared = Binder.Plain.Read<ScenarioSpec>(shared, "scenario");
        VariantNames = [.. Shared.Variants.Keys.DefaultIfEmpty(Variant.Default)];
    }

    /// <summary>The keys that hold for all variants.</summary>
    public ScenarioSpec Shared { get; }

    public List<Tier> OtherTiers { get; }

    public List<string> VariantNames { get; }

    /// <summary>The keys of one variant.</summary>
    public Mapping Of(string variant)
    {
        var own = Shared.Variants.GetValueOrDefault(variant) ?? Setting.All();
        var focus = _request.FocusOn(variant);
        RefuseUnknownKeys(own.Fields, VariantKeys);
        Mapping[] layers =
        [
            new(_document.Place, [.. _setsOfVariants.Except(focus?.Changes ?? [])]),
            own.Without(DocumentReader.Extends),
            new(_document.Place, focus?.Changes ?? []),
        ];
        var document = layers.Aggregate(_reader.Extend(_document, own), Overlay.Apply).Without([.. SharedKeys, TiersKey]);
        return focus?.Budget is { } budget ? WithBudget(document, budget) : document;
    }

    private static Mapping WithBudget(Mapping document, Budget budget) => Overlay.Apply(document, Setting.All(
        Setting.List("drop", Overlay.Find(document, "evolution.generations") is null ? [] : ["evolution.generations"]),
        Setting.Of("evolution.replicates", budget.Replicates),
        Setting.Of("evolution.evaluations", budget.Evaluations)));

    private static Mapping AtTier(Mapping document, Tier tier)
    {
        var tiers = Binder.AsMapping(document[TiersKey] ?? Setting.All(), TiersKey);
        RefuseUnknownKeys(tiers.Fields, [.. Tiers.WithGoldens.Select(known => known.Word())]);
        document = document.Without(TiersKey);
        return tiers[tier.OfGoldens().Word()] is { } changes
            ? Overlay.Apply(document, Binder.AsMapping(changes, tier.OfGoldens().Word()))
            : document;
    }

    private static void RefuseUnknownKeys(IEnumerable<Field> fields, string[] known) => ProblemList.ForEach(
        fields.Select(field => field with { Key = Overlay.RootOf(field) }).Where(field => !known.Contains(field.Key)),
        field => throw Binder.UnknownKey(field, "key", known));
}
