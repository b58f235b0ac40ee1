using PiHarness.Engine.Loop;

namespace PiHarness.Core.Tests.Engine;

/// <summary>A trial's result depends on the trial alone.</summary>
public sealed class IndependenceTests
{
    private const string Sam = "extends: vickerstaff-2005/_sam\ndrop: task\ntask: { use: waypoints, extent: 1, stop: arrived }\n";

    public static TheoryData<string> Scenarios =>
    [
        Loops.Agent2005,
        Loops.Agent2005 + "outputNoise: 0.05",
        Loops.Agent2005 + "neuron: { use: homing-equation, form: polar, gain: 300 }",
        Loops.Agent2007 + "compass.noise: 0.1",
        Loops.Agent2007 + "neuron: hebbian\nneuron.rate: 1e-6",
        Sam + "neuron.integration: discontinuous",
    ];

    [Theory]
    [MemberData(nameof(Scenarios))]
    public void The_number_of_vectors_changes_no_bit(string scenario)
    {
        List<string> Digests(int vectors) => [.. ExperimentOf(scenario).NewBench(vectors).Records(67).Select(Loops.DigestOf)];

        var narrow = Digests(1);

        Assert.Equal(67, narrow.Distinct().Count());
        Assert.Equal(narrow, Digests(3));
        Assert.Equal(narrow, Digests(16));
    }

    [Theory]
    [MemberData(nameof(Scenarios))]
    public void A_trial_gives_the_same_bits_alone_as_in_any_lane_of_a_crowd(string scenario)
    {
        var experiment = ExperimentOf(scenario);
        var simulation = experiment.NewBench().Start();
        var one = simulation.JobOf(experiment.Network, 1);
        Job[] jobs = [.. Enumerable.Range(0, 67).Select(seed => one with { Key = StreamKey.FromSeed(seed) })];

        Assert.Equal(jobs.SelectMany(job => Digests(simulation, job)), Digests(simulation, jobs));
    }

    [Fact]
    public void A_turn_before_the_release_does_not_depend_on_the_neighbours() =>
        The_number_of_vectors_changes_no_bit(Loops.Agent2007 + "task: { releaseBearing: 170, homingLimit: 0, grace: 1 }");

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void Networks_of_several_topologies_give_the_same_bits_together_as_apart(int vectors)
    {
        var experiment = ExperimentOf(Loops.Agent2005, "outputNoise=0.01");
        var intact = experiment.Network!;
        Network[] networks =
        [
            intact.Without(["L3", "R3"]),
            intact,
            intact.Without(["F"]),
            ExperimentOf(Loops.Agent2005, "network.links.L1.weight=9").Network!,
            intact with { Tunings = new Dictionary<string, double> { ["compass.1"] = -0.7 } },
            intact.Without(["L6"]),
        ];
        var together = experiment.NewBench(vectors).Start();

        var apart = networks.SelectMany((network, index) =>
        {
            var alone = experiment.NewBench().Start();
            return Digests(alone, alone.JobOf(network, 3 + 2 * index));
        }).ToList();

        Assert.Equal(apart.Count, apart.Distinct().Count());
        Assert.Equal(apart, Digests(together, [.. networks.Select((network, index) => together.JobOf(network, 3 + 2 * index))]));
    }

    [Fact]
    public void Tracing_changes_no_measure()
    {
        var experiment = ExperimentOf(Loops.Agent2005);

        Assert.Equal(experiment.Measures(9, "x"), experiment.Traces(9, "x", "L4", "RL.v").Select(trial => trial["x"][^1]));
    }

    [Fact]
    public void The_order_of_the_sensors_changes_no_digest()
    {
        const string A = "a: { use: speed, noise: 1, noiseRate: 0.1 }", B = "b: { use: food, noise: 1, noiseRate: 0.1 }";
        static string Digest(string sensors) =>
            SharedHost.Run(Turntable + $"sensors: {{ {sensors} }}\nanalyses: {{ t: {{ use: trace, signals: [a, b] }} }}").Digest;

        Assert.Equal(Digest($"{A}, {B}"), Digest($"{B}, {A}"));
    }

    [Theory]
    [InlineData(Loops.Agent2005 + "outputNoise: 0.01", "0.001", "0.0002")]
    [InlineData(Loops.Agent2007 + "compass.noise: 0.1\nneuron: hebbian", "1", "0.2")]
    [InlineData(Sam, "0.01", "0.001")]
    public void A_step_allocates_nothing(string scenario, string step, string finerStep)
    {
        (long Bytes, long Steps) Cost(string length)
        {
            var experiment = ExperimentOf(scenario, $"step={length}");
            var (simulation, steps) = (experiment.NewBench().Start(), 0L);
            Job[] jobs = [simulation.JobOf(experiment.Network, 32)];
            Action<int, TrialRecord> count = (_, record) => steps += record.Steps;

            // Long enough for the network to be compiled whole, which happens once.
            while (steps < 2_000_000)
            {
                simulation.Run(jobs, count);
            }

            steps = 0;
            var before = GC.GetAllocatedBytesForCurrentThread();
            simulation.Run(jobs, count);
            return (GC.GetAllocatedBytesForCurrentThread() - before, steps);
        }

        var (coarse, fine) = (Cost(step), Cost(finerStep));

        // Trials allocate, alike on both sides, and the count is off by some kilobytes when another thread starts a collection.
        // The least object in each step of 32 lanes would add three quarters of a byte to each agent-step.
        Assert.True(fine.Steps > 3 * coarse.Steps);
        Assert.InRange((double)(fine.Bytes - coarse.Bytes) / (fine.Steps - coarse.Steps), -0.5, 0.5);
    }

    private static List<string> Digests(Simulation simulation, params Job[] jobs)
    {
        var digests = new SortedDictionary<(int Job, int Trial), string>();
        simulation.Run(jobs, (job, record) => digests.Add((job, record.Index), Loops.DigestOf(record)));
        return [.. digests.Values];
    }
}
