namespace PiHarness.Plugins.Encodings;

/// <summary>
/// It assumes two symmetries and nothing else: no compass direction is special, and neither is left or right. There is a gene
/// for the cells of each group, and then one for each projection.
/// </summary>
[Plugin("rings", "Mirrored pairs of rings, all linked with all. A weight depends only on the angle between its two cells")]
public sealed class Rings() : CreepingEncoding(rate: 0.1, size: 0.02)
{
    private const string CellGene = "cell", WeightGene = "weights";

    /// <summary>A slow motor cannot follow anything, so a new one has a time constant from this share of its log range.</summary>
    private const double FastShare = 0.1;

    private List<CellGroup> _groups = [];
    private List<RingProjection> _projections = [];
    private Dictionary<string, string> _motors = [];
    private IReadOnlyList<Trait> _cell = [], _link = [];

    [Parameter("Pairs of rings, with one ring of each on either side of the body", Min = 1, Max = 8)]
    public int Pairs { get; init; } = 3;

    [Parameter("Cells in a ring. Their number does not change that of the genes", Min = 3, Max = 16)]
    public int Cells { get; init; } = 6;

    [Parameter("A weight is made of the cosine and sine of the angle, and of its multiples up to this one", Min = 1, Max = 7)]
    public int Harmonics { get; init; } = 1;

    [Parameter("Deviation of the genes of a new genome's weights, as a share of their range", Min = 0, Max = 1)]
    public double NewSpread { get; init; } = 0.03;

    [Parameter("A weight or bias below this size moves by even steps, and a larger one in proportion", Min = 1e-3, Max = 1e6)]
    public double LeastSize { get; init; } = 5;

    [Parameter("Count a cell's bias and first potential from the input that it gets when all cells are half on")]
    public bool CentreCells { get; init; } = true;

    public override void Fit(IAnatomy anatomy)
    {
        (_cell, _link) = (anatomy.CellTraits(), anatomy.LinkTraits());
        if (Cells <= 2 * Harmonics)
        {
            throw new RefusalException("a ring needs more than twice as many 'cells' as 'harmonics'.");
        }

        var sensors = CellGroup.Of(anatomy.Inputs);
        if (!sensors.Exists(sensor => sensor.IsRing) || anatomy.Motors.Count == 0)
        {
            throw new RefusalException("it needs a compass and a motor.");
        }

        _motors = anatomy.Motors.ToDictionary(motor => motor.Name, motor => BilateralPlan.CellNameOf(motor.Name));
        _groups =
        [
            .. BilateralPlan.Pairs(anatomy.Motors).Select(pair => CellGroup.Lone(_motors[pair.Left], _motors[pair.Right])),
            .. Enumerable.Range('A', Pairs).Select(letter => CellGroup.Rings((char)letter, Cells)),
        ];
        _projections =
        [
            .. from target in _groups
               from source in sensors.Concat(_groups)
               from projection in RingProjection.Between(source, target, Harmonics)
               select projection,
        ];
    }

    public override Genome Create(RandomSource random)
    {
        double Fresh(Trait trait, CellGroup group) =>
            trait.Role == ParameterRole.TimeConstant ? random.Uniform(0, group.IsRing ? 1 : FastShare)
            : trait.IsLogScaled ? trait.PositionOf(trait.Default)
            : 0.5;
        double Small() => Positions.Reflected(0.5 + NewSpread * random.Gaussian());
        return new(
        [
            .. _groups.Select(group => new Gene(CellGene, _cell.Select(trait => Fresh(trait, group)))),
            .. _projections.Select(links => new Gene(WeightGene, Enumerable.Range(0, links.Terms).Select(_ => Small()))),
        ]);
    }

    public override Network Decode(Genome genome)
    {
        var (cells, links) = (new List<Cell>(), new List<Link>());
        foreach (var (group, gene) in _groups.Zip(genome.Genes))
        {
            var values = _cell.Zip(gene.Values).ToDictionary(each => each.First.Name, each => ValueOf(each.First, each.Second));
            cells.AddRange(group.Left.Union(group.Right).Select(cell => new Cell(cell.Name, values)));
        }

        var weight = _link[0] with { Default = 0 };
        foreach (var (projection, gene) in _projections.Zip(genome.Genes.Skip(_groups.Count)))
        {
            projection.AddLinks([.. gene.Values.Select(position => Stretched(weight, position))], weight, links);
        }

        Network network = new(cells, links, _motors);
        return CentreCells ? Centring.Of(network, _cell) : network;
    }

    private double ValueOf(Trait trait, double position) =>
        trait.IsLogScaled ? trait.ValueAt(position) : Math.Clamp(Stretched(trait, position), trait.Min, trait.Max);

    /// <summary>A sinh, from the default at ½ to the range's farther end. Weak and strong links are both needed.</summary>
    private double Stretched(Trait trait, double position)
    {
        var reach = Math.Max(trait.Max - trait.Default, trait.Default - trait.Min) / LeastSize;
        var growth = Exp((2 * position - 1) * Log(reach + Length(reach, 1)));
        return trait.Default + LeastSize * (growth - 1 / growth) / 2;
    }
}
