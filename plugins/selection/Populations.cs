namespace PiHarness.Plugins.Selection;

internal static class Populations
{
    public static List<Genome> Random(int count, IGenetics genetics, RandomSource random) =>
        [.. Enumerable.Range(0, count).Select(_ => genetics.Create(random))];

    /// <summary>
    /// Best first. Of two with the same score the later comes first: offspring stand last, so a neutral change can spread.
    /// </summary>
    public static List<Genome> Ranked(IEnumerable<ScoredGenome> population) =>
        [.. population.Reverse().OrderByDescending(scored => scored.Score).Select(scored => scored.Genome)];
}
