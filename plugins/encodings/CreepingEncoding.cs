namespace PiHarness.Plugins.Encodings;

/// <summary>An encoding whose numbers mutate by small Gaussian steps.</summary>
public abstract class CreepingEncoding(double rate, double size) : IEncoding
{
    [Parameter("Chance that each number is mutated", Min = 0, Max = 1)]
    public double MutationRate { get; init; } = rate;

    [Parameter("Deviation of a mutation, as a share of the number's range", Min = 0, Max = 10)]
    public double MutationSize { get; init; } = size;

    [Parameter("Each mutation's size is multiplied by one of these, picked at random", Min = 0, Max = 1000)]
    public IReadOnlyList<double> MutationScales { get; init; } = [1];

    public abstract void Fit(IAnatomy anatomy);

    public abstract Genome Create(RandomSource random);

    public virtual Genome Mutate(Genome genome, RandomSource random) => new(genome.Genes.Select(gene => Creep(gene, random)));

    public virtual Genome Cross(Genome first, Genome second, RandomSource random) => first;

    public abstract Network Decode(Genome genome);

    public virtual bool IsPosition(Gene gene, int index) => true;

    /// <summary>Mutates the values of a gene that are positions.</summary>
    /// <param name="circular">Whether a position that leaves its range comes back at the other end.</param>
    protected Gene Creep(Gene gene, RandomSource random, bool circular = false)
    {
        for (var index = 0; index < gene.Values.Length; index++)
        {
            if (IsPosition(gene, index) && random.Chance(MutationRate))
            {
                var scale = MutationScales.Count > 0 ? random.Pick(MutationScales) : 1;
                var moved = gene.Values[index] + MutationSize * scale * random.Gaussian();
                gene = gene.With(index, circular ? moved - Math.Floor(moved) : Positions.Reflected(moved));
            }
        }

        return gene;
    }
}
