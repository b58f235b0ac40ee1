using static PiHarness.Plugins.Encodings.BilateralPlan;

namespace PiHarness.Plugins.Encodings;

/// <summary>The genes of one genome of <see cref="BilateralLinks"/>, while its wiring is made or changed.</summary>
internal sealed class BilateralDraft(BilateralLinks options, BilateralPlan plan, List<Gene> genes, RandomSource random)
{
    public Genome ToGenome() => BilateralPlan.ToGenome(genes);

    public void AddMotors()
    {
        foreach (var id in plan.MotorIds)
        {
            genes.Add(plan.NewCell(MotorGene, id, random, Slowest(options.FastMotors)));
        }
    }

    /// <summary>Adds the cells and the compass that a genome must have, and links until there are this many.</summary>
    public void TopUp(int links)
    {
        TopUp(CellGene, options.MinCells);
        TopUp(CompassGene, Math.Min(1, plan.MaxCompasses));
        TopUp(LinkGene, links);
    }

    /// <summary>Lets these sensors change, at first by nothing, how strongly each link drives its cell.</summary>
    public void FillFrom(List<double> sensors)
    {
        var ontoCells = genes.Where(gene => plan.LinksAreModulated && gene.Kind == LinkGene && !IsLink(gene.Values[Target]));
        Join(sensors, [.. ontoCells.Select(gene => gene.Values[Id])], deviation: 0);
    }

    /// <summary>Two halves do what the whole did, and each has room to grow.</summary>
    public void SplitAbove(double weight)
    {
        var strong = genes.FindAll(gene => gene.Kind == LinkGene
            && plan.IsSensor(gene.Values[Source]) && IsLink(gene.Values[Target]) && Abs(WeightOf(gene)) > weight);
        foreach (var id in strong.Select(gene => gene.Values[Id]))
        {
            Split(id, twinTarget: genes.Find(gene => gene.Values[Id] == id)!.Values[Target]);
        }
    }

    public void LinkFully(IEnumerable<double> sensors) =>
        Join([.. sensors, .. IdsOf(CellGene)], IdsOf(MotorGene, CellGene).FindAll(plan.IsPair), options.NewWeight);

    /// <summary>
    /// Such links change nothing by themselves. They give a search that keeps the wiring fixed more to work with.
    /// </summary>
    public void FillIn()
    {
        var cells = IdsOf(MotorGene, CellGene);
        var midline = cells.FindAll(cell => !plan.IsPair(cell));
        var links = genes.Where(gene => plan.LinksAreModulated && gene.Kind == LinkGene && !cells.Contains(gene.Values[Source]));
        Join(midline, [.. links.Select(gene => gene.Values[Id])], deviation: 0);
        Join(cells.FindAll(plan.IsPair), cells.FindAll(plan.IsPair), deviation: 0);
    }

    public void ChangeAtRandom()
    {
        Action change =
            plan.LinksAreModulated && random.Chance(options.GraftShare) ? Graft
            : plan.LinksAreModulated && random.Chance(options.GateShare) ? Gate
            : random.Chance(options.RewireShare) ? Rewire
            : random.Chance(options.AddShare) ? Add
            : Delete;
        change();
    }

    private double WeightOf(Gene link) => plan.LinkTraits[0].ValueAt(link.Values[FirstLinkTrait]);

    /// <summary>The links onto it are split with it.</summary>
    private void Split(double id, double twinTarget)
    {
        var (at, twin) = (genes.FindIndex(gene => gene.Values[Id] == id), FreeId(genes, LinkGene));
        genes[at] = genes[at].With(FirstLinkTrait, plan.LinkTraits[0].PositionOf(WeightOf(genes[at]) / 2));
        genes.Add(genes[at].With(Id, twin).With(Target, twinTarget));
        genes.FindAll(gene => gene.Kind == LinkGene && gene.Values[Target] == id).ForEach(onto => Split(onto.Values[Id], twin));
    }

    /// <summary>
    /// A product of two signals takes two links, and selection can judge neither alone. Their sources are as random as any.
    /// </summary>
    private void Graft()
    {
        if (Count(LinkGene) + 2 <= options.MaxLinks)
        {
            genes.Add(NewLink(AnyTarget(ontoLink: false), weight: 0));
            genes.Add(NewLink(genes[^1], plan.LinkTraits[0].ValueAt(random.Uniform())));
        }
    }

    /// <summary>While the new link's source is fully on, the network does what it did.</summary>
    private void Gate()
    {
        if (Count(LinkGene) is var count && count > 0 && count < options.MaxLinks)
        {
            var gated = AnyTarget(ontoLink: true);
            var traits = Fresh(plan.LinkTraits, random, options.FastShare);
            genes[genes.IndexOf(gated)] = new(LinkGene, [.. gated.Values[..FirstLinkTrait], .. traits]);
            genes.Add(NewLink(gated, plan.LinkTraits[0].ValueAt(gated.Values[FirstLinkTrait])));
        }
    }

    private void Rewire()
    {
        if (genes.FindAll(gene => gene.Kind == LinkGene) is { Count: > 0 } links)
        {
            var link = random.Pick(links);
            genes[genes.IndexOf(link)] = link.With(Source, AnySource()).With(Crosses, random.Below(2));
        }
    }

    /// <summary>A cell or a compass does nothing until links join it, so links are added four times as often.</summary>
    private void Add()
    {
        (string Kind, int Most, int Odds)[] kinds =
            [(LinkGene, options.MaxLinks, 4), (CellGene, options.MaxCells, 1), (CompassGene, plan.MaxCompasses, 1)];
        var open = kinds
            .Where(kind => Count(kind.Kind) < kind.Most)
            .SelectMany(kind => Enumerable.Repeat(kind.Kind, kind.Odds))
            .ToList();
        if (open.Count > 0)
        {
            genes.Add(NewGene(random.Pick(open)));
        }
    }

    /// <summary>The links that hang on a deleted gene go with it.</summary>
    private void Delete()
    {
        var optional = genes.FindAll(gene => gene.Kind != MotorGene);
        List<Gene> doomed = optional.Count > 0 ? [random.Pick(optional)] : [];
        while (doomed.Count > 0)
        {
            var ids = doomed.ConvertAll(gene => gene.Values[Id]);
            genes.RemoveAll(gene => ids.Contains(gene.Values[Id]));
            doomed = genes.FindAll(gene =>
                gene.Kind == LinkGene && (ids.Contains(gene.Values[Source]) || ids.Contains(gene.Values[Target])));
        }
    }

    private void TopUp(string kind, int least)
    {
        while (Count(kind) < least)
        {
            genes.Add(NewGene(kind));
        }
    }

    private void Join(List<double> sources, List<double> targets, double deviation)
    {
        var ends =
            from target in targets
            from source in sources
            from crosses in Enumerable.Range(0, plan.IsPair(source) ? 2 : 1)
            where !genes.Exists(gene => gene is { Kind: LinkGene, Values: var link }
                && (link[Source], link[Target]) == (source, target) && (link[Crosses] == crosses || !plan.IsPair(source)))
            select (Target: genes.Find(gene => gene.Values[Id] == target)!, source, crosses);
        foreach (var (target, source, crosses) in ends.ToList())
        {
            genes.Add(NewLink(target, deviation * random.Gaussian()).With(Source, source).With(Crosses, crosses));
        }
    }

    private Gene NewGene(string kind) => kind switch
    {
        CompassGene => new(kind, [FreeId(genes, kind), random.Uniform()]),
        CellGene => plan.NewCell(kind, FreeId(genes, kind), random),
        _ => NewLink(
            AnyTarget(ontoLink: plan.LinksAreModulated && Count(LinkGene) > 0 && random.Chance(options.OntoLinkShare)),
            options.NewWeight * random.Gaussian()),
    };

    private Gene NewLink(Gene target, double weight)
    {
        var traits = Fresh(plan.LinkTraits, random, Slowest(random.Chance(options.FastLinkShare)));
        traits[0] = plan.LinkTraits[0].PositionOf(weight);
        return new(LinkGene, [FreeId(genes, LinkGene), AnySource(), target.Values[Id], random.Below(2), .. traits]);
    }

    private double Slowest(bool fast) => fast ? options.FastShare : 1;

    private double AnySource() => random.Pick(plan.Sources(genes));

    private Gene AnyTarget(bool ontoLink) => random.Pick(Targets(genes, ontoLink));

    private int Count(string kind) => BilateralPlan.Count(genes, kind);

    private List<double> IdsOf(params string[] kinds) =>
        [.. genes.Where(gene => kinds.Contains(gene.Kind)).Select(gene => gene.Values[Id])];
}
