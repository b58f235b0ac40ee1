namespace PiHarness.Engine.Compilation;

/// <summary>One operation of a recorded step. Its operands are earlier nodes, by index, or −1.</summary>
/// <param name="Region">For a load or store: which of a row's pointers it goes through.</param>
/// <param name="Number">The slot of a load or store, the index of a constant, or the count of a shift.</param>
internal readonly record struct FormulaNode(
    Operation Operation, int A = -1, int B = -1, int C = -1, int Region = 0, int Number = 0)
{
    /// <summary>It lies in memory, and is read afresh by each operation that needs it.</summary>
    public bool IsInMemory => Operation is Operation.Load or Operation.Constant;

    public int[] Operands => C >= 0 ? [A, B, C] : B >= 0 ? [A, B] : A >= 0 ? [A] : [];

    /// <summary>Written out, since a large model is hashed and compared before the runtime has optimised anything.</summary>
    public bool Equals(FormulaNode other) => A == other.A && B == other.B && C == other.C
        && Operation == other.Operation && Region == other.Region && Number == other.Number;

    public override int GetHashCode() => (((A * 92821 + B) * 92821 + C) * 92821 + Number) * 127 + (int)Operation + (Region << 5);
}

/// <summary>
/// A recorded step. Formulae that differ only in the values of their constants are equal, and share their code.
/// </summary>
internal sealed record Formula(FormulaNode[] Nodes, int Regions)
{
    public bool Equals(Formula? other) =>
        other is not null && Regions == other.Regions && Nodes.AsSpan().SequenceEqual(other.Nodes);

    public override int GetHashCode() => Nodes.Aggregate(Regions, HashCode.Combine);

    /// <summary>How many of its nodes take an instruction.</summary>
    public int Operations => Nodes.Count(node => !node.IsInMemory);

    /// <summary>The slots that it loads, or stores.</summary>
    public IEnumerable<int> Slots(Operation access) => Nodes.Where(node => node.Operation == access).Select(node => node.Number);

    /// <summary>Without the nodes that no store depends on.</summary>
    public static Formula Of(List<FormulaNode> nodes, int regions)
    {
        var needed = new bool[nodes.Count];
        for (var index = nodes.Count - 1; index >= 0; index--)
        {
            if (needed[index] |= nodes[index].Operation == Operation.Store)
            {
                foreach (var operand in (ReadOnlySpan<int>)[nodes[index].A, nodes[index].B, nodes[index].C])
                {
                    needed[operand < 0 ? index : operand] = true;
                }
            }
        }

        var (kept, moved) = (new List<FormulaNode>(), new int[nodes.Count]);
        int Moved(int operand) => operand < 0 ? operand : moved[operand];
        for (var index = 0; index < nodes.Count; index++)
        {
            if (needed[index] && nodes[index] is var node)
            {
                moved[index] = kept.Count;
                kept.Add(node with { A = Moved(node.A), B = Moved(node.B), C = Moved(node.C) });
            }
        }

        return new([.. kept], regions);
    }
}

/// <summary>A formula, with the bits of its constants.</summary>
internal sealed record Recording(Formula Formula, long[] Constants)
{
    public static RefusalException Unsteady =>
        new("its Step does not do the same each time. Keep state in signals, and take noise from the rig.");

    public bool Equals(Recording? other) => Formula == other?.Formula && Constants.AsSpan().SequenceEqual(other.Constants);

    public override int GetHashCode() => Formula.GetHashCode();
}
