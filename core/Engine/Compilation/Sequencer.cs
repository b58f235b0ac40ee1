namespace PiHarness.Engine.Compilation;

/// <summary>One node, for one hardware vector's share of a row.</summary>
internal readonly record struct Instruction(int Node, int Slice);

/// <summary>
/// Orders a formula's operations by list scheduling. A step is a few long chains, and a processor looks only a short way
/// ahead for work, so the chains are interleaved here, as far as the registers allow. No order changes a result.
/// </summary>
internal sealed class Sequencer
{
    /// <summary>How many of the operations that could come next are weighed.</summary>
    private const int Horizon = 64;

    private static readonly double IssueTime = Knob.Get("ISSUE", 0.4);

    private readonly Node[] _nodes;
    private readonly int[][] _values;
    private readonly List<int>[] _followers;
    private readonly int[] _leaders, _uses, _height;

    private Sequencer(Node[] nodes)
    {
        _nodes = nodes;
        _values = Array.ConvertAll(nodes, node => node.Operands.Distinct().Where(operand => !nodes[operand].IsInMemory).ToArray());
        _followers = Array.ConvertAll(nodes, _ => new List<int>());
        (_leaders, _uses, _height) = (new int[nodes.Length], new int[nodes.Length], new int[nodes.Length]);

        // A store waits for all that reads the value which it replaces.
        var readers = nodes.Index().SelectMany(node => node.Item.Operands.Select(operand => (Load: nodes[operand], Reader: node.Index)))
            .Where(read => read.Load.Operation == Operation.Load).ToLookup(read => (read.Load.Region, read.Load.Number), read => read.Reader);
        foreach (var (index, node) in nodes.Index())
        {
            foreach (var leader in _values[index].Union(node.Operation == Operation.Store ? readers[(node.Region, node.Number)] : []))
            {
                _followers[leader].Add(index);
                _leaders[index]++;
            }

            Array.ForEach(_values[index], value => _uses[value]++);
        }

        for (var index = nodes.Length - 1; index >= 0; index--)
        {
            _height[index] = Latency(nodes[index].Operation) + _followers[index].Select(follower => _height[follower]).DefaultIfEmpty().Max();
        }
    }

    public static List<Instruction> Order(Formula formula, int slices, int registers) => new Sequencer(formula.Nodes).Order(slices, registers);

    /// <summary>In cycles, roughly as on any recent processor.</summary>
    private static int Latency(Operation operation) => operation switch
    {
        Operation.Sqrt => 20,
        Operation.Divide => 14,
        Operation.MultiplyBits => 10,
        Operation.MultiplyAdd => 5,
        Operation.Add or Operation.Subtract or Operation.Multiply or Operation.Floor => 3,
        _ => 1,
    };

    private List<Instruction> Order(int slices, int registers)
    {
        int[][] Each(int[] counts) => [.. Enumerable.Range(0, slices).Select(_ => counts.ToArray())];
        var (leaders, uses, readyAt) = (Each(_leaders), Each(_uses), new double[slices, _nodes.Length]);
        List<Instruction> order = [], ready =
        [
            .. from node in Enumerable.Range(0, _nodes.Length)
               where !_nodes[node].IsInMemory && _leaders[node] == 0
               from slice in Enumerable.Range(0, slices)
               select new Instruction(node, slice),
        ];
        var (time, live) = (0.0, 0);

        while (ready.Count > 0)
        {
            var next = Best();
            var (node, slice) = next;
            ready.Remove(next);
            order.Add(next);
            live += Growth(next);
            time = Math.Max(time, readyAt[slice, node]) + IssueTime;
            Array.ForEach(_values[node], value => uses[slice][value]--);
            foreach (var follower in _followers[node])
            {
                readyAt[slice, follower] = Math.Max(readyAt[slice, follower], _nodes[follower].Operation == Operation.Store ? 0 : time + Latency(_nodes[node].Operation));
                if (--leaders[slice][follower] == 0)
                {
                    ready.Insert(ready.FindLastIndex(other => other.Node <= follower) + 1, new(follower, slice));
                }
            }
        }

        return order;

        int Growth(Instruction instruction)
        {
            var growth = _uses[instruction.Node] > 0 ? 1 : 0;
            foreach (var value in _values[instruction.Node])
            {
                growth -= uses[instruction.Slice][value] == 1 ? 1 : 0;
            }

            return growth;
        }

        // Of those that fit the registers, the soonest, and then the one with the longest chain behind it. Failing that, the first written.
        Instruction Best()
        {
            var (best, bestRank) = (ready[0], (Wait: double.PositiveInfinity, Lack: 0));
            for (var index = 0; index < ready.Count; index++)
            {
                var candidate = ready[index];
                if (_nodes[candidate.Node].Operation == Operation.Store)
                {
                    return candidate;
                }

                var rank = (Wait: Math.Max(time, readyAt[candidate.Slice, candidate.Node]), Lack: Knob.ByHeight ? -_height[candidate.Node] : 0);
                if (index < Horizon && rank.CompareTo(bestRank) < 0 && Growth(candidate) is var growth && (growth <= 0 || live < registers - (index < slices ? 0 : Knob.Reserve)))
                {
                    (best, bestRank) = (candidate, rank);
                }
            }

            return best;
        }
    }
}

internal static class Knob
{
    public static readonly bool ByHeight = Get("HEIGHT", 1) > 0;
    public static readonly int Reserve = (int)Get("RESERVE", 4);

    public static double Get(string name, double otherwise) => Environment.GetEnvironmentVariable("K_" + name) is { } text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : otherwise;
}
