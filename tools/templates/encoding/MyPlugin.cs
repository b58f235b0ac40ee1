using PiHarness;

namespace MyPlugins;

// A gene holds a position from 0 to 1 for each evolvable parameter, so it works with any neuron plugin.
[Plugin("my-plugin", "A cell for each motor, with a link from every input and every cell")]
public sealed class MyPlugin : IEncoding
{
    private IReadOnlyList<Trait> _cellTraits = [], _linkTraits = [];
    private Dictionary<string, string> _motors = [];
    private List<(string From, string To)> _links = [];

    [Parameter("Deviation of a mutation, as a share of the range", Min = 0, Max = 1)]
    public double MutationSize { get; init; } = 0.05;

    public void Fit(IAnatomy anatomy)
    {
        (_cellTraits, _linkTraits) = (anatomy.CellTraits(), anatomy.LinkTraits());
        _motors = anatomy.Motors.ToDictionary(motor => motor.Name, motor => motor.Name.Replace('.', '-'));
        var sources = anatomy.Inputs.Select(port => port.Name).Concat(_motors.Values);
        _links = [.. sources.SelectMany(source => _motors.Values.Select(cell => (source, cell)))];
    }

    public Genome Create(RandomSource random) => new(
    [
        .. _motors.Select(_ => new Gene("cell", _cellTraits.Select(_ => random.Uniform()))),
        .. _links.Select(_ => new Gene("link", _linkTraits.Select(_ => random.Uniform()))),
    ]);

    public Genome Mutate(Genome genome, RandomSource random) => new(genome.Genes.Select(gene =>
        new Gene(gene.Kind, gene.Values.Select(position => Positions.Reflected(position + MutationSize * random.Gaussian())))));

    public Genome Cross(Genome first, Genome second, RandomSource random) =>
        new(first.Genes.Zip(second.Genes, (ours, theirs) => random.Chance(0.5) ? ours : theirs));

    public bool IsPosition(Gene gene, int index) => true;

    public Network Decode(Genome genome) => new(
        [.. _motors.Values.Zip(genome.Genes, (cell, gene) => new Cell(cell, Values(_cellTraits, gene)))],
        [
            .. _links.Zip(genome.Genes.Skip(_motors.Count), (link, gene) =>
                new Link($"{link.From}-{link.To}", link.From, link.To, Values(_linkTraits, gene))),
        ],
        _motors);

    private static Dictionary<string, double> Values(IReadOnlyList<Trait> traits, Gene gene) =>
        traits.Zip(gene.Values).ToDictionary(pair => pair.First.Name, pair => pair.First.ValueAt(pair.Second));
}
