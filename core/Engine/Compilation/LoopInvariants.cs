namespace PiHarness.Engine.Compilation;

/// <summary>
/// The part of a formula that gives the same in every step, such as <c>dt / Tau</c>. It is worked out once, and then only read.
/// </summary>
internal sealed unsafe class LoopInvariants
{
    private readonly Interpreter? _ahead;

    public LoopInvariants(Recording whole, Region[] regions)
    {
        var nodes = whole.Formula.Nodes;
        if (Array.TrueForAll(regions, region => region.Room == 0))
        {
            Rest = whole;
            return;
        }

        var stored = nodes.Where(node => node.Operation == Operation.Store)
            .Select(node => (node.Region, node.Number))
            .ToHashSet();
        var steady = new bool[nodes.Length];
        foreach (var (index, node) in nodes.Index())
        {
            steady[index] = node.Operation switch
            {
                Operation.Load => regions[node.Region].IsSteady(node.Number) && !stored.Contains((node.Region, node.Number)),
                Operation.Store or Operation.Copy => false,
                _ => Array.TrueForAll(node.Operands, operand => steady[operand]),
            };
        }

        var room = regions.SelectMany((region, index) =>
            Enumerable.Range(region.Slots, region.Room)
                .Select(slot => new FormulaNode(Operation.Load, Region: index, Number: slot)));
        (int Node, FormulaNode Place)[] results =
        [
            .. nodes.Where((_, index) => !steady[index])
                .SelectMany(node => node.Operands)
                .Where(operand => steady[operand] && !nodes[operand].IsInMemory)
                .Distinct()
                .Zip(room),
        ];

        List<FormulaNode> rest = [.. nodes];
        Array.ForEach(results, result => rest[result.Node] = result.Place);
        Rest = whole with { Formula = Formula.Of(rest, regions.Length) };
        List<FormulaNode> ahead =
        [
            .. nodes.Where(node => node.Operation != Operation.Store),
            .. results.Select(result => result.Place with { Operation = Operation.Store, A = result.Node }),
        ];
        _ahead = new(whole with { Formula = Formula.Of(ahead, regions.Length) });
    }

    /// <summary>What is left for each step.</summary>
    public Recording Rest { get; }

    public void Compute(Lanes** row) => _ahead?.Run(row);
}
