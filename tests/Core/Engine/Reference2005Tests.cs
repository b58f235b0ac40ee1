using PiHarness.Host.Assessment;
using PiHarness.Reference;
using Xunit.Abstractions;

namespace PiHarness.Core.Tests.Engine;

public sealed class Reference2005Tests(ITestOutputHelper output)
{
    private static readonly string[] Noises =
    [
        "noise.motor.forward", "noise.motor.left", "noise.motor.right", "noise.compass.1", "noise.compass.2",
        "noise.beacon.left", "noise.beacon.right", "noise.speed",
    ];

    private static readonly string[] Givens =
        ["start.heading", "F.v0", "RL.v0", "RR.v0", "goal.x", "goal.y", "goal.lit", "guide.on", "guide.heading", "homing"];

    private static readonly (string Signal, Func<Agent2005, double> Of)[] States =
    [
        ("x", agent => agent.X), ("y", agent => agent.Y),
        ("heading.cos", agent => Math.Cos(agent.Heading)), ("heading.sin", agent => Math.Sin(agent.Heading)),
        ("F", agent => agent.F), ("RL", agent => agent.RL), ("RR", agent => agent.RR),
        ("L2", agent => agent.L2), ("R2", agent => agent.R2), ("L3", agent => agent.L3), ("R3", agent => agent.R3),
        ("L4", agent => agent.L4), ("R4", agent => agent.R4),
    ];

    /// <summary>Weights near 100 round at 1e-14, and in 200 steps the loop has had little time to magnify that.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_trial_starts_as_the_reference_does_on_the_same_noise(bool constantSpeed)
    {
        var worst = Trials($"body.constantSpeed={constantSpeed}").Max(trial => Gaps(trial, constantSpeed).Take(200).Max());

        output.WriteLine($"worst: {worst}");
        Assert.InRange(worst, 0, 1e-10);
    }

    /// <summary>
    /// An agent that circles a goal is chaotic, and there two right programs part. So the median trial is held to the
    /// tolerance: a slip in the hold or in homing would move every trial, and by far more.
    /// </summary>
    [Fact]
    public void The_median_trial_follows_the_reference_through_beacons_hold_and_homing()
    {
        double[] gaps = [.. Trials().Where(trial => trial["homing"][^1] > 0).Select(trial => Gaps(trial, false).Max()).Order()];

        output.WriteLine($"median: {gaps[gaps.Length / 2]}, worst: {gaps[^1]}");
        Assert.InRange(gaps[gaps.Length / 2], 0, 1e-9);
    }

    [Fact]
    public void Whole_trials_have_the_statistics_of_the_reference()
    {
        const int Count = 4000;
        var (random, bench) = (new Random(1), ExperimentOf(Loops.Agent2005).NewBench());
        var (returned, fed, time) = (bench.Measure("returned"), bench.Measure("fed"), bench.Measure("time"));

        var ours = bench.Records(Count);
        var theirs = Enumerable.Range(0, Count).Select(_ => BeaconTrials2005.Run(random, new())).ToList();

        AssertAlike(ours.Select(trial => trial[returned]), theirs.Select(trial => trial.Returned ? 1.0 : 0));
        AssertAlike(ours.Select(trial => trial[fed]), theirs.Select(trial => trial.ReachedBeacons ? 1.0 : 0));
        AssertAlike(ours.Select(trial => trial[time]), theirs.Select(trial => trial.Duration));
    }

    private void AssertAlike(IEnumerable<double> ours, IEnumerable<double> theirs)
    {
        output.WriteLine($"ours: {Estimates.Mean(new([.. ours]))}, theirs: {Estimates.Mean(new([.. theirs]))}");
        Sampling.AssertSameMean(ours, theirs);
    }

    private static List<Dictionary<string, double[]>> Trials(params string[] sets) =>
        ExperimentOf(Loops.Agent2005, sets).Traces(40, [.. Noises, .. Givens, .. States.Select(state => state.Signal)]);

    /// <summary>The largest difference of any state, after each step.</summary>
    private static IEnumerable<double> Gaps(Dictionary<string, double[]> trial, bool constantSpeed)
    {
        var agent = new Agent2005(
            trial["start.heading"][0], trial["F.v0"][0] - 38.2195, trial["RL.v0"][0] + 3.6629, trial["RR.v0"][0] + 3.6629)
        {
            ConstantSpeed = constantSpeed,
        };
        for (var step = 0; step < trial["x"].Length; step++)
        {
            // The task takes stock last, so a step obeys what the one before it left.
            double Order(string signal) => trial[signal][Math.Max(0, step - 1)];
            double[] noise = [.. Noises.Select(signal => trial[signal][step])];
            agent.Step(
                0.001,
                new(noise[0], noise[1], noise[2], noise[3], noise[4], noise[5], noise[6], noise[7]),
                new(Order("goal.x"), Order("goal.y"), Order("goal.lit") > 0),
                Order("guide.on") > 0 ? Order("guide.heading") : null);
            yield return States.Select(state => Math.Abs(state.Of(agent) - trial[state.Signal][step])).Aggregate(Math.Max);
        }
    }
}
