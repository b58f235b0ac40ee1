using System.Collections.Immutable;

namespace PiHarness.Engine.Evolution;

/// <summary>
/// Takes an evolution from one generation to the next. All randomness is keyed by the generation, so a resume changes nothing.
/// </summary>
public sealed class Evolver(EvolutionPlan plan, SpareThreads spare, CancellationToken cancellation)
{
    private const int MaxChecksKept = 200;
    private const int LargestPopulation = 100_000;

    /// <summary>Orders checks: one in a later stage is ahead, which a restart does not undo, and else the fitter.</summary>
    public static (int Stage, double Fitness) Rank(int stage, Score score) => (stage, Ranked(score.Fitness));

    public bool IsDone(EvolutionState state) => state.Finished || state.Generation >= plan.Generations;

    public EvolutionState Advance(EvolutionState state)
    {
        var stage = plan.Stages[state.Stage];
        var (search, ancestor) = StartOf(stage, state);
        var breeding = plan.BreedingKey(state.Generation);
        var genomes = Ask(stage, search, ancestor, breeding.Open());

        // Unmutated copies are decoded once.
        var distinct = genomes.Distinct().ToList();
        var trials = plan.TrialKey(state.Generation);
        var (scores, effort) = stage.Scorer.Run(
            distinct.ConvertAll(stage.Compile), stage.Trials ?? plan.Trials, trials, spare, cancellation);
        var fitness = distinct.Zip(scores).ToDictionary(pair => pair.First, pair => pair.Second.Fitness);
        var unscored = genomes.Count(genome => double.IsNaN(fitness[genome]));
        if (unscored == genomes.Count)
        {
            throw new PluginException(
                FormattableString.Invariant($"every genome's fitness is NaN in generation {state.Generation + 1}. ")
                + "Check the fitness plugin, and that no time constant can fall below the step.");
        }

        List<ScoredGenome> scored = [.. genomes.Select(genome => new ScoredGenome(genome, Ranked(fitness[genome])))];
        var next = state with
        {
            Generation = state.Generation + 1,
            Search = stage.Selection.Call(selection => selection.Tell(search, scored, breeding.Open())),
            Effort = state.Effort + effort with { Evaluations = genomes.Count },
            Unscored = state.Unscored + unscored,
        };
        var age = next.Generation - next.StageStart;
        var isSpent = next.Effort.Evaluations + genomes.Count > plan.MaxEvaluations
            || next.Effort.Trials + (long)genomes.Count * (stage.Trials ?? plan.Trials) + 2 * plan.CheckTrials > plan.MaxTrials;
        var isDue = isSpent
            || age == 1
            || age % plan.CheckEvery == 0
            || age == stage.Generations
            || age == stage.RestartAfter
            || next.Generation == stage.LastGeneration
            || next.Generation == plan.Generations;
        next = isDue ? TakeStock(next, scored, distinct.Count) : next;
        return isSpent ? next with { Finished = true } : next;
    }

    /// <summary>Scores a genome on a stage's fixed trials.</summary>
    public (Score Score, Effort Effort) ScoreOnFixedTrials(int stage, Genome genome)
    {
        var (scores, effort) = plan.Stages[stage].Scorer.Run(
            [plan.Stages[stage].Compile(genome)], plan.CheckTrials, plan.Key.Derive("check"), spare, cancellation);
        return (scores[0], effort);
    }

    private static double Ranked(double fitness) => double.IsNaN(fitness) ? double.NegativeInfinity : fitness;

    /// <summary>Halves a long history, so that a run's memory does not grow with its length.</summary>
    private static ImmutableList<Check> Thinned(ImmutableList<Check> checks)
    {
        if (checks.Count <= MaxChecksKept)
        {
            return checks;
        }

        var spacing = 2.0 * checks[^1].Generation / MaxChecksKept;
        return [.. checks.SkipLast(1).DistinctBy(check => ((int)(check.Generation / spacing), check.Stage)), checks[^1]];
    }

    private static IReadOnlyList<Genome> Ask(StagePlan stage, SearchState search, Genome? ancestor, RandomSource random)
    {
        var genomes = stage.Selection.Call(
            selection => selection.Ask(search, new EncodingGenetics(stage.Encoding, ancestor), random));
        return genomes.Count is > 0 and <= LargestPopulation
            ? genomes
            : throw PluginException.Of(
                stage.Selection.Name, FormattableString.Invariant($"asked for {genomes.Count} genomes to be scored."));
    }

    /// <summary>
    /// What a generation is bred from. Only the first of a search, or of a stage that reseeds, has an ancestor.
    /// </summary>
    private (SearchState Search, Genome? Ancestor) StartOf(StagePlan stage, EvolutionState state)
    {
        if (state.Generation > state.StageStart || (state.Stage > 0 && !stage.Reseed))
        {
            return (state.Search, null);
        }

        // After a restart the best so far may belong to the search that stalled, which must not come back.
        return (SearchState.Empty, state.Stage == 0 ? plan.Ancestor
            : state.Best!.Stage < state.Stage ? state.Best.Genome
            : (state.Search.Population.MaxBy(genome => genome.Score)?.Genome ?? state.Best.Genome));
    }

    /// <summary>Tries the generation's best on the fixed trials, and moves to another stage if it is time.</summary>
    private EvolutionState TakeStock(EvolutionState state, List<ScoredGenome> scored, int distinct)
    {
        var stage = plan.Stages[state.Stage];
        var ranking = scored.OrderByDescending(genome => genome.Score).ToList();
        var favourite = state.Search.Favourite ?? ranking[0].Genome;
        var (score, effort) = ScoreOnFixedTrials(state.Stage, favourite);
        var candidate = new Candidate(favourite, state.Generation, state.Stage, score);
        var reached = stage.IsReachedBy(candidate.Score, distinct);
        var isBetter = plan.TakesLast || state.Best is not { } best || (reached && candidate.Stage == best.Stage)
            || Rank(candidate.Stage, candidate.Score).CompareTo(Rank(best.Stage, best.Score)) > 0;
        var (top, median) = (ranking[0].Score, ranking[ranking.Count / 2].Score);
        state = state with
        {
            Best = isBetter ? candidate : state.Best,
            Checks = Thinned(state.Checks.Add(new(state.Generation, state.Stage, top, median, candidate.Score))),
            Effort = state.Effort + effort,
        };

        var age = state.Generation - state.StageStart;
        if (reached || age >= stage.Generations || state.Generation >= stage.LastGeneration)
        {
            return NextStage(state);
        }

        return age >= stage.RestartAfter
            ? state with { Stage = 0, StageStart = state.Generation, Search = SearchState.Empty, Restarts = state.Restarts + 1 }
            : state;
    }

    private EvolutionState NextStage(EvolutionState state) => state.Stage + 1 == plan.Stages.Count
        ? state with { Finished = true }
        : state with { Stage = state.Stage + 1, StageStart = state.Generation };

    /// <summary>
    /// The encoding as a selection sees it: named when it fails, and creating from an ancestor if there is one.
    /// </summary>
    private sealed class EncodingGenetics(Named<IEncoding> encoding, Genome? ancestor) : IGenetics
    {
        private int _created;

        public Genome Create(RandomSource random) =>
            ancestor is null ? encoding.Call(plugin => plugin.Create(random))
                : _created++ == 0 ? ancestor
                : Mutate(ancestor, random);

        public Genome Mutate(Genome genome, RandomSource random) => encoding.Call(plugin => plugin.Mutate(genome, random));

        public Genome Cross(Genome first, Genome second, RandomSource random) =>
            encoding.Call(plugin => plugin.Cross(first, second, random));

        public bool IsPosition(Gene gene, int index) => encoding.Call(plugin => plugin.IsPosition(gene, index));
    }
}
