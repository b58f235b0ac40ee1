namespace PiHarness.Plugins.Encodings;

[Plugin("marker", "A fixed string of integers, in which start and end markers enclose each cell with its links (2007, §2.3.1)")]
public sealed class MarkerEncoding : IEncoding
{
    /// <summary>The integers run from minus this to plus this.</summary>
    internal const int Largest = 1000;

    private MarkerDecoder? _decoder;

    [Parameter("Integers in the genome", Min = 1, Max = 100_000)]
    public int Length { get; init; } = 500;

    [Parameter("k: a remainder of 1 starts a cell, and one of 2 ends it", Min = 3, Max = 100)]
    public int Modulus { get; init; } = 10;

    [Parameter("Chance that an integer is drawn anew", Min = 0, Max = 1)]
    public double ResetRate { get; init; } = 0.002;

    [Parameter("Chance that an integer takes a Gaussian step", Min = 0, Max = 1)]
    public double CreepRate { get; init; } = 0.02;

    [Parameter("Deviation of that step", Min = 0, Max = 1000)]
    public double CreepSize { get; init; } = 80;

    [Parameter("Step in multiples of k, so that a step neither makes nor breaks a marker")]
    public bool SpareMarkers { get; init; } = true;

    [Parameter("First constraint: each direction cell feeds a memory cell")]
    public bool DirectionsFeedMemories { get; init; } = true;

    [Parameter("Second constraint: each direction cell feeds a sigmoid cell")]
    public bool DirectionsFeedSigmoids { get; init; } = true;

    [Parameter("Third constraint: every sigmoid cell feeds an effector")]
    public bool SigmoidsFeedEffectors { get; init; } = true;

    [Parameter("Fourth constraint: there are no effectors but the left and the right one")]
    public bool TwoEffectors { get; init; } = true;

    [Parameter("Memories read only the sensors and themselves, and sigmoids only sensors and memories")]
    public bool Layered { get; init; } = true;

    [Parameter("A factor on the range of the weights from other cells and sensors onto memories", Min = 0, Max = 1)]
    public double MemoryWeightScale { get; init; } = 1;

    [Parameter("A factor on the range of a memory's weight onto itself", Min = 0, Max = 1)]
    public double SelfWeightScale { get; init; } = 0.01;

    public void Fit(IAnatomy anatomy) => _decoder = new(this, anatomy);

    public Genome Create(RandomSource random) => Of(Enumerable.Range(0, Length).Select(_ => Draw(random)));

    public Genome Mutate(Genome genome, RandomSource random)
    {
        double[] integers = [.. genome.Genes[0].Values];
        for (var index = 0; index < integers.Length; index++)
        {
            var luck = random.Uniform();
            integers[index] = luck < ResetRate ? Draw(random)
                : luck < ResetRate + CreepRate ? Creep(integers[index], random)
                : integers[index];
        }

        return Of(integers);
    }

    /// <summary>Two-point crossover.</summary>
    public Genome Cross(Genome first, Genome second, RandomSource random)
    {
        var (ours, theirs) = (first.Genes[0].Values, second.Genes[0].Values);
        var shared = Math.Min(ours.Length, theirs.Length);
        var (a, b) = (random.Below(shared + 1), random.Below(shared + 1));
        double[] child = [.. ours];
        theirs.CopyTo(Math.Min(a, b), child, Math.Min(a, b), Math.Abs(a - b));
        return Of(child);
    }

    public Network Decode(Genome genome) =>
        (_decoder ?? throw new InvalidOperationException("Fit comes first.")).Decode(genome.Genes[0].Values.AsSpan());

    private static Genome Of(IEnumerable<double> integers) => new([new("integers", integers)]);

    private static double Draw(RandomSource random) => random.Below(2 * Largest + 1) - Largest;

    /// <summary>A step that would leave the range is taken the other way, which keeps its remainder.</summary>
    private double Creep(double integer, RandomSource random)
    {
        var unit = SpareMarkers ? Modulus : 1;
        var step = unit * Math.Round(CreepSize * random.Gaussian() / unit);
        return Abs(integer + step) <= Largest ? integer + step : Abs(integer - step) <= Largest ? integer - step : integer;
    }
}
