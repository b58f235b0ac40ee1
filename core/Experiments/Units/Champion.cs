using PiHarness.Engine.Evolution;

namespace PiHarness.Experiments.Units;

/// <summary>The outcome of one replicate of an evolution.</summary>
/// <param name="Run">The evolution's last state, without its population.</param>
/// <param name="Network">As decoded and, if the scenario asks, pruned.</param>
/// <param name="Pick">Its score under the test's conditions, on trials kept for ranking the replicates.</param>
/// <param name="Reads">The code and the files that evolved it.</param>
public sealed record Champion(EvolutionState Run, Network Network, Score Pick, Manifest Reads);

/// <summary>An evolution between two generations.</summary>
/// <param name="Reads">The code and the files that have brought it there.</param>
public sealed record Checkpoint(EvolutionState State, Manifest Reads);
