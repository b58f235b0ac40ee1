using static PiHarness.Plugins.Encodings.BilateralPlan;

namespace PiHarness.Plugins.Encodings;

/// <summary>The genes of <see cref="BilateralGenes"/>, with the mutations that our own searches use.</summary>
[Plugin(
    "bilateral-links",
    "Our own form of 'bilateral-genes', with mutations that graft, gate and fill in links. It is in none of the papers")]
public sealed class BilateralLinks() : CreepingEncoding(rate: 0.05, size: 0.02)
{
    private BilateralPlan? _plan;
    private double[] _linkedSensors = [];
    private List<double> _fillingSensors = [];

    [Parameter("Chance that an offspring's wiring changes", Min = 0, Max = 1)]
    public double StructureRate { get; init; } = 0.1;

    [Parameter(
        "The share of those changes that add a link of weight 0 together with a link onto it, where the neuron allows that",
        Min = 0, Max = 1)]
    public double GraftShare { get; init; }

    [Parameter(
        "The share of the others that multiply a link by a signal: its weight moves to a new link onto it",
        Min = 0, Max = 1)]
    public double GateShare { get; init; }

    [Parameter("The share of the rest that give a link a new source", Min = 0, Max = 1)]
    public double RewireShare { get; init; }

    [Parameter("Of what then remains, the share that adds a gene; the rest deletes one, with its links", Min = 0, Max = 1)]
    public double AddShare { get; init; } = 0.375;

    [Parameter("Pairs of links in a new genome", Min = 0, Max = 1000)]
    public int FirstLinks { get; init; } = 8;

    [Parameter("Fewest pairs of links; a deletion below this is made up with new ones", Min = 0, Max = 1000)]
    public int MinLinks { get; init; }

    [Parameter("Most pairs of links that a change of the wiring may lead to", Min = 0, Max = 1000)]
    public int MaxLinks { get; init; } = 24;

    [Parameter("Fewest pairs of interneurons, and how many a new genome has", Min = 0, Max = 100)]
    public int MinCells { get; init; }

    [Parameter("Most pairs of interneurons", Min = 0, Max = 100)]
    public int MaxCells { get; init; } = 5;

    [Parameter("Evolve how many of the compass' pairs of cells are used, and their directions")]
    public bool EvolveCompass { get; init; }

    [Parameter("Chance that a new link ends on a link, where the neuron allows it", Min = 0, Max = 1)]
    public double OntoLinkShare { get; init; } = 0.5;

    [Parameter("Deviation of a new link's weight about 0", Min = 0, Max = 1000)]
    public double NewWeight { get; init; }

    [Parameter("Chance that a new link's time constants are fast", Min = 0, Max = 1)]
    public double FastLinkShare { get; init; }

    [Parameter("Whether the motor cells start with fast time constants")]
    public bool FastMotors { get; init; }

    [Parameter("A fast time constant lies in this lowest share of its log range", Min = 0, Max = 1)]
    public double FastShare { get; init; } = 0.2;

    [Parameter(
        "In a new genome, these sensors and every interneuron feed every pair of cells, in place of 'firstLinks' at random")]
    public IReadOnlyList<string> FullyLinked { get; init; } = [];

    [Parameter(
        "Every offspring gains, at weight 0, the missing links from cells to pairs of cells, and from midline cells to links")]
    public bool FillIn { get; init; }

    [Parameter("Every offspring gains, at weight 0, the missing links from these sensors onto the links that end on cells")]
    public IReadOnlyList<string> FillFrom { get; init; } = [];

    [Parameter("In every offspring, a link from a sensor onto a link becomes two halves if its weight is above this", Min = 0)]
    public double SplitAbove { get; init; } = double.PositiveInfinity;

    [Parameter("Count a cell's bias and first potential from the input that it gets when all cells are half on")]
    public bool CentreCells { get; init; }

    private BilateralPlan Plan => _plan ?? throw new InvalidOperationException("Fit comes first.");

    public override void Fit(IAnatomy anatomy)
    {
        if (MinLinks > MaxLinks || MinCells > MaxCells)
        {
            throw new RefusalException("'minLinks' and 'minCells' must not exceed 'maxLinks' and 'maxCells'.");
        }

        _plan = new(anatomy, EvolveCompass);
        _linkedSensors = [.. FullyLinked.SelectMany(Plan.IdsOfSensor)];
        _fillingSensors = [.. FillFrom.SelectMany(Plan.IdsOfSensor)];
    }

    public override Genome Create(RandomSource random)
    {
        var draft = new BilateralDraft(this, Plan, [], random);
        draft.AddMotors();
        if (FullyLinked.Count > 0)
        {
            draft.TopUp(links: 0);
            draft.LinkFully(_linkedSensors);
        }
        else
        {
            draft.TopUp(Math.Clamp(FirstLinks, MinLinks, MaxLinks));
        }

        return draft.ToGenome();
    }

    public override Genome Mutate(Genome genome, RandomSource random)
    {
        List<Gene> genes = [.. genome.Genes.Select(gene => Creep(gene, random, circular: gene.Kind == CompassGene))];
        var draft = new BilateralDraft(this, Plan, genes, random);
        if (random.Chance(StructureRate))
        {
            draft.ChangeAtRandom();
            draft.TopUp(MinLinks);
        }

        if (FillIn)
        {
            draft.FillIn();
        }

        draft.FillFrom(_fillingSensors);
        draft.SplitAbove(SplitAbove);
        return draft.ToGenome();
    }

    public override Network Decode(Genome genome) =>
        CentreCells ? Centring.Of(Plan.Decode(genome), Plan.CellTraits) : Plan.Decode(genome);

    public override bool IsPosition(Gene gene, int index) => BilateralPlan.IsPosition(gene, index);
}
