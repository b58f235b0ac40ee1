namespace PiHarness.Plugins.Selection;

[Plugin("elitist-truncation", "The best few are kept, and their mutated copies replace all the rest (2005)")]
public sealed class ElitistTruncation : ISelection
{
    [Parameter("Genomes in the population", Min = 2, Max = 100_000)]
    public int Population { get; init; } = 30;

    [Parameter("How many are kept; never the whole population", Min = 1, Max = 100_000)]
    public int Elite { get; init; } = 5;

    [Parameter("Who ranks first, of a parent and an offspring with the same score")]
    public Tie Ties { get; init; }

    public IReadOnlyList<Genome> Ask(SearchState state, IGenetics genetics, RandomSource random)
    {
        if (state.Population.Count == 0)
        {
            return Populations.Random(Population, genetics, random);
        }

        var elite = Populations.Ranked(state.Population, Ties).Take(Math.Min(Elite, Population - 1)).ToList();
        return
        [
            .. elite,
            .. Enumerable.Range(0, Population - elite.Count).Select(child => genetics.Mutate(elite[child % elite.Count], random)),
        ];
    }
}
