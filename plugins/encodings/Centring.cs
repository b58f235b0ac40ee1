namespace PiHarness.Plugins.Encodings;

/// <summary>
/// Centre-crossing, the remedy for saturation that Appendix 1 of the 2005 paper points to. A strong link from a cell then
/// leaves its target's working point alone, where otherwise a bias would have to follow each change of its weight.
/// </summary>
internal static class Centring
{
    public static Network Of(Network network, IReadOnlyList<Trait> traits)
    {
        var resting = network.Cells.ToDictionary(cell => cell.Name, _ => 0.0);
        foreach (var link in network.Links.Where(link => resting.ContainsKey(link.From) && resting.ContainsKey(link.To)))
        {
            resting[link.To] += link.Values[Link.Weight] / 2;
        }

        return network with { Cells = [.. network.Cells.Select(cell => Centred(cell, resting[cell.Name], traits))] };
    }

    private static Cell Centred(Cell cell, double input, IReadOnlyList<Trait> traits)
    {
        double Shift(Trait trait) => trait.Role == ParameterRole.InitialState ? input : trait.Name == "bias" ? -input : 0;
        return cell with
        {
            Values = traits.ToDictionary(
                trait => trait.Name, trait => Math.Clamp(cell.Values[trait.Name] + Shift(trait), trait.Min, trait.Max)),
        };
    }
}
