using System.Collections.ObjectModel;
using PiHarness.Experiments.Specs;

namespace PiHarness.Host.Assessment;

/// <summary>What a wiring figure shows of a circuit: each population as one cell, and each projection as a link.</summary>
internal static class CircuitOutline
{
    /// <param name="network">The one that was tested beside the populations, with any gains that have evolved.</param>
    public static Network? With(Network? network, ExperimentSpec spec)
    {
        if (spec.Projections.Count == 0)
        {
            return network;
        }

        network ??= Network.Empty;
        string Whole(string name) => name.Split('.')[0] is var first && spec.Populations.ContainsKey(first) ? first : name;
        IEnumerable<string> Ends(IEnumerable<Scalar> side) => side.Select(cells => Whole(cells.Text)).Distinct();

        // Only a rule gives all its links one weight.
        var links = from each in spec.Projections
                    let gain = network.Tunings.GetValueOrDefault(each.Key, each.Value.Gain)
                    let values = each.Value.Rule is null ? [] : new Dictionary<string, double> { [Link.Weight] = gain }
                    from source in Ends(each.Value.From)
                    from target in Ends(each.Value.To)
                    select new Link(each.Key, source, target, values);
        var outline = network with
        {
            Cells =
            [
                .. spec.Populations.Keys.Select(name => new Cell(name, ReadOnlyDictionary<string, double>.Empty)),
                .. network.Cells,
            ],
            Links = [.. links, .. network.Links.Select(link => link with { From = Whole(link.From) })],
        };
        return outline.Without(spec.Lesion.Select(name => name.Text));
    }
}
