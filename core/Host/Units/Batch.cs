using PiHarness.Engine.Loop;
using PiHarness.Host.Binding;
using PiHarness.Host.Evolution;
using PiHarness.Host.Experiments;
using PiHarness.Host.Plugins;
using PiHarness.Host.Runs;
using PiHarness.Host.Scenarios;
using PiHarness.Host.Storage;

namespace PiHarness.Host.Units;

/// <summary>The units of one variant, and a hash of all that their results depend on.</summary>
internal sealed class Batch
{
    private readonly Lazy<string> _hash;
    private readonly List<Experiment> _experiments;

    /// <param name="folder">Where checkpoints and new champions go.</param>
    public Batch(Scenario scenario, Variant variant, IReadOnlyList<Analysis> analyses, IChampions champions, RunFolder? folder)
    {
        (Scenario, Variant, Analyses, _experiments) = (scenario, variant, analyses, [variant.Experiment]);
        if (variant.Experiment.Spec.Evolution is null)
        {
            (Units, Heritage) = EvaluationUnit.AllOf(variant, analyses, scenario.Seed, champions);
        }
        else
        {
            var recipe = new Recipe(scenario, variant, champions);
            (Units, Heritage) = ([.. recipe.Units(analyses, folder)], recipe.Heritage);
            _experiments.AddRange(recipe.Experiments);
        }

        _hash = new(() => Digest.Of([Inputs, DataJson.HashOf(Code), FormattableString.Invariant($"{Maths.NumericsVersion}")]));
    }

    public Scenario Scenario { get; }

    public Variant Variant { get; }

    public IReadOnlyList<Analysis> Analyses { get; }

    public Heritage Heritage { get; }

    public IReadOnlyList<IUnit> Units { get; }

    /// <summary>Whether running it again would give the same bits.</summary>
    public bool IsRepeatable => !Variant.Experiment.IsLive && Plugins.All(plugin => plugin.KeepsSameBits);

    /// <summary>A hash of all but code: keys, seed, tier, tables, champions, and the files that plugins are given.</summary>
    public string Inputs => field ??= Digest.Of(
        [DataJson.HashOf(Parcel.Of(this) with { Data = null }), DataHash.Of(Scenario), .. NamedFiles()]);

    public IReadOnlyDictionary<string, string> Code => field ??= CodeHash.Of(CodeHash.OfTool, Plugins);

    private List<Choice> Choices => field ??=
    [
        .. _experiments
            .Concat(Analyses.Select(analysis => analysis.Under).OfType<Mapping>().Select(Variant.Experiment.With))
            .SelectMany(experiment => experiment.Plugins.Values),
        .. Analyses.Select(analysis => analysis.Plugin),
    ];

    private IEnumerable<PluginEntry> Plugins => Choices.SelectMany(choice => choice.Replaced.Append(choice.Entry));

    public string KeyOf(int unit) => Digest.Of([_hash.Value, FormattableString.Invariant($"{unit}")]);

    private static IEnumerable<string> Texts(Node node) => node switch
    {
        Scalar scalar => [scalar.Text],
        Mapping mapping => mapping.Fields.SelectMany(inner => Texts(inner.Value)),
        _ => Overlay.Items(node).SelectMany(Texts),
    };

    /// <summary>A plugin may open a file whose path is one of its parameters. Devices and pipes have no length.</summary>
    private IEnumerable<string> NamedFiles() =>
        from text in Choices.SelectMany(choice => Texts(choice.Values)).Distinct()
        where File.Exists(text) && new FileInfo(text).Length > 0
        select CodeHash.HashOfFile(text);
}
