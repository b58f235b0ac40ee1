using static PiHarness.Plugins.Encodings.Traits;

namespace PiHarness.Plugins.Encodings;

/// <summary>
/// The genes of a bilaterally symmetric network, and their decoding. Every sensor, motor and gene has a number that
/// stands for a mirrored pair, or for one part on the midline. A link names its ends by those numbers.
/// </summary>
internal sealed class BilateralPlan
{
    /// <summary>Each gene starts with its number. A link's goes on with its two ends, and whether it crosses sides.</summary>
    public const string MotorGene = "motor", CellGene = "cell", CompassGene = "compass", LinkGene = "link";
    public const int Id = 0, Source = 1, Target = 2, Crosses = 3, FirstLinkTrait = 4;

    private const int FirstMotor = 100, FirstCell = 200, FirstCompass = 300, FirstLink = 1000;

    private readonly (string Left, string Right)[] _sensors, _compasses, _motors;

    public BilateralPlan(IAnatomy anatomy, bool evolveCompass)
    {
        // A cell that looks straight ahead or behind is its own mirror image, but has no partner to evolve with.
        var compass = anatomy.Inputs.Where(port => port.Direction is not null).ToList();
        if (compass.Find(port => port.Mirror is null && (evolveCompass || Abs(Sin(port.Direction!.Value)) > 1e-9)) is { } lone)
        {
            throw new RefusalException(
                $"it builds mirrored networks, and the compass cell '{lone.Name}' has no mirror image. "
                + "Give the compass pairs of opposite 'directions'; in a sensor of your own, set each port's Mirror.");
        }

        _compasses = evolveCompass ? Pairs(compass) : [];
        _sensors = Pairs(anatomy.Inputs.Where(port => !evolveCompass || port.Direction is null));
        _motors = Pairs(anatomy.Motors);
        (CellTraits, LinkTraits, LinksAreModulated) = (anatomy.CellTraits(), anatomy.LinkTraits(), anatomy.LinksAreModulated);
        if (_motors.Length == 0 || _sensors.Length > FirstMotor || (evolveCompass && _compasses.Length == 0))
        {
            throw new RefusalException(
                "it needs a motor, at most 100 pairs of sensors and, to evolve a compass, a mirrored pair of compass cells.");
        }
    }

    public IReadOnlyList<Trait> CellTraits { get; }

    public IReadOnlyList<Trait> LinkTraits { get; }

    public bool LinksAreModulated { get; }

    public int MaxCompasses => _compasses.Length;

    public IReadOnlyList<(string Left, string Right)> Motors => _motors;

    public IEnumerable<double> MotorIds => Enumerable.Range(FirstMotor, _motors.Length).Select(id => (double)id);

    /// <summary>The lowest that is free, so that genomes with the same wiring decode to the same names.</summary>
    public static double FreeId(List<Gene> genes, string kind)
    {
        double id = kind switch { CellGene => FirstCell, CompassGene => FirstCompass, _ => FirstLink };
        while (genes.Exists(gene => gene.Values[Id] == id))
        {
            id++;
        }

        return id;
    }

    public static Genome ToGenome(List<Gene> genes) => new(genes.OrderBy(gene => gene.Values[Id]));

    public static int Count(List<Gene> genes, string kind) => genes.Count(gene => gene.Kind == kind);

    public static bool IsPosition(Gene gene, int index) => index >= (gene.Kind == LinkGene ? FirstLinkTrait : 1);

    /// <summary>
    /// Weights, biases and potentials start at their defaults, so that no cell is saturated. Time constants start anywhere.
    /// </summary>
    /// <param name="slowest">The highest position of a time constant.</param>
    public static double[] Fresh(IReadOnlyList<Trait> traits, RandomSource random, double slowest = 1) =>
    [
        .. traits.Select(trait =>
            trait.Role == ParameterRole.TimeConstant ? random.Uniform(0, slowest) : trait.PositionOf(trait.Default)),
    ];

    public Gene NewCell(string kind, double id, RandomSource random, double slowest = 1) =>
        new(kind, [id, .. Fresh(CellTraits, random, slowest)]);

    public static List<Gene> Targets(List<Gene> genes, bool ontoLink) =>
        genes.FindAll(gene => ontoLink ? gene.Kind == LinkGene : gene.Kind is MotorGene or CellGene);

    public List<double> Sources(List<Gene> genes) =>
        [
            .. Enumerable.Range(0, _sensors.Length).Select(id => (double)id),
            .. genes.Where(gene => gene.Kind != LinkGene).Select(gene => gene.Values[Id]),
        ];

    public static bool IsLink(double id) => id >= FirstLink;

    public bool IsSensor(double id) => id < _sensors.Length;

    public bool IsPair(double id) => NamesOf((int)id) is var (left, right) && left != right;

    /// <param name="key">A sensor's key in the scenario, with which the names of its ports begin.</param>
    public List<double> IdsOfSensor(string key)
    {
        string[] keys = [.. _sensors.Select(ports => ports.Left.Split('.')[0])];
        return keys.Contains(key)
            ? [.. keys.Index().Where(sensor => sensor.Item == key).Select(sensor => (double)sensor.Index)]
            : throw new RefusalException(Spelling.Unknown("sensor", key, keys));
    }

    public Network Decode(Genome genome)
    {
        var (cells, links) = (new List<Cell>(), new List<Link>());
        var (motors, tunings) = (new Dictionary<string, string>(), new Dictionary<string, double>());
        foreach (var gene in genome.Genes)
        {
            var values = gene.Values.AsSpan();
            var id = (int)values[Id];
            var (left, right) = NamesOf(id);
            if (gene.Kind == LinkGene)
            {
                var (from, to) = (NamesOf((int)values[Source]), NamesOf((int)values[Target]));
                var traits = LinkTraits.Values(values[FirstLinkTrait..]);
                links.Add(new(left, from.Left, values[Crosses] > 0 ? to.Right : to.Left, traits));
                links.Add(new(right, from.Right, values[Crosses] > 0 ? to.Left : to.Right, traits));
            }
            else if (gene.Kind == CompassGene)
            {
                (tunings[left], tunings[right]) = (Wrap(TwoPi * values[1]), -Wrap(TwoPi * values[1]));
            }
            else
            {
                var traits = CellTraits.Values(values[1..]);
                cells.AddRange(left == right ? [new(left, traits)] : [new(left, traits), new Cell(right, traits)]);
                if (gene.Kind == MotorGene)
                {
                    (motors[_motors[id - FirstMotor].Left], motors[_motors[id - FirstMotor].Right]) = (left, right);
                }
            }
        }

        return new(cells, links, motors) { Tunings = tunings };
    }

    public static (string Left, string Right)[] Pairs(IEnumerable<Port> ports) =>
        [
            .. ports.Select(port => (Left: port.Name, Right: port.Mirror ?? port.Name))
                .DistinctBy(pair => string.CompareOrdinal(pair.Left, pair.Right) < 0 ? pair.Left : pair.Right),
        ];

    public (string Left, string Right) NamesOf(int id) => id switch
    {
        >= FirstLink => (Numbered("L", id - FirstLink + 1), Numbered("R", id - FirstLink + 1)),
        >= FirstCompass => _compasses[id - FirstCompass],
        >= FirstCell => (Numbered("NL", id - FirstCell + 1), Numbered("NR", id - FirstCell + 1)),
        >= FirstMotor => (CellNameOf(_motors[id - FirstMotor].Left), CellNameOf(_motors[id - FirstMotor].Right)),
        _ => _sensors[id],
    };

    public static string CellNameOf(string motor) =>
        motor.StartsWith("motor.", StringComparison.Ordinal) ? motor["motor.".Length..] : motor + "-cell";
}
