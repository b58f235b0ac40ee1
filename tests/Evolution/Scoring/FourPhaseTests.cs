namespace PiHarness.Evolution.Tests.Scoring;

public sealed class FourPhaseTests
{
    /// <summary>The agent never leaves its start, and its beacons lie 2 away.</summary>
    private const string Standing = """
        formatVersion: 1
        step: 0.125
        task: { use: beacons, maxBeacons: 1, minDistance: 2, maxDistance: 2, bearing: 0, outboundLimit: 2, homingLimit: 3 }
        body: { use: ideal, maxSpeed: 0 }
        neuron: sum
        network: { cells: { idle: {} }, motors: { motor.forward: idle } }
        fitness: four-phase
        analyses:
          trials: { use: trials, measures: [fitness, visited] }
        """;

    [Fact]
    public void Before_any_beacon_it_falls_with_the_integral_of_the_distance() =>
        Assert.Equal(0.25 / (1 + 2 * 4), Fitness(), 1e-12);

    [Fact]
    public void Between_beacons_it_rises_with_the_share_that_was_visited()
    {
        var trials = SharedHost.Tabulate(
            Standing,
            "trials",
            "trials=30",
            "task={minBeacons: 4, maxBeacons: 4, minDistance: 0.1, distance: 2, beaconRadius: 1.5}");

        var scores = trials.Numbers("visited").Zip(trials.Numbers("fitness")).Where(trial => trial.First > 0).Distinct().Order();
        Assert.Equal([(1, 0.3125), (2, 0.375), (3, 0.4375)], scores);
    }

    /// <summary>One step of being held, and then 6 for homing.</summary>
    [Fact]
    public void After_the_last_beacon_it_falls_with_the_integral_of_the_distance_from_the_nest() =>
        Assert.Equal(0.5 + 0.25 / (1 + 2 * 6.125), Fitness("task.startAtLastBeacon=true"), 1e-12);

    /// <summary>One step each to reach the beacon, to be held, and to be home.</summary>
    [Fact]
    public void At_the_nest_it_falls_with_the_time_taken() =>
        Assert.Equal(0.75 + 0.25 / (1 + 3 * 0.125), Fitness("task.beaconRadius=3"), 1e-12);

    private static double Fitness(params string[] sets) =>
        SharedHost.Tabulate(Standing, "trials", sets).Numbers("fitness").Single();
}
