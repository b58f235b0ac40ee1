using static PiHarness.Plugins.Encodings.Traits;

namespace PiHarness.Plugins.Encodings;

[Plugin(
    "symmetric-template",
    "The ring of Fig 3 for any number of direction cells; only its few shared numbers evolve (2007, §3.1)")]
public sealed class SymmetricTemplate() : CreepingEncoding(rate: 0.3, size: 0.05)
{
    private static readonly string[] LinkGenes =
        ["direction-memory", "memory-memory", "direction-sigmoid", "memory-sigmoid", "sigmoid-effector"];

    private IReadOnlyList<Trait> _memory = [], _sigmoid = [], _link = [];
    private string[] _directions = [];
    private (string Left, string Right) _motors = ("", "");

    [Parameter("How many places round the ring lies the memory that a sigmoid reads", Min = 1, Max = 360)]
    public int Neighbour { get; init; } = 1;

    [Parameter("A factor on the range of the weights from direction cells onto memories", Min = 0, Max = 1)]
    public double MemoryWeightScale { get; init; } = 0.01;

    [Parameter("A factor on the range of a memory's weight onto itself", Min = 0, Max = 1)]
    public double SelfWeightScale { get; init; } = 1e-4;

    public override void Fit(IAnatomy anatomy)
    {
        (_directions, _motors) = (anatomy.DirectionCells(), anatomy.TurnMotors());
        (_memory, _sigmoid, _link) = (anatomy.CellTraits(), anatomy.CellTraits("sigmoid"), anatomy.LinkTraits());
    }

    public override Genome Create(RandomSource random)
    {
        Gene Fresh(string kind, IReadOnlyList<Trait> traits) => new(kind, traits.Select(_ => random.Uniform()));
        return new([Fresh("memory", _memory), Fresh("sigmoid", _sigmoid), .. LinkGenes.Select(kind => Fresh(kind, _link))]);
    }

    public override Genome Cross(Genome first, Genome second, RandomSource random) =>
        new(first.Genes.Zip(second.Genes, (a, b) => random.Chance(0.5) ? a : b));

    public override Network Decode(Genome genome)
    {
        var (memory, sigmoid) =
            (_memory.Values(genome.Genes[0].Values.AsSpan()), _sigmoid.Values(genome.Genes[1].Values.AsSpan()));
        var weights = genome.Genes.Skip(2).Select(gene => _link.Values(gene.Values.AsSpan())).ToList();
        var (cells, links, count) = (new List<Cell>(), new List<Link>(), _directions.Length);
        void Connect(string from, string to, Dictionary<string, double> values) =>
            links.Add(new($"{from}-{to}", from, to, values));

        for (var place = 0; place < count; place++)
        {
            var own = Numbered("M", place + 1);
            cells.Add(new(own, memory));
            Connect(_directions[place], own, weights[0].Scaled(MemoryWeightScale));
            Connect(own, own, weights[1].Scaled(SelfWeightScale));
            ReadOnlySpan<(string, int)> sigmoids = [(Numbered("A", place + 1), 1), (Numbered("B", place + 1), -1)];
            foreach (var (name, side) in sigmoids)
            {
                cells.Add(new(name, sigmoid) { Rule = "sigmoid", Layer = 1 });
                Connect(_directions[place], name, weights[2]);
                Connect(Numbered("M", (place + count - side * (Neighbour % count)) % count + 1), name, weights[3]);
                Connect(name, Effectors.Left, weights[4].Scaled(side));
                Connect(name, Effectors.Right, weights[4].Scaled(-side));
            }
        }

        return Effectors.Complete(cells, links, _motors);
    }
}
