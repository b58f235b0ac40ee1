using static PiHarness.Engine.Networks.Topology;

namespace PiHarness.Engine.Networks;

/// <summary>Turns a graph into a topology. Whatever cannot reach a motor or a probe is left out.</summary>
internal sealed class TopologyBuilder
{
    private readonly NetworkGraph _graph;
    private readonly Topology _topology = new();
    private readonly List<int>[] _incoming;
    private readonly bool[] _live;
    private readonly int[] _slots;
    private readonly int[] _layers;

    private TopologyBuilder(NetworkGraph graph)
    {
        _graph = graph;
        _incoming = [.. graph.Rules.Select(_ => new List<int>())];
        _live = new bool[graph.Rules.Length];
        _slots = new int[graph.Rules.Length];
        _layers = [.. graph.Network.Cells.Select(cell => cell.Layer).Distinct().Order()];
        for (var link = graph.Network.Cells.Count; link < graph.Rules.Length; link++)
        {
            _incoming[graph.To[link]].Add(link);
        }
    }

    /// <summary>Links are stepped after every layer of cells.</summary>
    public static int LinkStage => int.MaxValue;

    public static Topology Of(NetworkGraph graph, IReadOnlyList<(string Name, Signal Signal)> probes) =>
        new TopologyBuilder(graph).Build(probes);

    private Topology Build(IReadOnlyList<(string Name, Signal Signal)> probes)
    {
        var outputs = _graph.Motors.Select(motor => (Node: motor.Cell, Slot: Rule.OutputSlot, motor.SignalSlot))
            .Concat(probes.Select(probe => Probe(probe.Name, probe.Signal))).ToList();
        MarkLive(outputs.Select(output => output.Node));
        int[] live = [.. Enumerable.Range(0, _live.Length).Where(node => _live[node])];
        Array.ForEach(live, Place);
        Array.ForEach(live, PlaceDelay);
        Array.ForEach(live, Connect);
        foreach (var (node, slot, signal) in outputs)
        {
            var source = slot == Rule.OutputSlot ? OutputOf(node) : new(false, _slots[node] + slot);
            _topology.Outputs.Add((source, new(true, signal)));
        }

        return _topology;
    }

    private (int Node, int Slot, int SignalSlot) Probe(string name, Signal signal)
    {
        if (_graph.Find(name) is { } node)
        {
            return (node, Rule.OutputSlot, signal.Slot);
        }

        var dot = name.LastIndexOf('.');
        var unit = (dot > 0 ? _graph.Find(name[..dot]) : null)
            ?? throw new RefusalException($"the network has no '{name}' to trace.");
        var field = Array.FindIndex(_graph.Rules[unit].Fields, field => field.Key == name[(dot + 1)..]);
        return (unit, field < 0 ? Rule.InputSlot : Rule.FirstFieldSlot + field, signal.Slot);
    }

    private void MarkLive(IEnumerable<int> roots)
    {
        var waiting = new Stack<int>(roots);
        while (waiting.TryPop(out var node))
        {
            if (node < 0 || _live[node])
            {
                continue;
            }

            _live[node] = true;
            _incoming[node].ForEach(waiting.Push);
            if (!_graph.IsCell(node))
            {
                waiting.Push(_graph.From[node]);
                waiting.Push(_graph.Rules[node].IsPlastic ? _graph.To[node] : node);
            }
        }
    }

    private bool IsConstant(int node) => !_graph.IsCell(node) && !_graph.Rules[node].IsPlastic && _incoming[node].Count == 0;

    private int LayerOf(int cell) => Array.IndexOf(_layers, _graph.Network.Cells[cell].Layer);

    private void Place(int node)
    {
        var rule = _graph.Rules[node];
        _slots[node] = _topology.Size;
        if (IsConstant(node))
        {
            _topology.Constants.Add(new(node, rule, _topology.Size++, LinkStage, 0));
            return;
        }

        var stage = _graph.IsCell(node) ? LayerOf(node) : LinkStage;
        _topology.Units.Add(new(node, rule, _topology.Size, stage, StreamKey.Hash(_graph.NameOf(node))));
        _topology.Size += rule.Memory.Slots + rule.Memory.Room;
    }

    private void PlaceDelay(int node)
    {
        if (_graph.DelayOf(node) > 0)
        {
            var (source, target) = (_graph.From[node], _graph.To[node]);
            var isOfLowerLayer = source >= 0 && _graph.IsCell(target) && LayerOf(source) < LayerOf(target);
            _topology.Delays.Add(new(node, _graph.DelayOf(node), SourceOf(node), _topology.Size++, isOfLowerLayer));
        }
    }

    private void Connect(int node)
    {
        if (_incoming[node].Count > 0)
        {
            // A link's input is summed with the first layer's, from the old state.
            var stage = _graph.IsCell(node) ? LayerOf(node) : 0;
            var terms = _incoming[node].Select(link => (OutputOf(link), SourceOf(link)));
            _topology.Sums.Add(new(stage, _slots[node] + Rule.InputSlot, [.. terms]));
        }

        if (_graph.Rules[node].IsPlastic)
        {
            _topology.Snapshots.Add((SourceOf(node), new(false, _slots[node] + _graph.Rules[node].PreSlot)));
            _topology.Snapshots.Add((OutputOf(_graph.To[node]), new(false, _slots[node] + Rule.SpareSlot)));
        }
    }

    private Address OutputOf(int node) => new(false, _slots[node] + (IsConstant(node) ? 0 : Rule.OutputSlot));

    private Address SourceOf(int link) =>
        _topology.Delays.Find(line => line.Link == link) is { } delayed ? new(false, delayed.Slot)
        : _graph.From[link] is var source and >= 0 ? OutputOf(source)
        : new(true, ~_graph.From[link]);
}
