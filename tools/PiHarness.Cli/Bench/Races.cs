using PiHarness.Engine.Loop;
using PiHarness.Host.Experiments;
using PiHarness.Host.Scenarios;
using PiHarness.Reference;

namespace PiHarness.Cli.Bench;

/// <summary>The work on each side of each ratio.</summary>
internal sealed class Races(Harness harness)
{
    public IEnumerable<Race> All()
    {
        yield return ClosedLoop();
    }

    /// <summary>Whole noisy trials of the 2005 network, on one thread.</summary>
    private Race ClosedLoop()
    {
        var experiment = ExperimentOf("vickerstaff-2005/published-network");
        var simulation = new Engine.Loop.Bench(experiment.NewSetup()).Start();
        var network = simulation.Compile(experiment.Network!);
        return new("closed-loop/scalar", Vectorised, Scalar);

        long Vectorised(int round)
        {
            var steps = 0L;
            simulation.Run(new Job(network, 6000, StreamKey.FromSeed(round)), record => steps += record.Steps);
            return steps;
        }

        static long Scalar(int round)
        {
            var (random, settings) = (new Random(), new Settings2005());
            return Enumerable.Range(0, 400).Sum(_ => (long)BeaconTrials2005.Run(random, settings).Steps);
        }
    }

    /// <summary>The tool's own scenario, even where the user has one of the same name.</summary>
    private Experiment ExperimentOf(string name)
    {
        var carried = harness.Workspace with { UserFolder = harness.Workspace.CarriedFolder };
        return new ScenarioLoader(carried, harness.Catalog).Load(carried.Select([name])[0], Overrides.None).Variants[0].Experiment;
    }
}
