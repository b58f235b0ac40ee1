namespace PiHarness.Engine.Evolution;

/// <summary>Prunes a network by lesion: whatever can be cut at no real cost is cut, until nothing more can.</summary>
public static class Pruner
{
    /// <param name="tolerance">What all cuts together may cost: this much success, and this share of the fitness.</param>
    public static Network Prune(Network network, double tolerance, Func<Network, Score> score)
    {
        var intact = score(network);
        bool Holds(Score lesioned) =>
            lesioned.Success >= intact.Success - tolerance
            && lesioned.Fitness >= intact.Fitness - tolerance * Math.Abs(intact.Fitness);

        for (var cutSome = true; cutSome;)
        {
            cutSome = false;
            foreach (var lesion in Lesions(network))
            {
                var smaller = network.Without(lesion);
                if (smaller.Cells.Count + smaller.Links.Count < network.Cells.Count + network.Links.Count
                    && Holds(score(smaller)))
                {
                    (network, cutSome) = (smaller, true);
                }
            }
        }

        return network;
    }

    /// <summary>
    /// Parts with the very same values are copies of one gene. They go together, so a symmetric network stays so.
    /// </summary>
    private static List<string[]> Lesions(Network network)
    {
        static string Likeness(IReadOnlyDictionary<string, double> values) =>
            string.Join(' ', values.Values.Select(BitConverter.DoubleToInt64Bits));

        var cells = network.Cells
            .Where(cell => !network.Motors.Values.Contains(cell.Name))
            .GroupBy(cell => Likeness(cell.Values), cell => cell.Name);
        var links = network.Links
            .OrderBy(link => Math.Abs(link.Values.GetValueOrDefault(Link.Weight)))
            .GroupBy(link => Likeness(link.Values), link => link.Name);
        return [.. cells.Concat(links).Select(group => group.ToArray())];
    }
}
