using System.Diagnostics;
using PiHarness.Engine.Evolution;
using PiHarness.Host.Units;

namespace PiHarness.Host.Runs;

/// <summary>A little of a unit's work, timed.</summary>
internal readonly record struct Sample(Effort Effort, double Seconds)
{
    /// <summary>Does the work twice and times the second, since the first waits for the compiler.</summary>
    public static Sample Timing(Func<Effort> work)
    {
        work();
        var started = Stopwatch.GetTimestamp();
        var effort = work();
        return new(effort, Stopwatch.GetElapsedTime(started).TotalSeconds);
    }
}

/// <summary>What the work that is left is expected to cost on one core of this machine.</summary>
internal readonly record struct Forecast(double AgentSteps, double Seconds)
{
    public static Forecast Of(IEnumerable<PlannedUnit> units, CancellationToken cancellation)
    {
        var parts = units.Where(unit => !unit.IsLive).GroupBy(unit => unit.Batch, unit => unit.Unit)
            .Select(batch => Of([.. batch], cancellation)).ToList();
        return new(parts.Sum(part => part.AgentSteps), parts.Sum(part => part.Seconds));
    }

    /// <param name="threads">Null on a cluster, whose size is not known yet.</param>
    /// <param name="scope">Which part of the tier is meant, if not all.</param>
    /// <param name="done">The units that need not be run.</param>
    public string InWords(int? threads, string scope, int done)
    {
        var time = Wording.Duration(TimeSpan.FromSeconds(Seconds / Math.Min(threads ?? 1, Environment.ProcessorCount)));
        var means = threads is null ? "one core like this machine's" : Wording.Count(threads.Value, "thread");
        return FormattableString.Invariant($"The full tier will take about {AgentSteps:0.0e0} agent-steps{scope}, ")
            + $"which is roughly {time} on {means}. "
            + (done > 0 ? $"That leaves out {Wording.Count(done, "finished unit")}. " : "")
            + "An evolution counts from its checkpoint, for as long as its stored champion took, or else with its whole budget.";
    }

    /// <summary>What is going to fail costs nothing, and is reported by the run itself.</summary>
    private static Forecast Of(List<IUnit> ofOneVariant, CancellationToken cancellation)
    {
        try
        {
            var (effort, seconds) = ofOneVariant[0].Try(cancellation);
            var steps = ofOneVariant.Sum(unit => unit.StepsLeft(effort));
            return new(steps, steps * seconds / Math.Max(1, effort.AgentSteps));
        }
        catch (Exception error) when (error is PluginException or InputException)
        {
            return default;
        }
    }
}
