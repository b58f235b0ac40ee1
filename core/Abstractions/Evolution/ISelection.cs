namespace PiHarness;

/// <summary>
/// The <c>selection</c> kind: asks for genomes to be scored, and is told the scores. All that it learns in a run is
/// in the <see cref="SearchState"/>, which the host saves and loads.
/// </summary>
public interface ISelection
{
    /// <summary>Called once, before all else. Throw a <see cref="RefusalException"/> for genomes that it cannot search.</summary>
    void Fit(IGenetics genetics)
    {
    }

    /// <param name="state">Empty in the first generation. After a change of stage it may be another selection's.</param>
    IReadOnlyList<Genome> Ask(SearchState state, IGenetics genetics, RandomSource random);

    /// <param name="scored">What was asked for, in that order. Higher is better; a NaN arrives as −infinity.</param>
    /// <param name="random">Gives again the numbers that <see cref="Ask"/> was given.</param>
    SearchState Tell(SearchState state, IReadOnlyList<ScoredGenome> scored, RandomSource random) => new(scored, []);
}

public sealed record ScoredGenome(Genome Genome, double Score);

/// <param name="Numbers">Whatever else the search must remember, such as a covariance.</param>
public sealed record SearchState(IReadOnlyList<ScoredGenome> Population, IReadOnlyList<double> Numbers)
{
    public static SearchState Empty { get; } = new([], []);

    /// <summary>
    /// The genome that the search puts forward, such as the mean of its samples. Null for the one that scored best.
    /// </summary>
    public Genome? Favourite { get; init; }
}
