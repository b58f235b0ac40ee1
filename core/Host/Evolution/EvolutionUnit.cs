using PiHarness.Engine.Evolution;
using PiHarness.Engine.Loop;
using PiHarness.Host.Binding;
using PiHarness.Host.Experiments;
using PiHarness.Host.Runs;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Evolution;

/// <summary>
/// The evolve protocol: one replicate evolves, and its champion, or the stored one, is then tested like any network.
/// </summary>
internal sealed record EvolutionUnit(
    Recipe Recipe, int Replicate, Champion? Stored, IReadOnlyList<Analysis> Analyses, RunFolder? Folder) : IUnit
{
    private double? _cost;

    public Variant Variant => Recipe.Variant;

    public double Cost => _cost ??= Costs.OfSearch(Recipe, Replicate) + Costs.OfTrials(Test, Stored?.Network);

    public string? WhyUnfinished => Recipe.IsWhole || Stored is not null ? null
        : $"The variant '{Variant.Name}' evolved for only {Wording.Count(Spec.Prefix, "generation")}, and "
            + (Recipe.Stored.Count > 0 ? "not every replicate has a stored champion" : "no stored champion applies")
            + ". Its claims need --tier full.";

    private EvolutionSpec Spec => Recipe.Spec;

    private Experiment Test => Variant.Experiment;

    private long Seed => Recipe.Scenario.Seed;

    public UnitResult Rehearse()
    {
        var plan = Recipe.NewPlan(Replicate);
        var stage = plan.Stages[0];
        var genome = plan.Ancestor ?? stage.Encoding.Call(encoding => encoding.Create(plan.Key.Open()));
        var tables = new Evaluation(Test, Stored?.Network ?? stage.Decode(genome), Analyses, Seed, genome).Tables;
        return new(EvolutionTables.Add(tables, null, Recipe, default), null)
        {
            Standing = new(Replicate, default),
            Notes = Recipe.Strays,
        };
    }

    public bool RehearsesLike(IUnit other) => Stored is null && other is EvolutionUnit { Stored: null };

    public FolderCheckpoints? OpenCheckpoints() => Folder is null ? null : new(Recipe, Replicate, Folder);

    public void Restore(UnitResult result) => Leave(result.Champion);

    public UnitResult Run(UnitContext context)
    {
        var plan = Recipe.NewPlan(Replicate);
        var state = new Search(Recipe, Replicate, context).Run(plan);
        var champion = Stored ?? Crown(plan, state, context);
        var text = Recipe.Scenario.Overrides.Tier == Tier.Full ? ChampionWriter.Text(champion) : null;
        Leave(text);

        using var digest = new Digest();
        foreach (var (genome, score) in state.Search.Population)
        {
            digest.Add([score, .. genome.Genes.SelectMany(gene => gene.Values)]);
        }

        var evaluation = new Evaluation(Test, champion.Network, Analyses, Seed, champion.Origin.Genome);
        var steps = evaluation.Run(digest, context.Cancellation);
        return new(EvolutionTables.Add(evaluation.Tables, champion, Recipe, evaluation.Means), evaluation.Network)
        {
            Digest = digest.Finish(),
            AgentSteps = state.Effort.AgentSteps + steps,
            Standing = new(Replicate, champion.Pick),
            Notes = [.. Recipe.Strays, .. Notes(champion)],
            Champion = text,
        };
    }

    /// <summary>One generation of the last stage, which is the dearest.</summary>
    public Sample Try(CancellationToken cancellation)
    {
        var plan = Recipe.NewPlan(Replicate) with { CheckTrials = 1 };
        var evolver = new Evolver(plan with { Stages = [plan.Stages[^1] with { Generations = null }] }, new(0), cancellation);
        return Sample.Timing(() => evolver.Advance(new()).Effort);
    }

    /// <summary>Where this replicate has been run before, its champion tells when it stops.</summary>
    public double StepsLeft(Effort sample)
    {
        var done = OpenCheckpoints()?.Start?.State ?? new();
        if (done.Finished || done.Generation >= Spec.Generations)
        {
            return 0;
        }

        return Costs.SameAsLastTime(Recipe, Replicate) is { } last
            ? Math.Max(0, last.Effort.AgentSteps - done.Effort.AgentSteps)
            : sample.AgentSteps * Costs.GenerationsLeft(Spec, done, sample);
    }

    private void Leave(string? champion)
    {
        if (Folder is not null && champion is not null)
        {
            AtomicFile.Write(Folder.ChampionPath(Recipe.Scenario, Variant, Replicate), champion);
        }
    }

    private Champion Crown(EvolutionPlan plan, EvolutionState state, UnitContext context)
    {
        var scorer = Recipe.NewScorer(Test);
        Score ScoreOn(string trials, Network network)
        {
            var key = StreamKey.FromSeed(Seed).Derive(trials);
            return scorer.Run([scorer.Compile(network)], Spec.CheckTrials, key, context.Spare, context.Cancellation).Scores[0];
        }

        var network = plan.Stages[state.Best!.Stage].Decode(state.Best.Genome);
        if (Spec.Prune is { } tolerance && Recipe.IsWhole)
        {
            network = Pruner.Prune(network, tolerance, lesioned => ScoreOn("prune", lesioned));
        }

        return new(Recipe.Scenario.Name, Variant.Label, Replicate, Recipe.Ingredients, state, network, ScoreOn("pick", network))
        {
            Sets = [.. Recipe.Scenario.Overrides.Sets.Select(set => $"{set.Key}={Overlay.Text(set.Value)}")],
        };
    }

    private IEnumerable<string> Notes(Champion champion)
    {
        if (champion.Run.Unscored > 0)
        {
            var genomes = Wording.Count(champion.Run.Unscored, "genome");
            yield return FormattableString.Invariant(
                $"In '{Variant.Label}' {Replicate}, {genomes} had a fitness of NaN, and ranked last.");
        }

        if (Stored is null)
        {
            yield break;
        }

        var generations = Recipe.Stored.Select(stored => Wording.Quantity(stored.Run.Generation));
        var champions = Wording.Count(Recipe.Stored.Count, "stored champion");
        var evaluations = Wording.Count(Recipe.Stored.Sum(stored => stored.Run.Effort.Evaluations), "evaluation");
        yield return $"The verdicts on '{Variant.Label}' rest on {champions}, tested afresh. "
            + $"Their runs took {string.Join(" / ", generations)} generations, and {evaluations} in all.";

        var changed = Ingredients.Differences(Stored.Ingredients.Settings, Recipe.Ingredients.Settings)
            .Except(["seed", "trials", "evolution.prefix"])
            .ToList();
        if (changed.Count > 0)
        {
            yield return
                $"The stored champions of '{Variant.Label}' were evolved with other values of: {string.Join(", ", changed)}.";
        }
    }
}
