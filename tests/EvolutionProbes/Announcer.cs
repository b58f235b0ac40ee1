using System.Globalization;

namespace PiHarness.EvolutionProbes;

[Plugin("better-half", "Keeps the better half, and breeds the other from it")]
public class BetterHalf : ISelection
{
    private const int Population = 12;

    public virtual IReadOnlyList<Genome> Ask(SearchState state, IGenetics genetics, RandomSource random)
    {
        var kept = state.Population
            .OrderByDescending(scored => scored.Score)
            .Take(Population / 2)
            .Select(scored => scored.Genome)
            .ToList();
        return kept.Count == 0
            ? [.. Enumerable.Range(0, Population).Select(_ => genetics.Create(random))]
            : [.. kept, .. kept.Select(parent => genetics.Mutate(genetics.Cross(parent, random.Pick(kept), random), random))];
    }

    public SearchState Tell(SearchState state, IReadOnlyList<ScoredGenome> scored, RandomSource random) =>
        new(scored, [Done(state) + 1]);

    protected static double Done(SearchState state) => state.Numbers is [var done] ? done : 0;
}

/// <summary>
/// Lets a test see how far another process has come, and keeps that process from ending before it is stopped. The pace is set
/// through the environment, since a parameter would count as a change to the evolution. So its results are never cached.
/// </summary>
[Plugin("announcer", "Keeps the better half, and announces each generation on standard error")]
public sealed class Announcer : BetterHalf
{
    private static readonly double SlowFrom =
        double.Parse(Environment.GetEnvironmentVariable("SLOW_FROM_GENERATION") ?? "Infinity", CultureInfo.InvariantCulture);

    public override IReadOnlyList<Genome> Ask(SearchState state, IGenetics genetics, RandomSource random)
    {
        var generation = Done(state) + 1;
        Console.Error.WriteLine(FormattableString.Invariant($"generation {generation}"));
        if (generation >= SlowFrom)
        {
            Thread.Sleep(500);
        }

        return base.Ask(state, genetics, random);
    }
}
