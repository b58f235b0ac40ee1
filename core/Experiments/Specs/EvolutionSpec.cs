namespace PiHarness.Experiments.Specs;

/// <summary>
/// How a network is evolved. The scenario's other keys are the conditions under which its champion is then tested.
/// </summary>
public sealed class EvolutionSpec : Section
{
    /// <summary>The tables that every evolution makes.</summary>
    public const string Progress = "progress", Champions = "champions";

    [Parameter("Independent runs", Min = 1, Max = 10_000)]
    public int Replicates { get; init; } = 1;

    [Parameter("A budget for all stages together: generations. At least one of the three budgets is needed", Min = 1)]
    public int? Generations { get; init; }

    [Parameter("A budget: genomes scored, copies too", Min = 1)]
    public long? Evaluations { get; init; }

    [Parameter("A budget: trials simulated, those of checks and restarts too", Min = 1)]
    public long? SimulatedTrials { get; init; }

    [Parameter("The tier that runs the whole search. Lower tiers test its stored champions")]
    public SearchTier Tier { get; init; }

    [Parameter("Gives the search randomness of its own, and leaves the test trials as they are")]
    public long? Seed { get; init; }

    [Parameter("How many generations a lower tier runs", Min = 1)]
    public int Prefix { get; init; } = 3;

    [Parameter("Trials for each genome in each generation", Min = 1, Max = 10_000)]
    public int Trials { get; init; } = 10;

    [Parameter("Gives every generation the same trials")]
    public bool SameTrials { get; init; }

    [Parameter("Generations between checks of the best genome on fixed trials", Min = 1)]
    public int CheckEvery { get; init; } = 50;

    [Parameter("Trials in a check, and in pruning and ranking champions", Min = 1, Max = 100_000)]
    public int CheckTrials { get; init; } = 200;

    [Parameter("Which genome is a run's champion")]
    public ChampionChoice Champion { get; init; }

    [Parameter("The measure whose mean is a network's success")]
    public string Success { get; init; } = "returned";

    [Parameter("The success on the test trials from which a replicate counts as solved")]
    public double Solved { get; init; } = 0.85;

    [Parameter("[least, greatest] for an evolvable parameter, by its key, or by neuron.KEY or RULE.KEY")]
    public IReadOnlyDictionary<string, IReadOnlyList<double>> Ranges { get; init; } =
        new Dictionary<string, IReadOnlyList<double>>();

    [Parameter("Keys that differ from the test in every stage")]
    public Mapping? Set { get; init; }

    [Parameter("The stages, in order; one, if none are given")]
    public IReadOnlyDictionary<string, StageSpec> Stages { get; init; } = new Dictionary<string, StageSpec>();

    [Parameter("Stored champions, the best of which is the ancestor of the first population")]
    public ChampionsSpec? From { get; init; }

    [Parameter(
        "Prunes the champion by lesion, at a cost of at most this much success, and this share of its fitness",
        Min = 0, Max = 1)]
    public double? Prune { get; init; }
}

public enum SearchTier
{
    Full,
    Paper,
}

public enum ChampionChoice
{
    /// <summary>The best at any check of the latest stage that the run reached.</summary>
    Best,

    /// <summary>The fittest of the last generation, as the papers take it.</summary>
    Last,
}

public sealed class StageSpec : Section
{
    [Parameter("Keys that differ from the test in this stage")]
    public Mapping? Set { get; init; }

    [Parameter("Trials for each genome in this stage, if not the evolution's", Min = 1, Max = 10_000)]
    public int? Trials { get; init; }

    [Parameter("Ends the stage after this many generations", Min = 1)]
    public int? Generations { get; init; }

    [Parameter("Ends it when the whole search, with its earlier stages, has had this many generations", Min = 1)]
    public int? UntilGeneration { get; init; }

    [Parameter("Ends it when a check reaches this success")]
    public double? UntilSuccess { get; init; }

    [Parameter("Ends it when a check reaches this fitness")]
    public double? UntilFitness { get; init; }

    [Parameter("Ends it when a check finds no more than this many different genomes", Min = 1)]
    public int? UntilDistinct { get; init; }

    [Parameter("Starts the whole search afresh if the stage lasts this many generations", Min = 1)]
    public int? RestartAfter { get; init; }

    [Parameter("Starts it from the best genome so far, in place of the population")]
    public bool Reseed { get; init; }
}
