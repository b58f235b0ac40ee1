namespace PiHarness.Engine.Compilation;

/// <summary>
/// The part of a formula that gives the same in every step, such as <c>dt / Tau</c>. It is worked out once, and then only read.
/// </summary>
internal sealed unsafe class LoopInvariants
{
    private readonly FormulaNode[] _nodes;
    private readonly long[] _constants;
    private readonly (int Node, FormulaNode Place)[] _results;

    public LoopInvariants(Formula whole, long[] constants, Region[] regions)
    {
        (_nodes, _constants) = (whole.Nodes, constants);
        var stored = _nodes.Where(node => node.Operation == Operation.Store)
            .Select(node => (node.Region, node.Number))
            .ToHashSet();
        var steady = new bool[_nodes.Length];
        foreach (var (index, node) in _nodes.Index())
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
        _results =
        [
            .. _nodes.Where((_, index) => !steady[index])
                .SelectMany(node => node.Operands)
                .Where(operand => steady[operand] && !_nodes[operand].IsInMemory)
                .Distinct()
                .Zip(room),
        ];

        List<FormulaNode> rest = [.. _nodes];
        Array.ForEach(_results, result => rest[result.Node] = result.Place);
        Rest = Formula.Of(rest, whole.Regions);
    }

    /// <summary>What is left for each step.</summary>
    public Formula Rest { get; }

    public void Compute(Lanes** row)
    {
        foreach (var (node, place) in _results)
        {
            row[place.Region][place.Number] = ValueOf(node, row);
        }
    }

    private Lanes ValueOf(int index, Lanes** row) => index < 0 ? default : _nodes[index] switch
    {
        { Operation: Operation.Load } load => row[load.Region][load.Number],
        { Operation: Operation.Constant } constant => BitConverter.Int64BitsToDouble(_constants[constant.Number]),
        { Operation: Operation.ShiftLeft or Operation.ShiftRight } shift =>
            Lanes.Apply(shift.Operation, ValueOf(shift.A, row), shift.Number),
        var node => Lanes.Apply(node.Operation, ValueOf(node.A, row), ValueOf(node.B, row), ValueOf(node.C, row)),
    };
}
