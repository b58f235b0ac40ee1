using System.Diagnostics;
using PiHarness.Engine.Loop;
using PiHarness.Host.Experiments;

namespace PiHarness.Host.Runs;

/// <summary>What some work is expected to cost on one core of this machine.</summary>
internal readonly record struct Forecast(double AgentSteps, double Seconds)
{
    private const int SampledTrials = 32;

    public static Forecast operator +(Forecast a, Forecast b) => new(a.AgentSteps + b.AgentSteps, a.Seconds + b.Seconds);

    public static Forecast operator *(Forecast a, double times) => new(a.AgentSteps * times, a.Seconds * times);

    public static Forecast Of(IEnumerable<Plan> plans, CancellationToken cancellation) =>
        plans.SelectMany(plan => plan.Units).Aggregate(default(Forecast), (sum, unit) => sum + Of(unit, cancellation));

    /// <summary>Does the work twice and times the second, since the first waits for the compiler.</summary>
    /// <param name="work">Returns the agent-steps that it took.</param>
    public static Forecast Timing(Func<long> work)
    {
        work();
        var started = Stopwatch.GetTimestamp();
        var steps = work();
        return new(steps, Stopwatch.GetElapsedTime(started).TotalSeconds);
    }

    public static Forecast OfTrials(Experiment experiment, Network? network, CancellationToken cancellation)
    {
        var simulation = new Bench(experiment.NewSetup()) { Network = network }.Start();
        var job = new Job(network is null ? null : simulation.Compile(network), Math.Min(SampledTrials, experiment.Spec.Trials), default);
        return Timing(Sample) * ((double)experiment.Spec.Trials / job.Trials);

        long Sample()
        {
            var steps = 0L;
            simulation.Run(job, record => steps += record.Steps, cancellation);
            return steps;
        }
    }

    public string InWords(int threads) => FormattableString.Invariant(
        $"The full tier will take about {AgentSteps:0.0e0} agent-steps, which is roughly {Wording.Duration(TimeSpan.FromSeconds(Seconds / Math.Min(threads, Environment.ProcessorCount)))} on {Wording.Count(threads, "thread")}. ")
        + "An evolution counts as long as it took for its stored champion, or else with its whole budget.";

    /// <summary>What is going to fail costs nothing, and is reported by the run itself.</summary>
    private static Forecast Of(IUnit unit, CancellationToken cancellation)
    {
        try
        {
            return unit.Variant.Experiment.IsLive ? default : unit.Foresee(cancellation);
        }
        catch (Exception error) when (error is PluginException or InputException)
        {
            return default;
        }
    }
}
