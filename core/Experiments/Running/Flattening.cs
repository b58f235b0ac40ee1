using PiHarness.Engine.Networks;
using PiHarness.Engine.Populations;
using PiHarness.Experiments.Specs;

namespace PiHarness.Experiments.Running;

/// <summary>
/// A lesion that takes the pattern out of some weights, and leaves their sum. A cut would also move the receivers' working
/// point, and a network can fail from that alone.
/// </summary>
internal static class Flattening
{
    /// <summary>Links onto one cell from numbered senders of one name, such as AL1 to AL8, get their mean weight.</summary>
    /// <exception cref="InputException">It would change nothing.</exception>
    public static Network Of(Network network, FlattenSpec spec, RuleSet rules)
    {
        var senders = Chosen(network, rules, link => link.From, spec.From, spec.FromTau, spec.At("fromTau"));
        var receivers = Chosen(network, rules, link => link.To, spec.To, spec.ToTau, spec.At("toTau"));
        var means = (
            from link in network.Links
            where senders.Contains(link.From) && receivers.Contains(link.To)
            let facts = rules.LinkRule(link.Rule).Parameters.Single(parameter => parameter.Key == Link.Weight).Facts
            let weight = rules.ValueOf(Link.Weight, facts, link.Rule, link.Values)
            group (link.Name, Weight: weight) by (link.From.TrimEnd([.. "0123456789"]), link.To) into alike
            where alike.Skip(1).Any()
            let mean = alike.Average(link => link.Weight)
            from link in alike
            select (link.Name, mean)).ToDictionary();

        Link Flat(Link link) => means.TryGetValue(link.Name, out var mean)
            ? link with { Values = new Dictionary<string, double>(link.Values) { [Link.Weight] = mean } }
            : link;
        return means.Count > 0
            ? network with { Links = [.. network.Links.Select(Flat)] }
            : throw spec.Written.Place.Error("'flatten' finds no receiver with weights from several senders of one name, such "
                + "as compass.1 and compass.2. Check its names and time constants against the network's.");
    }

    private static HashSet<string> Chosen(
        Network network, RuleSet rules, Func<Link, string> end, string name, IReadOnlyList<double> tau, Place place)
    {
        List<string> all = [.. network.Links.Select(end).Distinct()];
        var named = CellNames.Find(name, all).Select(at => all[at]);
        return tau switch
        {
            [] => [.. named],
            [var least, var beyond] when least < beyond =>
            [
                .. named.Intersect(
                    from cell in network.Cells
                    from parameter in rules.CellRule(cell.Rule).Parameters
                    where parameter.Key == "tau"
                    let own = rules.ValueOf(parameter.Key, parameter.Facts, cell.Rule, cell.Values)
                    where own >= least && own < beyond
                    select cell.Name),
            ],
            _ => throw place.Error("give two time constants in rising order, as in [0, 1]."),
        };
    }
}
