using PiHarness.Host.Binding;
using PiHarness.Host.Evolution;
using PiHarness.Host.Experiments;
using PiHarness.Host.Plugins;

namespace PiHarness.Host.Scenarios;

/// <summary>
/// Lays a scenario's layers in order: what it extends, its own keys, its tier, what a variant extends, --set, the variant's
/// own keys, and the point of its sweep.
/// </summary>
public sealed class ScenarioLoader(Workspace workspace, PluginCatalog catalog)
{
    private const string Tiers = "tiers", Sweep = "sweep", Variants = "variants", Under = "under";
    private const int MostVariants = 10_000;

    private static readonly string[] SharedKeys = [.. Declaration.Of(typeof(ScenarioSpec)).Select(declared => declared.Key)];
    private static readonly string[] VariantKeys =
        [.. Declaration.Of(typeof(ExperimentSpec)).Select(declared => declared.Key), Sweep, Readings.Key, DocumentReader.Extends, "drop"];

    private readonly DocumentReader _reader = new(workspace);

    /// <param name="data">Tables to offer besides those that the file holds.</param>
    public Scenario Load(ScenarioFile file, Overrides overrides, IReadOnlyDictionary<string, Table>? data = null)
    {
        var sets = overrides.Sets.ToLookup(set => SharedKeys.Contains(RootOf(set)));
        var document = AtTier(_reader.Read(file.Path), overrides.Tier);
        RefuseUnknownKeys([.. document.Fields, .. overrides.Sets], [.. SharedKeys, .. VariantKeys, Tiers]);
        document = Overlay.Apply(document, new(document.Place, [.. sets[true]]));

        var spec = Binder.Plain.Read<ScenarioSpec>(document with { Fields = [.. document.Fields.Where(field => SharedKeys.Contains(field.Key))] }, "scenario");
        RefuseOddNames(document);
        var tables = spec.Tables.ToDictionary(table => table.Key, table => table.Value.ToTable());
        spec.Traces.ToList().ForEach(traces => tables[traces.Key] = traces.Value.ToTable(workspace));
        data?.ToList().ForEach(table => tables[table.Key] = table.Value);

        var named = spec.Variants.Count > 0 ? spec.Variants : new Dictionary<string, Mapping> { [Variant.Lone] = new(document.Place, []) };
        var (variants, problems) = (new List<Variant>(), new ProblemList());
        foreach (var (name, changes) in named)
        {
            var last = overrides.Focus?.Variant == name ? overrides.Focus.Changes : [];
            problems.Try(() => variants.AddRange(Expand(name, Lay(document, changes, [.. sets[false]], last), tables)));
        }

        var analyses = new List<Analysis>();
        foreach (var (name, node) in spec.Analyses)
        {
            problems.Try(() => analyses.Add(ReadAnalysis(name, node, [.. named.Keys], tables)));
        }

        problems.ThrowIfAny();
        return new()
        {
            File = file,
            Overrides = overrides,
            Spec = spec,
            Variants = variants,
            Data = tables,
            Analyses = analyses,
            Readings = Readings.Of(variants, overrides.Sets.Count > 0 ? null : document.Place.File),
        };
    }

    private static string RootOf(Field field) => field.Key.Split('.')[0];

    private static Mapping AtTier(Mapping document, Tier tier)
    {
        var tiers = Binder.AsMapping(document[Tiers] ?? new Mapping(document.Place, []), Tiers);
        RefuseUnknownKeys(tiers.Fields, [.. Enum.GetValues<Tier>().Select(known => known.Word())]);
        document = document.Without(Tiers);
        return tiers[tier.Word()] is { } changes ? Overlay.Apply(document, Binder.AsMapping(changes, tier.Word())) : document;
    }

    private static void RefuseUnknownKeys(IEnumerable<Field> fields, string[] known)
    {
        var problems = new ProblemList();
        foreach (var field in fields.Where(field => !known.Contains(RootOf(field))))
        {
            problems.Try(() => throw Binder.UnknownKey(field with { Key = RootOf(field) }, "key", known));
        }

        problems.ThrowIfAny();
    }

    /// <summary>These names become keys in a golden.</summary>
    private static void RefuseOddNames(Mapping document)
    {
        var names = new[] { document["metrics"], document["claims"] }.OfType<Mapping>().SelectMany(section => section.Fields);
        if (names.FirstOrDefault(name => !name.Key.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.')) is { } odd)
        {
            throw odd.Place.Error("a metric's or claim's name may hold only letters, digits, hyphens, underscores and dots.");
        }
    }

    private Mapping Lay(Mapping document, Mapping changes, Field[] sets, IReadOnlyList<Field> last)
    {
        RefuseUnknownKeys(changes.Fields, VariantKeys);
        document = Overlay.Apply(_reader.Extend(document, changes), new(document.Place, sets));
        document = Overlay.Apply(document, changes.Without(DocumentReader.Extends));
        return Overlay.Apply(document, new(document.Place, last)).Without([.. SharedKeys, Tiers]);
    }

    private List<Variant> Expand(string name, Mapping document, Dictionary<string, Table> tables)
    {
        var sweep = Binder.AsMapping(document[Sweep] ?? new Mapping(document.Place, []), Sweep);
        if (sweep.Fields.Aggregate(1.0, (count, axis) => count * Overlay.Items(axis.Value).Count) is 0 or > MostVariants)
        {
            throw sweep.Place.Error($"a sweep needs from one to {Wording.Count(MostVariants, "point")}.");
        }

        IEnumerable<Field[]> points = [[]];
        foreach (var axis in sweep.Fields)
        {
            points = [.. from point in points from value in Overlay.Items(axis.Value) select (Field[])[.. point, axis with { Value = value }]];
        }

        return [.. from point in points
                   let laid = Overlay.Apply(document.Without(Sweep), new(sweep.Place, point))
                   select new Variant(name, [.. point.Select(swept => (swept.Key, Labels.Entry(Overlay.Text(swept.Value))))], laid, new(laid, catalog, tables))];
    }

    private Analysis ReadAnalysis(string name, Node node, string[] variants, Dictionary<string, Table> tables)
    {
        var written = Overlay.AsPlugin(node, name);
        if (tables.ContainsKey(name) || name is EvolutionTables.Progress or EvolutionTables.Champions)
        {
            throw written.Place.Error($"there is already a table named '{name}'. Rename the analysis.");
        }

        var covered = Overlay.Items(written[Variants]).Select(item => Binder.AsScalar(item, Variants)).ToList();
        return covered.Find(variant => !variants.Contains(variant.Text)) is { } unknown
            ? throw unknown.Place.Error(Spelling.Unknown("variant", unknown.Text, variants))
            : new(name, new(written.Without(Variants, Under), name, PluginKind.Analysis, catalog), [.. covered.Select(variant => variant.Text)])
            {
                Under = written[Under] is { } changes ? Binder.AsMapping(changes, Under) : null,
            };
    }
}
