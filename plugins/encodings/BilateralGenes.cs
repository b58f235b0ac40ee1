using static PiHarness.Plugins.Encodings.BilateralPlan;

namespace PiHarness.Plugins.Encodings;

/// <summary>
/// Appendix 1 of the 2005 paper, and nothing more. What it states is the default; the limits and the ends of links are open.
/// </summary>
[Plugin(
    "bilateral-genes",
    "Mirrored pairs of links, cells and compass cells, added and deleted one gene at a time, as printed (2005, Appendix 1)")]
public sealed class BilateralGenes() : CreepingEncoding(rate: 0.05, size: 0.02)
{
    private BilateralPlan? _plan;
    private List<Gene>? _given;

    [Parameter("Chance that an offspring gains or loses a gene", Min = 0, Max = 1)]
    public double StructureRate { get; init; } = 0.1;

    [Parameter("The share of those changes that add a gene. 0 is the paper's pruning mode", Min = 0, Max = 1)]
    public double AddShare { get; init; } = 0.375;

    [Parameter("Pairs of links in a new genome, if that is more than the fewest", Min = 0, Max = 1000)]
    public int FirstLinks { get; init; }

    [Parameter("Fewest pairs of links that a deletion may leave", Min = 0, Max = 1000)]
    public int MinLinks { get; init; } = 10;

    [Parameter("Most pairs of links that an addition may lead to", Min = 0, Max = 1000)]
    public int MaxLinks { get; init; } = 30;

    [Parameter("Fewest pairs of interneurons, and how many a new genome has", Min = 0, Max = 100)]
    public int MinCells { get; init; }

    [Parameter("Most pairs of interneurons", Min = 0, Max = 100)]
    public int MaxCells { get; init; } = 5;

    [Parameter("Evolve how many of the compass' pairs of cells are used, and their directions")]
    public bool EvolveCompass { get; init; }

    [Parameter("Chance that a link's target is drawn from the links, where the neuron allows it", Min = 0, Max = 1)]
    public double OntoLinkShare { get; init; } = 0.5;

    [Parameter("Chance that each end of each link is drawn anew in an offspring", Min = 0, Max = 1)]
    public double RewireRate { get; init; }

    private BilateralPlan Plan => _plan ?? throw new InvalidOperationException("Fit comes first.");

    private (string Kind, int Min, int Max)[] Limits =>
    [
        (CellGene, MinCells, MaxCells),
        (CompassGene, Math.Min(1, Plan.MaxCompasses), Plan.MaxCompasses),
        (LinkGene, MinLinks, MaxLinks),
    ];

    public override void Fit(IAnatomy anatomy)
    {
        if (Math.Max(MinLinks, FirstLinks) > MaxLinks || MinCells > MaxCells)
        {
            throw new RefusalException("'minLinks' and 'firstLinks' must not exceed 'maxLinks', nor 'minCells' 'maxCells'.");
        }

        _plan = new(anatomy, EvolveCompass);
        _given = anatomy.Given is { } given ? new BilateralTranscript(Plan, given).Genes : null;
    }

    /// <summary>From the scenario's own network, if it has one. The genes that it lacks are added at weight 0.</summary>
    public override Genome Create(RandomSource random)
    {
        List<Gene> genes = [.. _given ?? Plan.MotorIds.Select(id => Plan.NewCell(MotorGene, id, random))];
        foreach (var (kind, min, _) in Limits)
        {
            while (Count(genes, kind) < (kind == LinkGene ? Math.Max(min, FirstLinks) : min))
            {
                genes.Add(NewGene(kind, genes, random));
            }
        }

        return ToGenome(genes);
    }

    public override Genome Mutate(Genome genome, RandomSource random)
    {
        List<Gene> genes = [.. genome.Genes.Select(gene => Creep(gene, random, circular: gene.Kind == CompassGene))];
        genes = genes.ConvertAll(gene => gene.Kind == LinkGene ? Rewired(gene, genes, random) : gene);
        if (random.Chance(StructureRate))
        {
            Action<List<Gene>, RandomSource> change = random.Chance(AddShare) ? Add : Delete;
            change(genes, random);
        }

        return ToGenome(genes);
    }

    /// <summary>A link that has lost an end stays in the genome, and is silent until a new gene takes that place.</summary>
    public override Network Decode(Genome genome)
    {
        var genes = genome.Genes.ToList();
        bool IsThere(double id) => Plan.IsSensor(id) || genes.Exists(gene => gene.Values[Id] == id);
        bool IsLoose(Gene gene) => gene.Kind == LinkGene && !(IsThere(gene.Values[Source]) && IsThere(gene.Values[Target]));
        while (genes.Find(IsLoose) is { } loose)
        {
            genes.Remove(loose);
        }

        return Plan.Decode(new(genes));
    }

    public override bool IsPosition(Gene gene, int index) => BilateralPlan.IsPosition(gene, index);

    /// <summary>Every free place within the limits is as likely.</summary>
    private void Add(List<Gene> genes, RandomSource random)
    {
        var free = Limits.SelectMany(limit => Enumerable.Repeat(limit.Kind, Math.Max(0, limit.Max - Count(genes, limit.Kind))));
        if (free.ToList() is { Count: > 0 } places)
        {
            genes.Add(NewGene(random.Pick(places), genes, random));
        }
    }

    /// <summary>Every gene that the limits let go is as likely.</summary>
    private void Delete(List<Gene> genes, RandomSource random)
    {
        var kinds = Limits.Where(limit => Count(genes, limit.Kind) > limit.Min).Select(limit => limit.Kind).ToList();
        if (genes.FindAll(gene => kinds.Contains(gene.Kind)) is { Count: > 0 } optional)
        {
            genes.Remove(random.Pick(optional));
        }
    }

    private Gene Rewired(Gene link, List<Gene> genes, RandomSource random)
    {
        link = random.Chance(RewireRate) ? link.With(Source, random.Pick(Plan.Sources(genes))) : link;
        return random.Chance(RewireRate)
            ? link.With(Target, AnyTarget(genes.FindAll(gene => gene.Values[Id] != link.Values[Id]), random))
                .With(Crosses, random.Below(2))
            : link;
    }

    private Gene NewGene(string kind, List<Gene> genes, RandomSource random) => kind switch
    {
        CompassGene => new(kind, [FreeId(genes, kind), random.Uniform()]),
        CellGene => Plan.NewCell(kind, FreeId(genes, kind), random),
        _ => new(
            kind,
            [
                FreeId(genes, kind), random.Pick(Plan.Sources(genes)), AnyTarget(genes, random), random.Below(2),
                Plan.LinkTraits[0].PositionOf(0), .. Fresh(Plan.LinkTraits, random)[1..],
            ]),
    };

    private double AnyTarget(List<Gene> genes, RandomSource random)
    {
        var ontoLink = Plan.LinksAreModulated && Count(genes, LinkGene) > 0 && random.Chance(OntoLinkShare);
        return random.Pick(Targets(genes, ontoLink)).Values[Id];
    }
}
