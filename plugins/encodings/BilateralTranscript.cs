using static PiHarness.Plugins.Encodings.BilateralPlan;

namespace PiHarness.Plugins.Encodings;

/// <summary>The genes of a mirrored network that was written by hand, so that evolution can go on from it.</summary>
internal sealed class BilateralTranscript
{
    private readonly BilateralPlan _plan;

    /// <summary>For each name in the network: its gene or sensor, and the name of its mirror image.</summary>
    private readonly Dictionary<string, (double Id, bool IsRight, string Mirror)> _places = [];

    /// <exception cref="RefusalException">No genes give this network.</exception>
    public BilateralTranscript(BilateralPlan plan, Network network)
    {
        _plan = plan;
        if (plan.MaxCompasses > 0 || network.Cells.Any(cell => cell.Rule is not null || cell.Layer != 0)
            || network.Links.Any(link => link.Rule is not null))
        {
            throw new RefusalException(
                "it cannot start from a 'network' that has layers or rules of its own, nor evolve that network's compass.");
        }

        foreach (var id in plan.Sources([]))
        {
            Place(id, plan.NamesOf((int)id));
        }

        AddCells(network);
        AddLinks([.. network.Links]);
    }

    public List<Gene> Genes { get; } = [];

    private static RefusalException Unmirrored(string name) => new(
        $"it starts from the scenario's 'network', in which '{name}' has no mirror image with the same numbers. "
        + "Add one, or use the encoding 'given-network'.");

    private static bool Alike(IReadOnlyDictionary<string, double> left, IReadOnlyDictionary<string, double> right) =>
        left.Count == right.Count && !left.Except(right).Any();

    private static IEnumerable<double> PositionsOf(
        string name, IReadOnlyDictionary<string, double> values, IReadOnlyList<Trait> traits) =>
        from trait in traits
        let value = values.GetValueOrDefault(trait.Name, trait.Default)
        select value >= trait.Min && value <= trait.Max
            ? trait.PositionOf(value)
            : throw new RefusalException($"the {trait.Name} of '{name}' lies outside its range. Widen 'evolution.ranges'.");

    private void Place(double id, (string Left, string Right) names) =>
        (_places[names.Right], _places[names.Left]) = ((id, true, names.Left), (id, false, names.Right));

    private void AddCells(Network network)
    {
        var cells = network.Cells.ToList();
        void Add(string kind, double id, Cell left, Cell? right)
        {
            Place(
                id,
                (left.Name, right is not null && Alike(left.Values, right.Values) ? right.Name : throw Unmirrored(left.Name)));
            Genes.Add(new(kind, [id, .. PositionsOf(left.Name, left.Values, _plan.CellTraits)]));
            cells.RemoveAll(cell => cell == left || cell == right);
        }

        Cell DriverOf(string motor) => cells.Find(cell => cell.Name == network.Motors.GetValueOrDefault(motor))
            ?? throw new RefusalException(
                $"it starts from the scenario's 'network', which needs a cell of its own for '{motor}'.");
        foreach (var (id, (left, right)) in _plan.MotorIds.Zip(_plan.Motors))
        {
            Add(MotorGene, id, DriverOf(left), DriverOf(right));
        }

        while (cells is [var first, ..])
        {
            Add(CellGene, FreeId(Genes, CellGene), first, cells.Skip(1).FirstOrDefault(cell => Alike(first.Values, cell.Values)));
        }
    }

    /// <summary>A link that ends on a link waits until that one has its gene.</summary>
    private void AddLinks(List<Link> links)
    {
        while (links.Count > 0)
        {
            var link =
                links.Find(each => _places.TryGetValue(each.From, out var from) && !from.IsRight && _places.ContainsKey(each.To))
                ?? throw Unmirrored(links[0].Name);
            links.Remove(link);
            var (source, target) = (_places[link.From], _places[link.To]);
            var twin =
                links.Find(each => (each.From, each.To) == (source.Mirror, target.Mirror) && Alike(link.Values, each.Values))
                ?? throw Unmirrored(link.Name);
            links.Remove(twin);
            var id = FreeId(Genes, LinkGene);
            Place(id, (link.Name, twin.Name));
            Genes.Add(new(
                LinkGene,
                [id, source.Id, target.Id, target.IsRight ? 1 : 0, .. PositionsOf(link.Name, link.Values, _plan.LinkTraits)]));
        }
    }
}
