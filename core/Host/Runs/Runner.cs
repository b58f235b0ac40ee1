using System.Collections.Concurrent;
using PiHarness.Host.Scenarios;
using PiHarness.Host.Units;

namespace PiHarness.Host.Runs;

/// <summary>Gets every unit a result: one that was kept, or else a new one, from this process or from a cluster.</summary>
internal static class Runner
{
    public static void Run(IReadOnlyList<PlannedUnit> units, Ledger ledger, RunOptions options, string scope = "")
    {
        var pending = Recall(units, ledger, options);
        if (options is { Overrides.Tier: Tier.Full, Observer: { } observer })
        {
            int? threads = options.Cluster is null ? options.Threads : null;
            observer.Foresaw(Forecast.Of(pending, options.Cancellation).InWords(threads, scope, units.Count - pending.Count));
        }

        // A real robot is plugged into this machine.
        var here = new LocalThreads(options.Threads);
        foreach (var share in pending.GroupBy(unit => unit.IsLive ? here : options.Cluster ?? here))
        {
            share.Key.Work(new(share, ledger), options.Cancellation);
        }
    }

    /// <returns>The units of which no result was kept.</returns>
    private static List<PlannedUnit> Recall(IReadOnlyList<PlannedUnit> units, Ledger ledger, RunOptions options)
    {
        var found = new ConcurrentBag<PlannedUnit>();
        LocalThreads.ForEach(units, options.Threads, Look, options.Cancellation);
        return [.. units.Except(found)];

        void Look(PlannedUnit unit)
        {
            if (ledger.Store.Find(unit) is { } result)
            {
                found.Add(unit);
                ledger.Enter(unit, result);
            }
        }
    }
}
