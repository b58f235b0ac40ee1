using System.Collections.Concurrent;
using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Execution;

/// <summary>Gets every unit a result: one that was kept, or else a new one, from this machine or from a cluster.</summary>
internal sealed class Executor(IPluginRunner runner, UnitStore store, RunOptions options)
{
    /// <param name="scope">Which part of the tier these units are, if not all.</param>
    /// <exception cref="InputException">A checkpoint cannot be resumed. Nothing has been run.</exception>
    public List<ScenarioResult> Run(IReadOnlyList<PlannedUnit> units, Conclude conclude, string scope = "")
    {
        foreach (var unit in units)
        {
            store.CheckpointsOf(unit)?.Notes.ForEach(note => options.Observer?.Warned(unit.Scenario.Name, note));
        }

        var collector = new Collector(units, options.Observer, conclude);
        var pending = TakeKept(units, collector);
        if (options.Observer is { } observer && (options.Foresees || options.Overrides.Tier >= Tier.Full))
        {
            var forecast = options.Overrides.Tier >= Tier.Full
                ? Forecast.Of(pending, runner, store, options.Cancellation)
                : Forecast.Roughly(pending, runner, store, options.Cancellation);
            observer.Foresaw(
                forecast.InWords(options.Cluster is null ? options.Threads : null, scope, units.Count - pending.Count));
        }

        // A real robot is plugged into this machine.
        var here = new LocalThreads(runner, options.Threads);
        try
        {
            foreach (var share in pending.GroupBy(unit => unit.IsLive ? here : options.Cluster ?? here))
            {
                share.Key.Work(new(share, store, collector), options.Cancellation);
            }
        }
        finally
        {
            collector.Tell(observer => store.Notes.ToList().ForEach(observer.Noted));
        }

        return collector.Results;
    }

    /// <returns>The units of which no result was kept.</returns>
    private List<PlannedUnit> TakeKept(IReadOnlyList<PlannedUnit> units, Collector collector)
    {
        var found = new ConcurrentBag<PlannedUnit>();
        LocalThreads.ForEach(units, options.Threads, Look, options.Cancellation);
        return [.. units.Except(found)];

        void Look(PlannedUnit unit)
        {
            if (store.Find(unit) is { } result)
            {
                found.Add(unit);
                collector.Add(unit, result);
            }
        }
    }
}
