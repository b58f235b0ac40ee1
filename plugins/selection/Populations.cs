namespace PiHarness.Plugins.Selection;

/// <summary>Who ranks first, of a parent and an offspring with the same score.</summary>
public enum Tie
{
    /// <summary>A neutral change can then spread.</summary>
    Offspring,
    Parent,
}

internal static class Populations
{
    public static List<Genome> Random(int count, IGenetics genetics, RandomSource random) =>
        [.. Enumerable.Range(0, count).Select(_ => genetics.Create(random))];

    /// <summary>Best first. Offspring stand last in a population, so the order decides a tie.</summary>
    public static List<Genome> Ranked(IEnumerable<ScoredGenome> population, Tie tie) =>
    [
        .. (tie == Tie.Offspring ? population.Reverse() : population)
            .OrderByDescending(scored => scored.Score)
            .Select(scored => scored.Genome),
    ];
}
