using PiHarness.Engine.Evolution;
using PiHarness.Experiments.Plugins;
using PiHarness.Experiments.Specs;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Running;

/// <summary>One replicate's evolution, with every name resolved: its stages and its ancestor.</summary>
public sealed class Recipe
{
    private readonly List<(string Name, StageSpec Spec, Experiment Experiment)> _stages;
    private readonly UnitSpec _unit;
    private readonly HashSet<string> _usedRanges = [];

    public Recipe(UnitSpec unit, PluginFactory factory)
    {
        (_unit, Test) = (unit, new(unit.Experiment, unit.Data.Tables, factory));
        Spec = unit.Experiment.Evolution ?? throw new ArgumentException("The unit has no evolution.", nameof(unit));
        RefuseWhatCannotEvolve();
        Array.ForEach([Spec.Set, .. Spec.Stages.Values.Select(stage => stage.Set)], StageCheck.RefuseIdleKeys);
        _stages = unit.Experiment.Stages()
            .ConvertAll(stage => (stage.Name, stage.Stage, new Experiment(stage.Conditions, Test.Tables, factory)));
    }

    /// <summary>The conditions under which its champion is tested.</summary>
    public Experiment Test { get; }

    public EvolutionSpec Spec { get; }

    /// <summary>Ranges for parameters that nothing evolves. Known once a plan has been made.</summary>
    internal IEnumerable<UnusedSetting> Unused =>
        from range in (Spec.Written["ranges"] as Mapping)?.Fields ?? []
        where !_usedRanges.Contains(Test.Renamed(range.Key))
        select new UnusedSetting($"evolution.ranges.{range.Key}", "no parameter evolves within this range", IsOfASearch: true);

    /// <summary>With loops of its own, for one thread.</summary>
    public EvolutionPlan NewPlan()
    {
        var stages = _stages.ConvertAll(NewStage);
        var key = StreamKey.FromSeed(_unit.Seed).Derive("replicate").Derive(_unit.Replicate);
        key = Spec.Seed is { } seed ? key.Derive("seed").Derive(seed) : key;
        return new(stages, key, _unit.IsWhole ? Spec.Generations ?? int.MaxValue : Spec.Prefix, Spec.Trials)
        {
            CheckEvery = Spec.CheckEvery,
            CheckTrials = Spec.CheckTrials,
            SameTrials = Spec.SameTrials,
            TakesLast = Spec.Champion == ChampionChoice.Last,
            Ancestor = _unit.Ancestor is { } ancestor ? StoredChampion.GenomeOf(ancestor, stages[0], Spec.From!.Of.Place) : null,
            MaxEvaluations = Spec.Evaluations ?? long.MaxValue,
            MaxTrials = Spec.SimulatedTrials ?? long.MaxValue,
        };
    }

    /// <summary>Refuses stages in which the same genes would mean something else. It wires a loop for each.</summary>
    internal void CheckStages()
    {
        var places = _stages.ConvertAll(stage => Spec.Stages.Count > 0 ? stage.Spec.At("set") : Spec.At("set"));
        Scorer Started(Experiment experiment) => experiment.Blaming(() => NewScorer(experiment).Start());
        StageCheck.RefuseOtherGenes([.. places.Zip(_stages.Select(stage => stage.Experiment))], Test, Started);
        StageCheck.RefuseOtherDecoding([.. places.Zip(_stages.Select(NewStage))]);
    }

    /// <summary>Scores a network under the test's conditions, on the set of trials of a given name.</summary>
    internal Func<string, Network, Score> TestScorer(SpareThreads spare, CancellationToken cancellation)
    {
        var (scorer, root) = (NewScorer(Test), StreamKey.FromSeed(_unit.Seed));
        return (trials, network) =>
            scorer.Run([scorer.Compile(network)], Spec.CheckTrials, root.Derive(trials), spare, cancellation).Scores[0];
    }

    internal Scorer NewScorer(Experiment experiment) =>
        experiment.Blaming(() => Spec.Blaming("success", () => new Scorer(experiment.NewSetup, Spec.Success)));

    private void RefuseWhatCannotEvolve()
    {
        if (Spec is { Generations: null, Evaluations: null, SimulatedTrials: null })
        {
            throw Spec.Written.Place.Error("add the key 'generations', or give a budget of 'evaluations' or 'simulatedTrials'.");
        }

        if (Test.Spec.Champions is not null)
        {
            throw Test.Spec.At("champions").Error(
                "stored champions are tested, not evolved. Drop 'evolution', or name them in 'evolution.from'.");
        }

        if (ExperimentSpec.SearchParts.Except(Test.Spec.Plugins.Keys).FirstOrDefault(key => key != "neuron" || Test.Rules is null)
            is { } missing)
        {
            throw Test.Spec.At("evolution").Error(
                $"an evolution needs a '{missing}'. 'piharness list plugins' shows the choice.");
        }

        if (Test.Rules is null && Test.Spec.Plugins["neuron"].Name is var neuron)
        {
            throw neuron.Place.Error(
                $"'{neuron.Text}' is a whole model, and marks no parameter as Evolvable. "
                + "Mark some, or choose a cell or link rule.");
        }

        List<string> keys =
        [
            .. from entry in Test.Factory.Catalog.Entries
               where entry.Kind == PluginKind.Neuron
               from parameter in entry.Parameters
               where parameter.Facts.Evolvable
               from prefix in new[] { "", "neuron.", $"{entry.Name}." }
               select prefix + parameter.Key,
        ];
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

    private StagePlan NewStage((string, StageSpec, Experiment) named)
    {
        var (name, stage, experiment) = named;
        var scorer = NewScorer(experiment);
        var encoding = experiment.Create<IEncoding>("encoding");
        var selection = experiment.Create<ISelection>("selection");
        return experiment.Blaming(() =>
        {
            var ranges = Spec.Ranges.OrderBy(range => experiment.Renamed(range.Key) != range.Key)
                .DistinctBy(range => experiment.Renamed(range.Key))
                .ToDictionary(range => experiment.Renamed(range.Key), range => range.Value);
            var anatomy = new Anatomy(scorer, experiment.Rules!, ranges)
            {
                Given = experiment.Network,
                Gains = [.. experiment.Circuit?.Projections.Select(projection => projection.Gain) ?? []],
                Model = experiment.IsWholeModel ? experiment.Create<IController>("neuron") : null,
                UsedRanges = _usedRanges,
            };
            encoding.SetUp(plugin => plugin.Fit(anatomy));
            selection.SetUp(plugin => plugin.Fit(encoding.Instance));
            return new StagePlan(name, scorer, encoding, selection)
            {
                Trials = stage.Trials,
                Generations = stage.Generations,
                LastGeneration = stage.UntilGeneration,
                Success = stage.UntilSuccess,
                Fitness = stage.UntilFitness,
                Distinct = stage.UntilDistinct,
                RestartAfter = stage.RestartAfter,
                Reseed = stage.Reseed,
            };
        });
    }
}
