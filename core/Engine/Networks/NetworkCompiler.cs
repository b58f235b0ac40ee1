using PiHarness.Engine.Frames;

namespace PiHarness.Engine.Networks;

/// <summary>Compiles networks for one loop. Networks that differ only in their numbers get the same topology.</summary>
internal sealed class NetworkCompiler
{
    /// <summary>Enough for several generations. An evolution meets new topologies for ever, and old ones seldom return.</summary>
    private const int MaxRemembered = 256;

    private readonly Wiring _wiring;
    private readonly (string Name, Signal Signal)[] _probes;
    private readonly Dictionary<NetworkGraph, Topology> _topologies =
        new(EqualityComparer<NetworkGraph>.Create(SameShape, ShapeHash));

    public NetworkCompiler(RuleSet rules, Wiring wiring, IEnumerable<string> probeNames)
    {
        Rules = rules;
        _wiring = wiring;
        Elapsed = wiring.Read(Signals.Elapsed, "the network");
        _probes =
            [.. probeNames.Intersect(wiring.Unwritten).ToList().Select(name => (name, wiring.Write(name, "the network", 0)))];
    }

    public static RefusalException Lacking => new("a network needs a 'neuron' that is a cell or link rule.");

    public RuleSet Rules { get; }

    public Signal Elapsed { get; }

    /// <summary>The signals that a network may write.</summary>
    public IEnumerable<int> OutputSlots =>
        _wiring.Motors
            .Select(motor => _wiring[motor.Name])
            .Concat(_probes.Select(probe => probe.Signal))
            .Select(signal => signal.Slot);

    public Blueprint Compile(Network network)
    {
        var graph = new NetworkGraph(network, Rules, _wiring);
        if (!_topologies.TryGetValue(graph, out var topology))
        {
            if (_topologies.Count == MaxRemembered)
            {
                _topologies.Clear();
            }

            topology = _topologies[graph] = TopologyBuilder.Of(graph, _probes);
        }

        var given = new double[topology.Units.Sum(unit => 1 + unit.Rule.Fields.Length)];
        var (started, first) = (new double[given.Length], 0);
        foreach (var unit in topology.Units)
        {
            var fields = (first + 1)..(first + 1 + unit.Rule.Fields.Length);
            Fill(given.AsSpan(fields), graph, unit.Node);
            given.AsSpan(fields).CopyTo(started.AsSpan(fields));
            started[first] = unit.Rule.Start(started.AsSpan(fields));
            first = fields.End.Value;
        }

        double[] weights = [.. topology.Constants.Select(link => FirstWeight(graph, link.Node))];
        var tunings = network.Tunings.Where(tuning => !RuleSet.IsOfModel(tuning))
            .Select(tuning => (Tunable(tuning.Key), tuning.Value));
        return new(network, topology, given, started, weights, [.. tunings]);
    }

    private double FirstWeight(NetworkGraph graph, int link)
    {
        var rule = graph.Rules[link];
        Span<double> fields = stackalloc double[rule.Fields.Length];
        Fill(fields, graph, link);
        return rule.Start(fields);
    }

    private void Fill(Span<double> fields, NetworkGraph graph, int node)
    {
        var (rule, values) = graph.IsCell(node)
            ? (graph.Network.Cells[node].Rule, graph.Network.Cells[node].Values)
            : (graph.LinkAt(node).Rule, graph.LinkAt(node).Values);
        for (var index = 0; index < fields.Length; index++)
        {
            var (key, facts, initial) = graph.Rules[node].Fields[index];
            fields[index] = facts is null ? initial : Rules.ValueOf(key, facts, rule, values);
        }
    }

    private Signal Tunable(string port) => _wiring.Tunings.TryGetValue(port, out var signal)
        ? signal
        : throw new RefusalException(
            $"the network tunes an {Spelling.Unknown("tunable port or projection", port, _wiring.Tunings.Keys)}");

    /// <summary>Names count too, since they key the noise and the probes.</summary>
    private static bool SameShape(NetworkGraph? a, NetworkGraph? b) =>
        a is not null && b is not null
        && a.From.AsSpan().SequenceEqual(b.From) && a.To.AsSpan().SequenceEqual(b.To) && a.Motors.AsSpan().SequenceEqual(b.Motors)
        && a.Rules.SequenceEqual(b.Rules)
        && a.Network.Cells.Select(cell => cell.Layer).SequenceEqual(b.Network.Cells.Select(cell => cell.Layer))
        && Enumerable.Range(0, a.Rules.Length)
            .All(node => a.NameOf(node) == b.NameOf(node) && a.DelayOf(node) == b.DelayOf(node));

    private static int ShapeHash(NetworkGraph graph)
    {
        var hash = default(HashCode);
        for (var node = 0; node < graph.From.Length; node++)
        {
            hash.Add((graph.From[node] << 16) ^ graph.To[node]);
        }

        return hash.ToHashCode();
    }
}
