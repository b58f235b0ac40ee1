using PiHarness.Host.Binding;
using PiHarness.Host.Evolution;
using PiHarness.Host.Experiments;
using PiHarness.Host.Plugins;

namespace PiHarness.Host.Scenarios;

/// <summary>
/// Lays a scenario's layers in order: its model, what it extends, its own keys, its tier, what a variant extends, --set, the
/// variant's own keys, and the point of its sweep.
/// </summary>
public sealed class ScenarioLoader(Workspace workspace, PluginCatalog catalog)
{
    private const string Tiers = "tiers", Variants = "variants", Under = "under";

    private static readonly string[] SharedKeys = [.. Declaration.Of(typeof(ScenarioSpec)).Select(declared => declared.Key)];
    private static readonly string[] VariantKeys =
    [
        .. Declaration.Of(typeof(ExperimentSpec)).Select(declared => declared.Key),
        Sweep.Key, Readings.Key, DocumentReader.Extends, "drop",
    ];

    private readonly DocumentReader _reader = new(workspace);

    public ModelShelf Models { get; } = new(workspace, catalog);

    /// <param name="data">Tables to offer besides those that the file holds.</param>
    public Scenario Load(ScenarioFile file, Overrides overrides, IReadOnlyDictionary<string, Table>? data = null)
    {
        var sets = overrides.Sets.ToLookup(set => SharedKeys.Contains(RootOf(set)));
        var document = AtTier(_reader.Read(file.Path), overrides.Tier);
        RefuseUnknownKeys([.. document.Fields, .. overrides.Sets], [.. SharedKeys, .. VariantKeys, Tiers]);
        document = Overlay.Apply(document, new(document.Place, [.. sets[true]]));

        var shared = document with { Fields = [.. document.Fields.Where(field => SharedKeys.Contains(field.Key))] };
        var spec = Binder.Plain.Read<ScenarioSpec>(shared, "scenario");
        RefuseOddNames(document);
        var tables = spec.Tables.ToDictionary(table => table.Key, table => table.Value.ToTable());
        spec.Routes.ToList().ForEach(routes => tables[routes.Key] = routes.Value.ToTable(workspace));
        spec.Traces.ToList().ForEach(traces => tables[traces.Key] = traces.Value.ToTable(workspace));
        data?.ToList().ForEach(table => tables[table.Key] = table.Value);

        var named = spec.Variants.Count > 0
            ? spec.Variants
            : new Dictionary<string, Mapping> { [Variant.Lone] = new(document.Place, []) };
        RefuseVastGrid(spec, changes => Lay(document, changes, [.. sets[false]], []));
        var (variants, notes, problems) = (new List<Variant>(), new List<string>(), new ProblemList());
        var leftOut = new Dictionary<string, string>();
        foreach (var (name, changes) in named)
        {
            problems.Try(() =>
            {
                try
                {
                    var last = overrides.Focus?.Variant == name ? overrides.Focus.Changes : [];
                    variants.AddRange(Expand(name, Lay(document, changes, [.. sets[false].Except(last)], last), tables, notes));
                }
                catch (InputException misfit) when (overrides.Focus is { } focus && focus.Variant != name)
                {
                    leftOut[name] = misfit.Problems[0].Message;
                }
            });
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
            Notes = [.. notes, .. variants.SelectMany(variant => variant.Caveats).Distinct()],
            LeftOut = leftOut,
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

    /// <summary>The points are counted before any is built, so that the refusal is quick.</summary>
    private static void RefuseVastGrid(ScenarioSpec spec, Func<Mapping, Mapping> lay)
    {
        double PointsOf(Mapping changes)
        {
            try
            {
                return lay(changes)[Sweep.Key] is Mapping axes ? Sweep.Count(axes) : 1;
            }
            catch (InputException)
            {
                // It is reported when the variant is built.
                return 1;
            }
        }

        if (spec.Variants.Count > Limits.GridPoints || spec.Variants.Values.Sum(PointsOf) > Limits.GridPoints)
        {
            var most = Wording.Count(Limits.GridPoints, "point");
            throw spec.At(Variants).Error($"the variants and their sweeps may have {most} in all. Split the scenario.");
        }
    }

    /// <summary>These names become keys in a golden.</summary>
    private static void RefuseOddNames(Mapping document)
    {
        var names = new[] { document["metrics"], document["claims"] }.OfType<Mapping>().SelectMany(section => section.Fields);
        static bool IsPlain(char letter) => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.';
        if (names.FirstOrDefault(name => !name.Key.All(IsPlain)) is { } odd)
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

    private List<Variant> Expand(string name, Mapping document, Dictionary<string, Table> tables, List<string> notes)
    {
        var (axes, guests) = Sweep.WithGuests(
            Binder.AsMapping(document[Sweep.Key] ?? new Mapping(document.Place, []), Sweep.Key), Models);
        var variants = new List<Variant>();
        foreach (var point in Sweep.Points(axes))
        {
            Mapping Laid() => Models.Resolve(Overlay.Apply(document.Without(Sweep.Key), new(axes.Place, point)));
            var guest = guests.Find(
                model => point.Any(swept => swept.Key == ModelShelf.Key && Overlay.Text(swept.Value) == model));
            if (guest is not null && ModelShelf.Misfit(() => new(Laid(), catalog, tables)) is { } misfit)
            {
                notes.Add($"The model '{guest}' is left out: {misfit}");
                continue;
            }

            var (laid, swept) = (Laid(), point.Select(field => (field.Key, Labels.Entry(Overlay.Text(field.Value)))));
            variants.Add(new(name, [.. swept], laid, new(laid, catalog, tables)) { IsGuest = guest is not null });
        }

        return variants;
    }

    private Analysis ReadAnalysis(string name, Node node, string[] variants, Dictionary<string, Table> tables)
    {
        var written = Overlay.AsPlugin(node, name);
        if (tables.ContainsKey(name) || name is EvolutionTables.Progress or EvolutionTables.Champions)
        {
            throw written.Place.Error($"there is already a table named '{name}'. Rename the analysis.");
        }

        var covered = Overlay.Items(written[Variants]).Select(item => Binder.AsScalar(item, Variants)).ToList();
        if (covered.Find(variant => !variants.Contains(variant.Text)) is { } unknown)
        {
            throw unknown.Place.Error(Spelling.Unknown("variant", unknown.Text, variants));
        }

        var plugin = new Choice(written.Without(Variants, Under), name, PluginKind.Analysis, catalog);
        return new(name, plugin, covered.ConvertAll(variant => variant.Text))
        {
            Under = written[Under] is { } changes ? Binder.AsMapping(changes, Under) : null,
        };
    }
}
