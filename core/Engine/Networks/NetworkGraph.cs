using PiHarness.Engine.Frames;

namespace PiHarness.Engine.Networks;

/// <summary>A network with its names resolved and checked. Nodes are numbered: first the cells, then the links.</summary>
internal sealed class NetworkGraph
{
    private readonly Dictionary<string, int> _nodes;

    public NetworkGraph(Network network, RuleSet rules, Wiring wiring)
    {
        Network = network;
        var (cells, links) = (network.Cells, network.Links);
        _nodes = new(cells.Count + links.Count);
        Rules = new Rule[cells.Count + links.Count];
        From = new int[Rules.Length];
        To = new int[Rules.Length];
        for (var node = 0; node < Rules.Length; node++)
        {
            Rules[node] = IsCell(node) ? rules.CellRule(cells[node].Rule) : rules.LinkRule(LinkAt(node).Rule);
            if (!_nodes.TryAdd(NameOf(node), node) || wiring.IsInput(NameOf(node)))
            {
                throw new MisfitException(
                    NameOf(node), $"the name '{NameOf(node)}' is used twice among the network's ports, cells and links.");
            }

            if (Rules[node].HasDelays)
            {
                throw new MisfitException(
                    NameOf(node),
                    $"'{Rules[node].Name}' has delays, which only populations keep. Make '{NameOf(node)}' a population.");
            }
        }

        for (var node = cells.Count; node < Rules.Length; node++)
        {
            From[node] = Source(LinkAt(node), wiring);
            To[node] = Target(LinkAt(node));
        }

        Motors =
        [
            .. network.Motors
                .OrderBy(motor => motor.Key, StringComparer.Ordinal)
                .Select(motor => Motor(motor.Key, motor.Value, wiring)),
        ];
    }

    public Network Network { get; }

    public Rule[] Rules { get; }

    /// <summary>For a link: its source cell, or the complement (~) of the slot of its sensor's signal.</summary>
    public int[] From { get; }

    public int[] To { get; }

    public (int Cell, int SignalSlot)[] Motors { get; }

    public bool IsCell(int node) => node < Network.Cells.Count;

    public Link LinkAt(int node) => Network.Links[node - Network.Cells.Count];

    public double DelayOf(int node) => IsCell(node) ? 0 : LinkAt(node).Delay;

    public string NameOf(int node) => IsCell(node) ? Network.Cells[node].Name : LinkAt(node).Name;

    public int? Find(string name) => _nodes.TryGetValue(name, out var node) ? node : null;

    private int Source(Link link, Wiring wiring)
    {
        if (Find(link.From) is { } cell && IsCell(cell))
        {
            return cell;
        }

        var known = Network.Cells.Select(other => other.Name).Concat(wiring.Inputs.Select(port => port.Name));
        return wiring.IsInput(link.From)
            ? ~wiring[link.From].Slot
            : throw new MisfitException(
                link.Name, $"the link '{link.Name}' comes from an {Spelling.Unknown("cell or port", link.From, known)}");
    }

    private int Target(Link link)
    {
        var target = Find(link.To)
            ?? throw new MisfitException(
                link.Name, $"the link '{link.Name}' goes to an {Spelling.Unknown("cell or link", link.To, _nodes.Keys)}");
        return IsCell(target) || Rules[target].IsModulated
            ? target
            : throw new MisfitException(
                link.Name,
                $"the link '{link.Name}' ends on the link '{link.To}', but links of the neuron '{Rules[target].Name}' "
                + "take no input. Choose a neuron whose links can be modulated.");
    }

    private (int, int) Motor(string port, string cell, Wiring wiring)
    {
        if (wiring.Motors.All(motor => motor.Name != port))
        {
            throw new MisfitException(
                port, $"the network drives an {Spelling.Unknown("motor", port, wiring.Motors.Select(motor => motor.Name))}");
        }

        if (wiring.IsWritten(port))
        {
            throw new MisfitException(port, $"'{port}' is driven by a projection too. Remove one of the two.");
        }

        return Find(cell) is { } node && IsCell(node)
            ? (node, wiring[port].Slot)
            : throw new MisfitException(
                port, $"'{port}' is driven by an {Spelling.Unknown("cell", cell, Network.Cells.Select(known => known.Name))}");
    }
}
