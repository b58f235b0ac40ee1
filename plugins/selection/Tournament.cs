namespace PiHarness.Plugins.Selection;

/// <summary>Each place in the population goes to the child of the fitter of its holder and one rival.</summary>
public abstract class Tournament : ISelection
{
    [Parameter("Genomes in the population", Min = 2, Max = 100_000)]
    public int Population { get; init; } = 50;

    [Parameter("Chance that a winner is crossed with the winner of a second tournament", Min = 0, Max = 1)]
    public double Crossover { get; init; } = 0.5;

    [Parameter("Keep the best genome unchanged")]
    public bool KeepBest { get; init; } = true;

    public IReadOnlyList<Genome> Ask(SearchState state, IGenetics genetics, RandomSource random)
    {
        var old = state.Population;
        if (old.Count == 0)
        {
            return Populations.Random(Population, genetics, random);
        }

        Genome WinnerAt(int place) =>
            old[RivalOf(place, old.Count, random)] is var rival && rival.Score > old[place].Score
                ? rival.Genome
                : old[place].Genome;

        var best = KeepBest ? Enumerable.Range(0, old.Count).MaxBy(place => old[place].Score) : -1;
        return [.. Enumerable.Range(0, Population).Select(place =>
        {
            if (place == best % Population)
            {
                return old[best].Genome;
            }

            var parent = WinnerAt(place % old.Count);
            var crossed = random.Chance(Crossover)
                ? genetics.Cross(parent, WinnerAt(RivalOf(place % old.Count, old.Count, random)), random)
                : parent;
            return genetics.Mutate(crossed, random);
        })];
    }

    protected abstract int RivalOf(int place, int count, RandomSource random);
}

[Plugin(
    "local-tournament",
    "Genomes stand in a ring, and each meets a near neighbour, so that a good one spreads slowly (2007, §2.3.1)")]
public sealed class LocalTournament : Tournament
{
    [Parameter("The farthest neighbour, k", Unit = "places", Min = 1, Max = 100_000)]
    public int Reach { get; init; } = 4;

    protected override int RivalOf(int place, int count, RandomSource random)
    {
        var distance = (1 + random.Below(Reach)) % count;
        return (place + (random.Chance(0.5) ? distance : count - distance)) % count;
    }
}

[Plugin("global-tournament", "Each genome meets any other: the control for the local tournament")]
public sealed class GlobalTournament : Tournament
{
    protected override int RivalOf(int place, int count, RandomSource random) =>
        (place + 1 + random.Below(Math.Max(1, count - 1))) % count;
}
