using System.Collections.Immutable;

namespace PiHarness.Engine.Evolution;

/// <summary>All that an evolution is, between two generations. Saving this value is a complete checkpoint.</summary>
public sealed record EvolutionState
{
    /// <summary>How many generations are done.</summary>
    public int Generation { get; init; }

    /// <summary>The index of the stage under way.</summary>
    public int Stage { get; init; }

    public int StageStart { get; init; }

    public SearchState Search { get; init; } = SearchState.Empty;

    /// <summary>The champion so far: the best at any check of the latest stage reached, or the last one checked.</summary>
    public Candidate? Best { get; init; }

    public ImmutableList<Check> Checks { get; init; } = [];

    public Effort Effort { get; init; }

    /// <summary>Genomes whose fitness was NaN.</summary>
    public long Unscored { get; init; }

    public int Restarts { get; init; }

    /// <summary>Whether the last stage has ended, or a budget is spent.</summary>
    public bool Finished { get; init; }
}

public sealed record Candidate(Genome Genome, int Generation, int Stage, Score Score);

/// <summary>One row of an evolution's history.</summary>
/// <param name="Best">The generation's best fitness on its own trials, as is <paramref name="Median"/>.</param>
/// <param name="Fixed">The same genome's score on the fixed trials.</param>
public readonly record struct Check(int Generation, int Stage, double Best, double Median, Score Fixed);
