namespace PiHarness.Engine.Compilation;

/// <summary>
/// Orders a formula's operations by list scheduling. A step is one long chain with side work, and a processor looks only
/// a short way ahead, so the side work is put into the chain's waits, as far as the registers allow. No order changes a result.
/// </summary>
internal sealed class InstructionScheduler
{
    /// <summary>In cycles: what it takes to issue one instruction, and how far from the longest chain is still urgent.</summary>
    private const double IssueTime = 0.4, Urgent = 12;

    /// <summary>A model that spells out a matrix has thousands of operations ready at once. They come in as written.</summary>
    private const int MaxChoices = 48;

    private readonly FormulaNode[] _nodes;
    private readonly int[][] _values;
    private readonly List<int>[] _followers;
    private readonly int[] _leaders, _uses;

    /// <summary>In cycles: the longest chain from each node on, and the latest start at which it holds up no store.</summary>
    private readonly int[] _height, _due;
    private readonly double[] _readyAt;

    private InstructionScheduler(FormulaNode[] nodes)
    {
        _nodes = nodes;
        _values = Array.ConvertAll(
            nodes, node => node.Operands.Distinct().Where(operand => !nodes[operand].IsInMemory).ToArray());
        _followers = Array.ConvertAll(nodes, _ => new List<int>());
        (_leaders, _uses) = (new int[nodes.Length], new int[nodes.Length]);
        (_height, _due, _readyAt) = (new int[nodes.Length], new int[nodes.Length], new double[nodes.Length]);

        // A store waits for all that reads the value which it replaces.
        var readers = nodes.Index()
            .SelectMany(node => node.Item.Operands.Select(operand => (Load: nodes[operand], Reader: node.Index)))
            .Where(read => read.Load.Operation == Operation.Load)
            .ToLookup(read => (read.Load.Region, read.Load.Number), read => read.Reader);
        foreach (var (index, node) in nodes.Index())
        {
            var earlierReaders = node.Operation == Operation.Store ? readers[(node.Region, node.Number)] : [];
            foreach (var leader in _values[index].Union(earlierReaders))
            {
                _followers[leader].Add(index);
                _leaders[index]++;
                _due[index] = Math.Max(_due[index], _due[leader] + Latency(leader));
            }

            Array.ForEach(_values[index], value => _uses[value]++);
        }

        for (var index = nodes.Length - 1; index >= 0; index--)
        {
            if (_followers[index].Count > 0)
            {
                _height[index] = _followers[index].Max(follower => _height[follower]) + Latency(index);
                _due[index] = _followers[index].Min(follower => _due[follower]) - Latency(index);
            }
        }
    }

    /// <returns>The nodes that are not in memory, by index.</returns>
    /// <param name="slices">How many instructions each node stands for.</param>
    public static List<int> Order(Formula formula, int slices) =>
        new InstructionScheduler(formula.Nodes).Order((InstructionSet.Registers - 4) / slices, slices * IssueTime);

    /// <summary>In cycles, roughly as on any recent processor.</summary>
    private int Latency(int node) => _nodes[node].Operation switch
    {
        Operation.Sqrt => 22,
        Operation.Divide => 16,
        Operation.MultiplyBits => 10,
        Operation.MultiplyAdd => 5,
        Operation.Add or Operation.Subtract or Operation.Multiply or Operation.Floor => 3,
        _ => 1,
    };

    private List<int> Order(int registers, double issueTime)
    {
        List<int> order = [];
        List<int> ready = [];
        var later = new Queue<int>(
            Enumerable.Range(0, _nodes.Length).Where(node => !_nodes[node].IsInMemory && _leaders[node] == 0));
        var (time, live, longest) = (0.0, 0, _height.DefaultIfEmpty().Max());
        while (ready.Count + later.Count > 0)
        {
            while (ready.Count < MaxChoices && later.TryDequeue(out var waiting))
            {
                ready.Add(waiting);
            }

            var tallest = 0;
            ready.ForEach(node => tallest = Math.Max(tallest, _height[node]));
            double Start(int node) => _nodes[node].Operation == Operation.Store ? 0 : Math.Max(time, _readyAt[node]);

            // While there are registers: a store, or else the soonest of what is urgent or due; then the most urgent, and one
            // that
            // frees a register. When there are none: what needs no more, or else what lets another value be used up.
            (int, double, int, int) Rank(int node) =>
                live >= registers ? (Growth(node) <= 0 ? 0 : Completes(node) ? 1 : 2, Start(node), -_height[node], node)
                : _height[node] >= tallest - Urgent ? (0, Start(node), -_height[node], node)
                : Growth(node) <= 0 ? (0, Start(node), 0, node)
                : (_due[node] <= longest - tallest ? 0 : 1, Start(node), 1, node);

            var next = ready.MinBy(Rank);
            ready.Remove(next);
            order.Add(next);
            live += Growth(next);
            time = Math.Max(time, Start(next)) + issueTime;
            Array.ForEach(_values[next], value => _uses[value]--);
            foreach (var follower in _followers[next])
            {
                _readyAt[follower] = Math.Max(_readyAt[follower], time + Latency(next) - issueTime);
                ready.AddRange(--_leaders[follower] == 0 ? [follower] : []);
            }
        }

        return order;
    }

    /// <summary>How many more registers are in use after it.</summary>
    private int Growth(int node)
    {
        var growth = _uses[node] > 0 ? 1 : 0;
        foreach (var value in _values[node])
        {
            growth -= _uses[value] == 1 ? 1 : 0;
        }

        return growth;
    }

    /// <summary>Whether it is all that some operation still waits for, which has another value in a register.</summary>
    private bool Completes(int node)
    {
        foreach (var follower in _followers[node])
        {
            if (_leaders[follower] == 1 && _values[follower].AsSpan().ContainsAnyExcept(node))
            {
                return true;
            }
        }

        return false;
    }
}
