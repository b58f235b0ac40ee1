using PiHarness.Engine.Evolution;

namespace PiHarness.Host.Evolution;

/// <summary>The outcome of one replicate, with all that is needed to evolve it again.</summary>
/// <param name="Variant">The variant's label, with the point of its sweep.</param>
/// <param name="Run">The evolution's last state, without its population.</param>
/// <param name="Network">As decoded and, if the scenario asks, pruned.</param>
/// <param name="Pick">Its score under the test's conditions, on trials kept for ranking the replicates.</param>
internal sealed record Champion(
    string Scenario, string Variant, int Replicate, Ingredients Ingredients, EvolutionState Run, Network Network, Score Pick)
{
    /// <summary>What --set changed in the run that made it.</summary>
    public IReadOnlyList<string> Sets { get; init; } = [];

    public Candidate Origin => Run.Best!;
}
