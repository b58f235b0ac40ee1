using System.Diagnostics;

namespace PiHarness.Cli.Bench;

/// <summary>Times two sides in turn, so that a machine whose speed drifts treats both alike.</summary>
/// <param name="Ours">Does one round's work, given the round, and returns the steps that live agents took.</param>
internal sealed record Race(Func<int, long> Ours, Func<int, long> Baseline)
{
    public RaceResult Run(string name, int rounds, CancellationToken cancellation)
    {
        var timings = new List<(double Ours, double Baseline)>();

        // The first round lets the runtime finish compiling, and is not counted.
        for (var round = 0; round <= rounds; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            timings.Add((NanosecondsPerStep(Ours, round), NanosecondsPerStep(Baseline, round)));
        }

        timings.RemoveAt(0);
        double[] ratios = [.. timings.Select(timing => timing.Baseline / timing.Ours)];
        var (ours, baseline) = (timings.Select(timing => timing.Ours), timings.Select(timing => timing.Baseline));
        return new(name, Median(ratios), ratios.Min(), ratios.Max(), Median(ours), Median(baseline));
    }

    /// <summary>The median nanoseconds for an agent-step of some work that has no rival here.</summary>
    public static double Alone(Func<int, long> work, int rounds) =>
        Median([.. Enumerable.Range(0, rounds + 1).Select(round => NanosecondsPerStep(work, round)).ToList()[1..]]);

    private static double NanosecondsPerStep(Func<int, long> work, int round)
    {
        var started = Stopwatch.GetTimestamp();
        var steps = work(round);
        return Stopwatch.GetElapsedTime(started).TotalNanoseconds / steps;
    }

    private static double Median(IEnumerable<double> values) => Host.Assessment.Estimates.Median(new([.. values])).Value;
}

/// <param name="Ours">Nanoseconds for each agent-step, as is <paramref name="Baseline"/>.</param>
internal sealed record RaceResult(string Name, double Ratio, double Lowest, double Highest, double Ours, double Baseline);
