using static PiHarness.Plugins.Encodings.BilateralPlan;

namespace PiHarness.Plugins.Encodings;

/// <summary>The defaults are those of Appendix 1, where it gives them.</summary>
[Plugin("bilateral-links", "Mirrored pairs of links, cells and compass cells, which mutation adds and deletes; a link may end on a link (2005)")]
public sealed class BilateralLinks() : CreepingEncoding(rate: 0.05, size: 0.02)
{
    private BilateralPlan? _plan;
    private double[] _linkedSensors = [];

    [Parameter("Chance that an offspring's wiring changes", Min = 0, Max = 1)]
    public double StructureRate { get; init; } = 0.1;

    [Parameter("The share of those changes that add a link of weight 0 together with a link onto it, where the neuron allows that", Min = 0, Max = 1)]
    public double GraftShare { get; init; }

    [Parameter("The share of the others that multiply a link by a signal: its weight moves to a new link onto it", Min = 0, Max = 1)]
    public double GateShare { get; init; }

    [Parameter("The share of the rest that give a link a new source", Min = 0, Max = 1)]
    public double RewireShare { get; init; }

    [Parameter("Of what then remains, the share that adds a gene; the rest deletes one. 0 is the paper's pruning mode", Min = 0, Max = 1)]
    public double AddShare { get; init; } = 0.375;

    [Parameter("Pairs of links in a new genome", Min = 0, Max = 1000)]
    public int FirstLinks { get; init; } = 8;

    [Parameter("Fewest pairs of links; a deletion below this is made up with new ones", Min = 0, Max = 1000)]
    public int MinLinks { get; init; }

    [Parameter("Most pairs of links", Min = 0, Max = 1000)]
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

    [Parameter("In a new genome, these sensors and every interneuron feed every pair of cells, in place of 'firstLinks' at random")]
    public IReadOnlyList<string> FullyLinked { get; init; } = [];

    [Parameter("Every offspring gains, at weight 0, the missing links from cells to pairs of cells, and from midline cells to links")]
    public bool FillIn { get; init; }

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
    }

    public override Genome Create(RandomSource random)
    {
        List<Gene> genes = [.. Plan.MotorIds.Select(id => new Gene(MotorGene, [id, .. Fresh(Plan.CellTraits, FastMotors, random)]))];
        TopUp(genes, FullyLinked.Count > 0 ? 0 : Math.Clamp(FirstLinks, MinLinks, MaxLinks), random);
        if (FullyLinked.Count > 0)
        {
            LinkFully(genes, random);
        }

        return Sorted(genes);
    }

    public override Genome Mutate(Genome genome, RandomSource random)
    {
        List<Gene> genes = [.. genome.Genes.Select(gene => Creep(gene, random, circular: gene.Kind == CompassGene))];
        if (random.Chance(StructureRate))
        {
            Action<List<Gene>, RandomSource> change =
                Plan.LinksAreModulated && random.Chance(GraftShare) ? Graft
                : Plan.LinksAreModulated && random.Chance(GateShare) ? Gate
                : random.Chance(RewireShare) ? Rewire
                : random.Chance(AddShare) ? Add
                : Delete;
            change(genes, random);
            TopUp(genes, MinLinks, random);
        }

        if (FillIn)
        {
            Fill(genes, random);
        }

        return Sorted(genes);
    }

    public override Network Decode(Genome genome) =>
        CentreCells ? Centring.Of(Plan.Decode(genome), Plan.CellTraits) : Plan.Decode(genome);

    public override bool IsPosition(Gene gene, int index) => index >= (gene.Kind == LinkGene ? FirstLinkTrait : 1);

    private static Genome Sorted(List<Gene> genes) => new(genes.OrderBy(gene => gene.Values[Id]));

    private static int Count(List<Gene> genes, string kind) => genes.Count(gene => gene.Kind == kind);

    private static List<double> IdsOf(List<Gene> genes, params string[] kinds) =>
        [.. genes.Where(gene => kinds.Contains(gene.Kind)).Select(gene => gene.Values[Id])];

    private static Gene AnyOf(List<Gene> genes, bool ontoLink, RandomSource random) =>
        random.Pick(genes.FindAll(gene => ontoLink ? gene.Kind == LinkGene : gene.Kind is MotorGene or CellGene));

    private void TopUp(List<Gene> genes, int links, RandomSource random)
    {
        foreach (var (kind, least) in (ReadOnlySpan<(string, int)>)[(CellGene, MinCells), (CompassGene, Math.Min(1, Plan.MostCompasses)), (LinkGene, links)])
        {
            while (Count(genes, kind) < least)
            {
                genes.Add(NewGene(kind, genes, random));
            }
        }
    }

    private void LinkFully(List<Gene> genes, RandomSource random) =>
        Join(genes, [.. _linkedSensors, .. IdsOf(genes, CellGene)], IdsOf(genes, MotorGene, CellGene).FindAll(Plan.IsPair), NewWeight, random);

    /// <summary>Such links change nothing by themselves. They give a search that keeps the wiring fixed more to work with.</summary>
    private void Fill(List<Gene> genes, RandomSource random)
    {
        var cells = IdsOf(genes, MotorGene, CellGene);
        var midline = cells.FindAll(cell => !Plan.IsPair(cell));
        var links = genes.Where(gene => Plan.LinksAreModulated && gene.Kind == LinkGene && !cells.Contains(gene.Values[Source]));
        Join(genes, midline, [.. links.Select(gene => gene.Values[Id])], deviation: 0, random);
        Join(genes, cells.FindAll(Plan.IsPair), cells.FindAll(Plan.IsPair), deviation: 0, random);
    }

    private void Join(List<Gene> genes, List<double> sources, List<double> targets, double deviation, RandomSource random)
    {
        var ends =
            from target in targets
            from source in sources
            from crosses in Enumerable.Range(0, Plan.IsPair(source) ? 2 : 1)
            where !genes.Exists(gene => gene is { Kind: LinkGene, Values: var link }
                && (link[Source], link[Target]) == (source, target) && (link[Crosses] == crosses || !Plan.IsPair(source)))
            select (Target: genes.Find(gene => gene.Values[Id] == target)!, source, crosses);
        foreach (var (target, source, crosses) in ends.ToList())
        {
            genes.Add(NewLink(genes, target, deviation * random.Gaussian(), random).With(Source, source).With(Crosses, crosses));
        }
    }

    /// <summary>A cell or a compass does nothing until links join it, so links are added four times as often.</summary>
    private void Add(List<Gene> genes, RandomSource random)
    {
        (string Kind, int Most, int Odds)[] kinds = [(LinkGene, MaxLinks, 4), (CellGene, MaxCells, 1), (CompassGene, Plan.MostCompasses, 1)];
        List<string> open = [.. kinds.Where(kind => Count(genes, kind.Kind) < kind.Most).SelectMany(kind => Enumerable.Repeat(kind.Kind, kind.Odds))];
        if (open.Count > 0)
        {
            genes.Add(NewGene(random.Pick(open), genes, random));
        }
    }

    /// <summary>The links that hang on a deleted gene go with it.</summary>
    private void Delete(List<Gene> genes, RandomSource random)
    {
        var optional = genes.FindAll(gene => gene.Kind != MotorGene);
        for (var doomed = optional.Count > 0 ? [random.Pick(optional)] : optional; doomed.Count > 0;)
        {
            var ids = doomed.ConvertAll(gene => gene.Values[Id]);
            genes.RemoveAll(gene => ids.Contains(gene.Values[Id]));
            doomed = genes.FindAll(gene => gene.Kind == LinkGene && (ids.Contains(gene.Values[Source]) || ids.Contains(gene.Values[Target])));
        }
    }

    private void Rewire(List<Gene> genes, RandomSource random)
    {
        if (genes.FindAll(gene => gene.Kind == LinkGene) is { Count: > 0 } links && random.Pick(links) is var link)
        {
            genes[genes.IndexOf(link)] = link.With(Source, random.Pick(Plan.Sources(genes))).With(Crosses, random.Below(2));
        }
    }

    /// <summary>A product of two signals takes two links, and selection can judge neither alone. Their sources are as random as any.</summary>
    private void Graft(List<Gene> genes, RandomSource random)
    {
        if (Count(genes, LinkGene) + 2 <= MaxLinks)
        {
            genes.Add(NewLink(genes, AnyOf(genes, ontoLink: false, random), weight: 0, random));
            genes.Add(NewLink(genes, genes[^1], Plan.LinkTraits[0].ValueAt(random.Uniform()), random));
        }
    }

    /// <summary>While the new link's source is fully on, the network does what it did.</summary>
    private void Gate(List<Gene> genes, RandomSource random)
    {
        if (Count(genes, LinkGene) is var count && count > 0 && count < MaxLinks)
        {
            var gated = AnyOf(genes, ontoLink: true, random);
            genes[genes.IndexOf(gated)] = new(LinkGene, [.. gated.Values[..FirstLinkTrait], .. Fresh(Plan.LinkTraits, fast: true, random)]);
            genes.Add(NewLink(genes, gated, Plan.LinkTraits[0].ValueAt(gated.Values[FirstLinkTrait]), random));
        }
    }

    private Gene NewGene(string kind, List<Gene> genes, RandomSource random) => kind switch
    {
        CompassGene => new(kind, [FreeId(genes, kind), random.Uniform()]),
        CellGene => new(kind, [FreeId(genes, kind), .. Fresh(Plan.CellTraits, fast: false, random)]),
        _ => NewLink(
            genes,
            AnyOf(genes, ontoLink: Plan.LinksAreModulated && Count(genes, LinkGene) > 0 && random.Chance(OntoLinkShare), random),
            NewWeight * random.Gaussian(),
            random),
    };

    private Gene NewLink(List<Gene> genes, Gene target, double weight, RandomSource random)
    {
        var traits = Fresh(Plan.LinkTraits, random.Chance(FastLinkShare), random);
        traits[0] = Plan.LinkTraits[0].PositionOf(weight);
        return new(LinkGene, [FreeId(genes, LinkGene), random.Pick(Plan.Sources(genes)), target.Values[Id], random.Below(2), .. traits]);
    }

    /// <summary>Weights, biases and potentials start at their defaults, so that no cell is saturated. Time constants start anywhere.</summary>
    private double[] Fresh(IReadOnlyList<Trait> traits, bool fast, RandomSource random) =>
        [.. traits.Select(trait => trait.Role == ParameterRole.TimeConstant ? random.Uniform(0, fast ? FastShare : 1) : trait.PositionOf(trait.Default))];
}
