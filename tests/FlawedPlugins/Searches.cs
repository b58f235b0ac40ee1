using PiHarness;

namespace FlawedPlugins;

[Plugin("private-best", "Keeps its best genome in a field, which no checkpoint holds")]
public sealed class PrivateBest : ISelection
{
    private Genome? _best;

    public IReadOnlyList<Genome> Ask(SearchState state, IGenetics genetics, RandomSource random) =>
        [.. Enumerable.Range(0, 4).Select(_ => _best is null ? genetics.Create(random) : genetics.Mutate(_best, random))];

    public SearchState Tell(SearchState state, IReadOnlyList<ScoredGenome> scored, RandomSource random)
    {
        _best = scored.MaxBy(each => each.Score)!.Genome;
        return new(scored, []);
    }
}

[Plugin("annealing", "Counts its mutations in a field, which no checkpoint holds")]
public sealed class Annealing : IEncoding
{
    private int _mutations;

    public void Fit(IAnatomy anatomy)
    {
    }

    public Genome Create(RandomSource random) => new([new("bias", [random.Uniform()])]);

    public Genome Mutate(Genome genome, RandomSource random) =>
        new([genome.Genes[0].With(0, genome.Genes[0].Values[0] + random.Gaussian() / ++_mutations)]);

    public Genome Cross(Genome first, Genome second, RandomSource random) => first;

    public Network Decode(Genome genome) => new(
        [new("A", new Dictionary<string, double> { ["bias"] = genome.Genes[0].Values[0] })],
        [],
        new Dictionary<string, string> { [Signals.Left] = "A" });
}

[Plugin("running-mean", "Lets one trial's score colour the next")]
public sealed class RunningMean : IFitness
{
    private double _mean;

    public void Begin(IExperiment experiment)
    {
    }

    public double Score(TrialRecord trial, Network network) => _mean = (_mean + trial.Index) / 2;
}
