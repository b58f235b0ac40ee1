using PiHarness.Experiments.Running;
using PiHarness.Reference;
using Xunit.Abstractions;

namespace PiHarness.Core.Tests.Engine;

public sealed class Reference2007Tests(ITestOutputHelper output)
{
    private static readonly string[] Givens =
        ["noise.compass.1", "noise.compass.2", "noise.compass.3", "start.heading", "guide.on", "guide.heading", "elapsed"];

    /// <summary>Each with the size against which its error is taken: a route, a memory or a motor command.</summary>
    private static readonly (string Signal, Func<Agent2007, double> Of, double Proportional, double Literal)[] States =
    [
        ("x", agent => agent.X, 500, 500), ("y", agent => agent.Y, 500, 500),
        ("M1.c", agent => agent.Potentials[0], 5, 5e-5), ("M2.c", agent => agent.Potentials[1], 5, 5e-5),
        ("M3.c", agent => agent.Potentials[2], 5, 5e-5),
        ("left", agent => agent.Left, 1, 1), ("right", agent => agent.Right, 1, 1),
    ];

    /// <summary>
    /// Steering home damps rounding errors, but circling there magnifies them, so the comparison ends 20 steps short of home.
    /// The tolerance allows some thousands of roundings, and is a millionth of the literal reading's motor commands.
    /// </summary>
    [Theory]
    [InlineData(Reading2007.Proportional)]
    [InlineData(Reading2007.Literal)]
    public void Every_trial_follows_the_reference_out_and_home_on_the_same_noise(Reading2007 reading)
    {
        var trials = Network(reading).Traces(24, [.. Givens, .. States.Select(state => state.Signal)]);

        var worst = trials.Select(trial => Gaps(trial, reading).Aggregate(Math.Max)).Aggregate(Math.Max);

        output.WriteLine($"worst: {worst}");
        Assert.InRange(worst, 0, 1e-12);
    }

    [Theory]
    [InlineData(Reading2007.Proportional)]
    [InlineData(Reading2007.Literal)]
    public void Whole_trials_have_the_statistics_of_the_reference(Reading2007 reading)
    {
        const int Count = 1500;
        var (random, bench) = (new Random(1), Network(reading).NewBench());
        var (miss, distance) = (bench.Measure("miss"), bench.Measure("homeDistance"));
        var settings = new Settings2007 { Reading = reading, SensorNoise = 0.1 };

        var ours = bench.Records(Count);
        var theirs = Enumerable.Range(0, Count).Select(_ => WaypointTrials2007.Run(random, settings)).ToList();

        Sampling.AssertSameMean(
            ours.Select(trial => trial[miss] * trial[distance]), theirs.Select(trial => trial.ClosestApproach));
        Sampling.AssertSameMean(ours.Select(trial => trial[distance]), theirs.Select(trial => trial.HomeDistance));
        Sampling.AssertSameMean(ours.Select(trial => (double)trial.Steps), theirs.Select(trial => (double)trial.Steps));
    }

    private static Experiment Network(Reading2007 reading) => reading == Reading2007.Literal
        ? ExperimentOf(Loops.Agent2007, "compass.noise=0.1", "neuron=memory-as-printed", "body.allOrNothing=true")
        : ExperimentOf(Loops.Agent2007, "compass.noise=0.1");

    private static IEnumerable<double> Gaps(Dictionary<string, double[]> trial, Reading2007 reading)
    {
        var agent = new Agent2007(reading);
        for (var step = 0; step < trial["x"].Length; step++)
        {
            var (a, b, c) = (trial["noise.compass.1"][step], trial["noise.compass.2"][step], trial["noise.compass.3"][step]);
            if (step == 0 || trial["guide.on"][step - 1] > 0)
            {
                agent.Carry(
                    step == 0 ? trial["start.heading"][0] : trial["guide.heading"][step - 1], trial["elapsed"][step], a, b, c);
            }
            else if (double.Hypot(agent.X, agent.Y) > 20)
            {
                agent.Home(a, b, c);
            }
            else
            {
                yield break;
            }

            foreach (var (signal, of, proportional, literal) in States)
            {
                var scale = reading == Reading2007.Literal ? literal : proportional;
                yield return Math.Abs(of(agent) - trial[signal][step]) / scale;
            }
        }
    }
}
