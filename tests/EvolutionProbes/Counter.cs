namespace PiHarness.EvolutionProbes;

[Plugin("counter", "One number, which starts at 0 and which each mutation raises by 1. It is the bias of a lone cell")]
public sealed class Counter : IEncoding
{
    public void Fit(IAnatomy anatomy)
    {
    }

    public Genome Create(RandomSource random) => Of(0);

    public Genome Mutate(Genome genome, RandomSource random) => Of(CountOf(genome) + 1);

    public Genome Cross(Genome first, Genome second, RandomSource random) => first;

    public Network Decode(Genome genome) =>
        new(
            [new("N", new Dictionary<string, double> { ["bias"] = CountOf(genome) })],
            [],
            new Dictionary<string, string> { ["motor.forward"] = "N" });

    private static Genome Of(double count) => new([new("count", [count])]);

    private static double CountOf(Genome genome) => genome.Genes[0].Values[0];
}
