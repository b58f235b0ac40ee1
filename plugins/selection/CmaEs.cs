namespace PiHarness.Plugins.Selection;

/// <summary>
/// The state's favourite genome is the distribution's mean, and lends every sample its wiring. The distribution knows no
/// bounds: a sample is reflected into its range only as it becomes a genome, so a bound never bends what is learnt.
/// </summary>
[Plugin("cma-es", "Tunes the numbers of one genome, and leaves its wiring alone, by a variant of Hansen's CMA-ES")]
public sealed class CmaEs : ISelection
{
    private IGenetics? _genetics;

    [Parameter("Samples in a generation", Min = 2, Max = 100_000)]
    public int Population { get; init; } = 32;

    [Parameter("The first deviation of the samples, as a share of each number's range", Min = 1e-9, Max = 1)]
    public double Spread { get; init; } = 0.02;

    public void Fit(IGenetics genetics)
    {
        _genetics = genetics;
        if (PositionsOf(genetics.Create(StreamKey.FromSeed(0).Open())).Length == 0)
        {
            throw new RefusalException(
                "it tunes numbers that vary smoothly, and this encoding has none. Choose another encoding or selection.");
        }
    }

    public IReadOnlyList<Genome> Ask(SearchState state, IGenetics genetics, RandomSource random)
    {
        if (DistributionOf(state) is { } distribution)
        {
            var points = Enumerable.Range(0, Population).Select(_ => distribution.PointOf(distribution.Draw(random)));
            return [.. points.Select(point => WithPositions(state.Favourite!, point))];
        }

        // The first generation only finds the genome to start from.
        return Populations.Ranked(state.Population, Tie.Offspring) is [var best, ..]
            ? [best, .. Enumerable.Range(1, Population - 1).Select(_ => genetics.Mutate(best, random))]
            : Populations.Random(Population, genetics, random);
    }

    public SearchState Tell(SearchState state, IReadOnlyList<ScoredGenome> scored, RandomSource random)
    {
        var (distribution, best) = (DistributionOf(state), Populations.Ranked(scored, Tie.Offspring)[0]);
        if (distribution is null)
        {
            distribution = new(PositionsOf(best), Spread);
        }
        else
        {
            var draws = scored.Select(sample => (sample.Score, Draw: distribution.Draw(random))).ToList();
            distribution.Learn([.. draws.OrderByDescending(sample => sample.Score).Select(sample => sample.Draw)]);
        }

        return new(scored, distribution.Save()) { Favourite = WithPositions(best, distribution.Mean) };
    }

    private SearchDistribution? DistributionOf(SearchState state) =>
        state.Favourite is { } mean ? SearchDistribution.Load(PositionsOf(mean).Length, state.Numbers) : null;

    private double[] PositionsOf(Genome genome) =>
        [.. genome.Genes.SelectMany(gene => gene.Values.Where((_, index) => _genetics!.IsPosition(gene, index)))];

    private Genome WithPositions(Genome genome, double[] positions)
    {
        var next = 0;
        return new(genome.Genes.Select(gene => new Gene(
            gene.Kind,
            gene.Values.Select((value, index) =>
                _genetics!.IsPosition(gene, index) ? Positions.Reflected(positions[next++]) : value))));
    }
}
