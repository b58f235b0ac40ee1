using PiHarness.Engine.Evolution;
using PiHarness.Engine.Loop;
using PiHarness.Experiments.Plugins;
using PiHarness.Experiments.Units;

namespace PiHarness.Experiments.Running;

/// <summary>One replicate evolves, and its champion, or the stored one, is then tested like any network.</summary>
internal sealed class EvolutionUnit(UnitSpec unit, PluginFactory factory) : IUnit
{
    private readonly Recipe _recipe = new(unit, factory);

    public UnitResult DryRun()
    {
        // Replicates differ only in their seeds.
        if (unit.Replicate == 1)
        {
            _recipe.CheckStages();
        }

        var plan = _recipe.NewPlan();
        var stage = plan.Stages[0];
        var genome = plan.Ancestor ?? stage.Encoding.Call(encoding => encoding.Create(plan.Key.Open()));
        var tables =
            new Evaluation(_recipe.Test, Stored()?.Network ?? stage.Decode(genome), unit.Analyses, unit.Seed, genome).Tables;
        return new(EvolutionTables.Add(tables, null, _recipe.Spec.Solved, default), null) { Pick = default(Score) };
    }

    /// <summary>One generation of the last stage, which is the dearest.</summary>
    public Func<Effort> Sample(CancellationToken cancellation)
    {
        var plan = _recipe.NewPlan() with { CheckTrials = 1 };
        var evolver = new Evolver(plan with { Stages = [plan.Stages[^1] with { Generations = null }] }, new(0), cancellation);
        return () => evolver.Advance(new()).Effort;
    }

    public UnitResult Run(UnitContext context, SpareThreads spare)
    {
        var plan = _recipe.NewPlan();
        var search = new Search(plan, factory, context, spare);
        var state = search.Run();
        var champion = Stored() ?? ChampionOf(plan, state, spare, context.Cancellation) with { Reads = search.Reads };
        var searched = new UnitResult(new Dictionary<string, Table>(), null)
        {
            Pick = champion.Pick,
            Champion = unit.Champion is null ? champion : null,
            Reads = search.Reads,
        };
        try
        {
            return Test(champion, state, searched, context.Cancellation);
        }
        catch (Exception error) when (error is PluginException or InputException)
        {
            // A champion that was dear to evolve is kept, even if its test cannot be done.
            return searched with { Failure = error.Message };
        }
    }

    private UnitResult Test(Champion champion, EvolutionState state, UnitResult searched, CancellationToken cancellation)
    {
        using var digest = new Digest();
        foreach (var (genome, score) in state.Search.Population)
        {
            digest.Add([score, .. genome.Genes.SelectMany(gene => gene.Values)]);
        }

        var evaluation = new Evaluation(_recipe.Test, champion.Network, unit.Analyses, unit.Seed, champion.Run.Best!.Genome);
        var steps = evaluation.Run(digest, cancellation);
        return searched with
        {
            Tables = EvolutionTables.Add(evaluation.Tables, champion, _recipe.Spec.Solved, evaluation.Means),
            Network = evaluation.Network,
            Digest = digest.Finish(),
            AgentSteps = state.Effort.AgentSteps + steps,
        };
    }

    private Champion? Stored() => unit.Champion is not { } file ? null : new(
        file.Run,
        StoredChampion.NetworkOf(file, _recipe.Test.Rules!, _recipe.NewScorer(_recipe.Test).Compile),
        file.PickScore,
        Manifest.Empty);

    private Champion ChampionOf(EvolutionPlan plan, EvolutionState state, SpareThreads spare, CancellationToken cancellation)
    {
        var scorer = _recipe.NewScorer(_recipe.Test);
        Score ScoreOn(string trials, Network network)
        {
            var key = StreamKey.FromSeed(unit.Seed).Derive(trials);
            return scorer.Run([scorer.Compile(network)], plan.CheckTrials, key, spare, cancellation).Scores[0];
        }

        var network = plan.Stages[state.Best!.Stage].Decode(state.Best.Genome);
        if (_recipe.Spec.Prune is { } tolerance && unit.IsWhole)
        {
            network = Pruner.Prune(network, tolerance, lesioned => ScoreOn("prune", lesioned));
        }

        return new(state with { Search = SearchState.Empty }, network, ScoreOn("pick", network), Manifest.Empty);
    }
}
