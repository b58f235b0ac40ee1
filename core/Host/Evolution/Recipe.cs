using PiHarness.Engine.Evolution;
using PiHarness.Host.Binding;
using PiHarness.Host.Experiments;
using PiHarness.Host.Runs;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Evolution;

/// <summary>One variant's evolution, checked: its stages, its ancestor and its stored champions.</summary>
public sealed class Recipe
{
    /// <summary>Stored champions say nothing about a search in which --set has changed one of these.</summary>
    private static readonly string[] SearchKeys = ["neuron", "encoding", "selection", "fitness", "evolution"];

    private readonly List<(string Name, StageSpec Spec, Experiment Experiment)> _stages;
    private readonly Genome? _ancestor;
    private readonly IChampions _store;

    public Recipe(Scenario scenario, Variant variant, ChampionStore store)
        : this(scenario, variant, (IChampions)store)
    {
    }

    internal Recipe(Scenario scenario, Variant variant, IChampions store)
    {
        (Scenario, Variant, _store) = (scenario, variant, store);
        Spec = variant.Experiment.Spec.Evolution ?? throw new ArgumentException("The variant has no evolution.", nameof(variant));
        RefuseWhatCannotEvolve(variant.Experiment);
        Array.ForEach([Spec.Set, .. Spec.Stages.Values.Select(stage => stage.Set)], StageCheck.RefuseIdleKeys);
        var common = Spec.Set is null ? variant.Experiment : variant.Experiment.With(Spec.Set);
        var stages = Spec.Stages.Count > 0 ? Spec.Stages : new Dictionary<string, StageSpec> { ["search"] = new() };
        _stages =
        [
            .. stages.Select(stage => (stage.Key, stage.Value, stage.Value.Set is null ? common : common.With(stage.Value.Set))),
        ];
        StageCheck.RefuseOtherGenes(
            _stages.ConvertAll(stage => (Spec.Stages.Count > 0 ? stage.Spec.At("set") : Spec.At("set"), stage.Experiment)),
            variant.Experiment,
            NewScorer);
        StageCheck.RefuseOtherDecoding(
            _stages.ConvertAll(stage => (stage.Spec.At("set"), NewStage(stage.Name, stage.Spec, stage.Experiment))));

        Ingredients = Evolution.Ingredients.Of(scenario, variant, _stages.Select(stage => stage.Experiment));
        Heritage = Heritage.None with { Forebear = Spec.From is null ? null : store.Ancestor(Spec.From, Ingredients) };
        _ancestor = Heritage.Forebear
            ?.ToAncestor(NewStage(_stages[0].Name, _stages[0].Spec, _stages[0].Experiment), Spec.From!.Of.Place);
        Ingredients = _ancestor is null
            ? Ingredients
            : Ingredients.With("ancestor", Engine.Loop.Digest.Of(GenomeText.Lines(_ancestor)));
        var searchIsChanged = scenario.Overrides.Sets.Concat(scenario.Overrides.Focus?.Changes ?? [])
            .Any(set => SearchKeys.Contains(set.Key.Split('.')[0]));
        if (!IsWhole && !searchIsChanged)
        {
            Heritage = new(
                [.. store.Load(scenario.File, variant.Label, Spec.Replicates)], Heritage.Forebear, [.. store.Strays(scenario)]);
            var scorer = new Lazy<Scorer>(() => NewScorer(variant.Experiment));
            Stored = [.. Heritage.Champions.Select(file => file.ToChampion(variant.Experiment.Rules!, scorer.Value.Compile))];
        }
    }

    public Scenario Scenario { get; }

    public Variant Variant { get; }

    public EvolutionSpec Spec { get; }

    /// <summary>Whether this tier runs the evolution to its end.</summary>
    public bool IsWhole => Scenario.Overrides.Tier == Tier.Full || Spec.Prefix >= Spec.Generations;

    internal Ingredients Ingredients { get; }

    /// <summary>The champions that stand in for the evolution, where only its prefix is run.</summary>
    internal IReadOnlyList<Champion> Stored { get; } = [];

    /// <summary>Notes on stored champions that belong to no variant.</summary>
    internal IReadOnlyList<string> Strays => Heritage.Unused;

    internal Heritage Heritage { get; }

    /// <summary>The conditions of each stage.</summary>
    internal IEnumerable<Experiment> Experiments => _stages.Select(stage => stage.Experiment);

    /// <summary>With loops of its own, for one thread.</summary>
    public EvolutionPlan NewPlan(int replicate) => new(
        [.. _stages.Select(stage => NewStage(stage.Name, stage.Spec, stage.Experiment))],
        StreamKey.FromSeed(Scenario.Seed).Derive("replicate").Derive(replicate),
        IsWhole ? Spec.Generations : Spec.Prefix,
        Spec.Trials)
    {
        CheckEvery = Spec.CheckEvery,
        CheckTrials = Spec.CheckTrials,
        SameTrials = Spec.SameTrials,
        Ancestor = _ancestor,
        MaxEvaluations = Spec.Evaluations ?? long.MaxValue,
        MaxTrials = Spec.SimulatedTrials ?? long.MaxValue,
    };

    /// <summary>What a replicate gave when it was last evolved, whatever its settings were then.</summary>
    internal ChampionFile? LastTime(int replicate) =>
        _store.Load(Scenario.File, Variant.Label, replicate).FirstOrDefault(file => file.Replicate == replicate);

    internal Scorer NewScorer(Experiment experiment) =>
        experiment.Blaming(() => Spec.Blaming("success", () => new Scorer(experiment.NewSetup, Spec.Success)));

    internal IEnumerable<IUnit> Units(IReadOnlyList<Analysis> analyses, RunFolder? folder) =>
        from replicate in Enumerable.Range(1, Spec.Replicates)
        let stored = Stored.FirstOrDefault(champion => champion.Replicate == replicate)
        select new EvolutionUnit(this, replicate, stored, analyses, folder);

    private void RefuseWhatCannotEvolve(Experiment experiment)
    {
        if (experiment.Spec.Champions is not null)
        {
            throw experiment.Spec.At("champions").Error(
                "stored champions are tested, not evolved. Drop 'evolution', or name them in 'evolution.from'.");
        }

        if (Array.Find(SearchKeys[..^1], key => !experiment.Plugins.ContainsKey(key)) is { } missing)
        {
            throw experiment.Spec.At("evolution").Error(
                $"an evolution needs a '{missing}'. 'piharness list plugins' shows the choice.");
        }

        if (experiment.Rules is null && experiment.Plugins["neuron"] is var neuron)
        {
            throw neuron.Place.Error(
                $"'{neuron.Entry.Name}' is a whole model, and encodings build networks of cells and links. "
                + "Choose a cell or link rule.");
        }

        var keys = experiment.KnownNeurons.SelectMany(entry => entry.Parameters.Where(parameter => parameter.Facts.Evolvable)
            .SelectMany(parameter =>
                new[] { parameter.Key, $"neuron.{parameter.Key}", $"{entry.Name}.{parameter.Key}" })).ToList();
        foreach (var field in (Spec.Written["ranges"] as Mapping)?.Fields ?? [])
        {
            if (!keys.Contains(field.Key))
            {
                throw Binder.UnknownKey(field, "evolvable parameter", keys);
            }

            if (Spec.Ranges[field.Key] is not [var low, var high] || low > high)
            {
                throw field.Place.Error("a range is [least, greatest].");
            }
        }
    }

    private StagePlan NewStage(string name, StageSpec stage, Experiment experiment)
    {
        var scorer = NewScorer(experiment);
        var encoding = experiment.Plugins["encoding"].Create<IEncoding>(experiment.Tables);
        var selection = experiment.Plugins["selection"].Create<ISelection>(experiment.Tables);
        return experiment.Blaming(() =>
        {
            encoding.SetUp(
                plugin => plugin.Fit(new Anatomy(scorer, experiment.Rules!, Spec.Ranges) { Given = experiment.Network }));
            selection.SetUp(plugin => plugin.Fit(encoding.Instance));
            return new StagePlan(name, scorer, encoding, selection)
            {
                Trials = stage.Trials,
                Generations = stage.Generations,
                Success = stage.UntilSuccess,
                Fitness = stage.UntilFitness,
                Distinct = stage.UntilDistinct,
                RestartAfter = stage.RestartAfter,
                Reseed = stage.Reseed,
            };
        });
    }
}
