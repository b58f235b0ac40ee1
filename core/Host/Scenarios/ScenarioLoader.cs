using PiHarness.Engine.Loop;

namespace PiHarness.Host.Scenarios;

/// <summary>Reads a scenario's file into a <see cref="Scenario"/>. It knows plugins by their names, and makes none.</summary>
public sealed class ScenarioLoader(Workspace workspace, IPluginRunner runner)
{
    private const string Variants = "variants", Under = "under";

    private readonly DocumentReader _reader = new(workspace);
    private readonly ResolvedSettings _settings = new(runner);

    public Models Models { get; } = new(workspace, runner);

    /// <exception cref="InputException">A key or a name is wrong.</exception>
    public Scenario Load(Request request)
    {
        var layers = new Layers(request, _reader);
        var spec = layers.Shared;
        RefuseOddNames(spec.Written);
        var (variants, omissions, problems) = (new List<Variant>(), new List<Omission>(), new ProblemList());
        void Try(string variant, Action work) => problems.Try(() =>
        {
            try
            {
                work();
            }
            catch (InputException misfit) when (request.Focus is { } focus && focus.Variant != variant)
            {
                var kind = focus.Budget is null ? OmissionKind.Variant : OmissionKind.Unwanted;
                omissions.Add(Omission.OfMisfit(kind, variant, misfit));
            }
        });

        // The points are counted before any is built, so that a refusal is quick.
        var laid = new List<(string Name, Mapping Document)>();
        RefuseVastGrid(spec, layers.VariantNames.Count);
        layers.VariantNames.ForEach(name => Try(name, () => laid.Add((name, layers.Of(name)))));
        RefuseVastGrid(spec, spec.Variants.Count == 0 ? 0 : laid.Sum(variant => Sweep.Count(variant.Document[Sweep.Key])));
        laid.ForEach(variant => Try(variant.Name, () => variants.AddRange(Expand(variant.Name, variant.Document, omissions))));

        var (data, analyses) = (ReadData(spec, request), new List<Analysis>());
        foreach (var (name, node) in spec.Analyses)
        {
            problems.Try(() => analyses.Add(ReadAnalysis(name, node, layers.VariantNames, data)));
        }

        problems.ThrowIfAny();
        if (spec.Written["tolerance"] is not null && !request.HasChanges && variants.All(variant => variant.InexactModels is []))
        {
            throw spec.At("tolerance")
                .Error("'tolerance' has no effect, since every plugin here keeps the same bits. Remove it.");
        }

        return new()
        {
            Request = request,
            Spec = spec,
            OtherTiers = layers.OtherTiers,
            Variants = variants,
            Data = data,
            Analyses = [.. analyses, .. request.Analyses],
            Omissions = omissions,
            Readings = new Readings(runner).Of(variants, spec.Written.Place, request.Overrides.Sets.Count > 0),
        };
    }

    /// <summary>A scenario's result with all that it takes to run that scenario again.</summary>
    internal ScenarioResult WithSettings(ScenarioResult result, Scenario scenario)
    {
        var ((shared, variants), sources) = (_settings.Of(scenario), ScenarioSources.Of(scenario, _reader, workspace));
        var own = ScenarioSources.NameOf(scenario.File.Path, workspace);
        return result with
        {
            Settings = shared,
            VariantSettings = variants,
            Sources = sources,
            OwnSource = sources.ContainsKey(own) ? own : null,
        };
    }

    private static void RefuseVastGrid(ScenarioSpec spec, double points)
    {
        if (points > Limits.GridPoints)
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

    private ScenarioData ReadData(ScenarioSpec spec, Request request)
    {
        var tables = spec.Tables.ToDictionary(table => table.Key, table => table.Value.ToTable());
        spec.Routes.ToList().ForEach(routes => tables[routes.Key] = routes.Value.ToTable(workspace));
        spec.Traces.ToList().ForEach(traces => tables[traces.Key] = traces.Value.ToTable(workspace, runner));
        request.Tables.ToList().ForEach(table => tables[table.Key] = table.Value);
        return new(tables, spec.Written["tables"] is { } typed ? Digest.Of([Overlay.Text(typed)]) : null);
    }

    /// <summary>One variant for each point of the sweep.</summary>
    private List<Variant> Expand(string name, Mapping document, List<Omission> omissions)
    {
        var (axes, others) = Sweep.WithOtherModels(Binder.AsMapping(document[Sweep.Key] ?? Setting.All(), Sweep.Key), Models);
        var variants = new List<Variant>();
        foreach (var point in Sweep.Points(axes))
        {
            var extra = others.Find(model => point.Any(swept => swept.Key == Models.Key && Overlay.Text(swept.Value) == model));
            try
            {
                var laid = Models.Resolve(Overlay.Apply(document.Without(Sweep.Key), new(axes.Place, point)));
                var experiment = ExperimentSpec.Of(laid.Without(Readings.Key));
                ProblemList.ForEach(experiment.Plugins.Values, choice => runner.Plugins.Get(choice));
                var swept = point.Select(field => (field.Key, Labels.Entry(Overlay.Text(field.Value))));
                var inexact = experiment.Plugins.Values.Select(runner.Plugins.Get).Where(plugin => !plugin.KeepsSameBits);
                variants.Add(new(name, [.. swept], laid, experiment)
                {
                    ExtraModel = extra,
                    InexactModels = [.. inexact.Select(plugin => plugin.Name)],
                });
            }
            catch (Exception error) when (extra is not null && error is InputException or PluginException)
            {
                omissions.Add(Omission.OfModel(extra, error.Message));
            }
        }

        return variants;
    }

    private Analysis ReadAnalysis(string name, Node node, List<string> variants, ScenarioData data)
    {
        var written = Overlay.AsPlugin(node, name);
        if (data.Tables.ContainsKey(name) || name is EvolutionSpec.Progress or EvolutionSpec.Champions)
        {
            throw written.Place.Error($"there is already a table named '{name}'. Rename the analysis.");
        }

        var covered = Overlay.Items(written[Variants]).Select(item => Binder.AsScalar(item, Variants)).ToList();
        if (covered.Find(variant => !variants.Contains(variant.Text)) is { } unknown)
        {
            throw unknown.Place.Error(Spelling.Unknown("variant", unknown.Text, variants));
        }

        var plugin = PluginChoice.Of(written.Without(Variants, Under), name, PluginKind.Analysis);
        if (!runner.Plugins.Get(plugin).ReadsTrials
            && written.Fields.FirstOrDefault(field => field.Key is Variants or Under) is { } idle)
        {
            throw idle.Place.Error(
                $"'{idle.Key}' has no effect, since '{plugin.Name.Text}' reads tables and no trials. Remove it.");
        }

        return new(
            new(name, plugin, written[Under] is { } changes ? Binder.AsMapping(changes, Under) : null),
            runner.Plugins.Get(plugin).ReadsTrials,
            covered.ConvertAll(variant => variant.Text));
    }
}
