namespace PiHarness.Plugins.Selection;

[Plugin("replace-worst", "Mutated copies of the best few replace as many of the worst, and the others stay (2003)")]
public sealed class ReplaceWorst : ISelection
{
    [Parameter("Genomes in the population", Min = 2, Max = 100_000)]
    public int Population { get; init; } = 15;

    [Parameter("How many are replaced in a generation; never the whole population", Min = 1, Max = 100_000)]
    public int Replaced { get; init; } = 5;

    [Parameter("Chance that a copy is first crossed with a random genome", Min = 0, Max = 1)]
    public double Crossover { get; init; } = 0.1;

    [Parameter("Who ranks first, of a parent and an offspring with the same score")]
    public Tie Ties { get; init; }

    public IReadOnlyList<Genome> Ask(SearchState state, IGenetics genetics, RandomSource random)
    {
        if (state.Population.Count == 0)
        {
            return Populations.Random(Population, genetics, random);
        }

        var ranked = Populations.Ranked(state.Population, Ties);
        var kept = ranked.Take(Math.Max(1, Population - Replaced)).ToList();
        Genome ChildOf(Genome parent) =>
            genetics.Mutate(random.Chance(Crossover) ? genetics.Cross(parent, random.Pick(ranked), random) : parent, random);
        return [.. kept, .. Enumerable.Range(0, Population - kept.Count).Select(child => ChildOf(ranked[child % ranked.Count]))];
    }
}
