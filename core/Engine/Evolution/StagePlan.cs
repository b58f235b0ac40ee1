namespace PiHarness.Engine.Evolution;

/// <summary>
/// One stage of an evolution: its conditions, and what ends it. A stage with no end lasts as long as the budget.
/// </summary>
public sealed record StagePlan(string Name, Scorer Scorer, Named<IEncoding> Encoding, Named<ISelection> Selection)
{
    /// <summary>For each genome, in place of the plan's.</summary>
    public int? Trials { get; init; }

    public int? Generations { get; init; }

    /// <summary>Ends the stage once the whole search has had this many generations.</summary>
    public int? LastGeneration { get; init; }

    /// <summary>A check that reaches this success ends the stage.</summary>
    public double? Success { get; init; }

    public double? Fitness { get; init; }

    /// <summary>Ends the stage when the population holds no more than this many different genomes.</summary>
    public int? Distinct { get; init; }

    /// <summary>
    /// After this many generations in the stage, the search starts again from the first stage and from nothing.
    /// </summary>
    public int? RestartAfter { get; init; }

    /// <summary>Whether it starts from copies of the best genome so far, in place of the population.</summary>
    public bool Reseed { get; init; }

    public bool IsReachedBy(Score check, int distinct) =>
        check.Success >= Success || check.Fitness >= Fitness || distinct <= Distinct;

    public Network Decode(Genome genome) => Encoding.Call(encoding => encoding.Decode(genome));

    public Networks.Blueprint Compile(Genome genome) => Encoding.Call(encoding => Scorer.Compile(encoding.Decode(genome)));
}

/// <param name="Key">The root of the replicate's randomness.</param>
/// <param name="Generations">The budget of all stages together.</param>
/// <param name="Trials">For each genome in each generation.</param>
public sealed record EvolutionPlan(IReadOnlyList<StagePlan> Stages, StreamKey Key, int Generations, int Trials)
{
    /// <summary>Generations between checks of the best genome on a fixed set of trials.</summary>
    public int CheckEvery { get; init; } = 50;

    public int CheckTrials { get; init; } = 200;

    /// <summary>Whether the champion is the fittest of the last generation, and not the best at any check.</summary>
    public bool TakesLast { get; init; }

    /// <summary>Whether every generation meets the same trials.</summary>
    public bool SameTrials { get; init; }

    /// <summary>The genome that the first population descends from. Null for a random start.</summary>
    public Genome? Ancestor { get; init; }

    /// <summary>The search ends with the last whole generation that fits into this budget, or into the next.</summary>
    public long MaxEvaluations { get; init; } = long.MaxValue;

    public long MaxTrials { get; init; } = long.MaxValue;

    public StreamKey BreedingKey(int generation) => Key.Derive("generation").Derive(generation).Derive("breeding");

    public StreamKey TrialKey(int generation) =>
        (SameTrials ? Key : Key.Derive("generation").Derive(generation)).Derive("trials");
}
