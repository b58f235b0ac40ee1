namespace PiHarness.Evolution.Tests.Selections;

/// <summary>
/// Genetics in which a genome tells where it came from: its parent's place, its mate's, and whether it was mutated.
/// </summary>
internal sealed class Pedigree : IGenetics
{
    public static ISelection Selection(string name, string parameters) =>
        ExperimentOf(OnPlane, $"selection={{use: {name}, {parameters}}}").Create<ISelection>("selection").Instance;

    public static List<Child> Children(ISelection selection, IEnumerable<double> scores, long seed = 1)
    {
        var state = new SearchState([.. scores.Select((score, place) => new ScoredGenome(Of(place), score))], []);
        return [.. selection.Ask(state, new Pedigree(), Seeded(seed)).Select(genome => genome.Genes[0].Values)
            .Select(values => new Child((int)values[0], values[1] < 0 ? null : (int)values[1], values[2] > 0))];
    }

    public Genome Create(RandomSource random) => Of(-1);

    public Genome Mutate(Genome genome, RandomSource random) => new([genome.Genes[0].With(2, 1)]);

    public Genome Cross(Genome first, Genome second, RandomSource random) => new([first.Genes[0].With(1, Count(second))]);

    private static Genome Of(int place) => new([new("pedigree", [place, -1, 0])]);
}

internal sealed record Child(int Parent, int? Mate, bool IsMutated);
