namespace PiHarness.Evolution.Tests;

/// <summary>The tiny evolutions that the tests vary.</summary>
internal static class Evolutions
{
    /// <summary>A real evolution on a short track.</summary>
    public const string OnTrack = "formatVersion: 1\n" + TrackAgent + $$"""
        selection: { use: elitist-truncation, population: 4, elite: 1 }
        evolution:
          generations: 6
          prefix: 1000
          trials: 4
          checkEvery: 1
          checkTrials: 8
          ranges: {{TrackRanges}}
        analyses:
          trials: { use: trials, measures: [fitness] }
        """;

    /// <summary>An agent with a compass and two turning motors, which every encoding can express.</summary>
    public const string OnPlane = """
        formatVersion: 1
        step: 1
        task: { use: waypoints, waypoints: 2, extent: 4, homingLimit: 1, grace: 2 }
        body: { use: ideal, maxTurn: 20 }
        compass: { use: direction-cells, directions: [60, 180, 300] }
        sensors: { food: food }
        neuron: memory
        encoding: marker
        selection: { use: elitist-truncation, population: 4 }
        fitness: heading-integral
        evolution:
          generations: 2
          trials: 2
          checkTrials: 2
          ranges: { weight: [-5, 5], bias: [-2, 3], tau: [2, 100], alpha: [2, 100], decay: [2, 100] }
        """;

    /// <summary>
    /// Changes to <see cref="OnTrack"/> under which the best genome of generation n is the number n − 1, and scores that.
    /// </summary>
    public static string[] Counting(params string[] sets) => ["encoding=counter", "fitness=count", .. sets];

    /// <summary>The state after each generation of <see cref="OnTrack"/>.</summary>
    public static List<EvolutionState> History(params string[] sets)
    {
        var (evolver, states) = (new Evolver(PlanOf(OnTrack, sets), new(0), CancellationToken.None), new List<EvolutionState>());
        for (var state = new EvolutionState(); !evolver.IsDone(state);)
        {
            states.Add(state = evolver.Advance(state));
        }

        return states;
    }

    public static RandomSource Seeded(long seed) => StreamKey.FromSeed(seed).Open();

    public static double Count(Genome genome) => genome.Genes[0].Values[0];
}
