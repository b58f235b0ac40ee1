namespace PiHarness;

/// <summary>
/// The <c>selection</c> kind: asks for genomes to be scored, and is told the scores. It keeps nothing between calls.
/// All that it knows is in the <see cref="SearchState"/>, which the host saves and loads.
/// </summary>
public interface ISelection
{
    /// <param name="state">Empty in the first generation.</param>
    IReadOnlyList<Genome> Ask(SearchState state, IGenetics genetics, RandomSource random);

    /// <param name="scored">What was asked for, in that order. Higher is better; a NaN arrives as −infinity.</param>
    SearchState Tell(SearchState state, IReadOnlyList<ScoredGenome> scored) => state with { Population = scored };
}

public sealed record ScoredGenome(Genome Genome, double Score);

/// <param name="Numbers">Whatever else the search must remember, such as a covariance.</param>
public sealed record SearchState(IReadOnlyList<ScoredGenome> Population, IReadOnlyList<double> Numbers)
{
    public static SearchState Empty { get; } = new([], []);
}
