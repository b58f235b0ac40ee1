using PiHarness;

namespace MyPlugins;

// All that a search learns belongs in the SearchState, which the host saves and loads. Replace Tell to keep more in it.
[Plugin("my-plugin", "The (1+λ) strategy: the best genome is kept, and its mutants replace all the rest")]
public sealed class MyPlugin : ISelection
{
    [Parameter("Genomes in the population", Min = 2, Max = 10_000)]
    public int Population { get; init; } = 20;

    public IReadOnlyList<Genome> Ask(SearchState state, IGenetics genetics, RandomSource random)
    {
        if (state.Population.MaxBy(scored => scored.Score) is not { Genome: var best })
        {
            return [.. Enumerable.Range(0, Population).Select(_ => genetics.Create(random))];
        }

        // The parent stands last, so that a mutant that is as good takes its place.
        return [.. Enumerable.Range(1, Population - 1).Select(_ => genetics.Mutate(best, random)), best];
    }
}
