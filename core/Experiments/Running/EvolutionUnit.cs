using PiHarness.Engine.Evolution;
using PiHarness.Engine.Loop;
using PiHarness.Experiments.Plugins;
using PiHarness.Experiments.Specs;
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
        var result = new Evaluation(_recipe.Test, Stored()?.Network ?? stage.Decode(genome), unit, genome).Result();
        return result with
        {
            Tables = EvolutionTables.Add(result.Tables, null, _recipe.Spec.Solved, default),
            Network = null,
            Pick = default(Score),
            Unused = [.. result.Unused, .. _recipe.Unused],
        };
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
        var stored = Stored();
        var stale = stored is not null && unit.ReplaysChampion
            ? new ChampionReplay(unit, _recipe, plan, spare, context.Cancellation).Difference(stored, state, factory.Catalog.List)
            : null;
        var champion = stored ?? ChampionOf(plan, state, spare, context.Cancellation) with { Reads = search.Reads };
        var searched = new UnitResult(new Dictionary<string, Table>(), null)
        {
            Pick = champion.Pick,
            Champion = unit.Champion is null ? champion : null,
            Reads = search.Reads,
            Stale = stale,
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

        // The paper tier shares the full tier's golden, so its digest must be the same from a search and from its stored
        // champion.
        var population = _recipe.Spec.Tier == SearchTier.Paper ? [new(champion.Run.Best!.Genome, 0)] : state.Search.Population;
        foreach (var (genome, score) in population)
        {
            digest.Add([score, .. genome.Genes.SelectMany(gene => gene.Values)]);
        }

        var evaluation = new Evaluation(_recipe.Test, champion.Network, unit, champion.Run.Best!.Genome);
        var steps = evaluation.Run(digest, cancellation);
        var tested = evaluation.Result();
        IReadOnlyDictionary<string, Table> Whole(IReadOnlyDictionary<string, Table> tables, int? without) =>
            EvolutionTables.Add(tables, champion, _recipe.Spec.Solved, evaluation.Score(without));
        return tested with
        {
            Tables = Whole(tested.Tables, null),
            Jackknifed =
            [
                .. tested.Jackknifed.Select(
                    (tables, part) => Whole(tables, part).Where(table => table.Key != EvolutionSpec.Progress).ToDictionary()),
            ],
            Checks = tested.Checks with { IsFixed = false },
            Pick = searched.Pick,
            Champion = searched.Champion,
            Reads = searched.Reads,
            Stale = searched.Stale,
            Digest = digest.Finish(),
            AgentSteps = state.Effort.AgentSteps + steps,
        };
    }

    private Champion? Stored() => unit.Champion is not { } file ? null : new(
        file.Run,
        StoredChampion.NetworkOf(file, _recipe.Test, _recipe.NewScorer(_recipe.Test).Compile),
        file.PickScore,
        Manifest.Empty);

    private Champion ChampionOf(EvolutionPlan plan, EvolutionState state, SpareThreads spare, CancellationToken cancellation)
    {
        var scoreOn = _recipe.TestScorer(spare, cancellation);
        var network = plan.Stages[state.Best!.Stage].Decode(state.Best.Genome);
        if (_recipe.Spec.Prune is { } tolerance && unit.IsWhole)
        {
            network = Pruner.Prune(network, tolerance, lesioned => scoreOn("prune", lesioned));
        }

        return new(state with { Search = SearchState.Empty }, network, scoreOn("pick", network), Manifest.Empty);
    }
}
