using System.Diagnostics;
using PiHarness.Experiments.Plugins;
using PiHarness.Host;
using PiHarness.Testing.Checks;

namespace PiHarness.Testing;

/// <summary>Looks for the faults of a plugin that change results without an error. This is <c>check-plugin</c>.</summary>
/// <param name="scenario">One that uses the plugins, for those that fit none of the checker's own small worlds.</param>
public sealed class PluginChecker(
    Harness harness, PluginCatalog catalog, string? scenario = null, CancellationToken cancellation = default)
{
    private const int Rounds = 5;

    private readonly Worlds _worlds = new(harness, new(catalog, cancellation), scenario, cancellation);

    /// <param name="timed">Whether to race it against a built-in plugin.</param>
    public PluginReport Check(PluginEntry plugin, bool timed = false)
    {
        var (kind, sample, runs) = FirstRun(plugin);
        var code = plugin.KeepsSameBits ? new CodeScan(plugin) : null;
        List<CheckResult> checks = [runs];
        var repeats = kind is null ? null : Guarded("outside", () => kind.Repeats(sample!));
        checks.Add(code?.Outside() is { Outcome: CheckOutcome.Failed } seen ? seen
            : repeats ?? new("outside", CheckOutcome.Skipped, "it did not run."));
        checks.Add(code?.Inexact() ?? new("math", CheckOutcome.Skipped, "a model in Python is outside the same-bits promise."));
        foreach (var (name, compares, check) in kind?.Checks() ?? [])
        {
            checks.Add(compares && repeats!.Outcome == CheckOutcome.Failed
                ? new(name, CheckOutcome.Skipped, "two runs differ even when nothing else does.")
                : Guarded(name, check));
        }

        var report = new PluginReport(plugin.Name, plugin.Kind.Word(), kind?.Subject.WorldName, checks);
        return timed && kind is not null && report.Failures.Count == 0 ? report with { Speed = Race(kind) } : report;
    }

    private static CheckResult Guarded(string name, Func<Evidence> check)
    {
        try
        {
            var (outcome, message) = check();
            return new(name, outcome, message);
        }
        catch (Exception error) when (error is PluginException || PluginChecks.IsRefusal(error))
        {
            return new(name, CheckOutcome.Failed, PluginChecks.WordsOf(error));
        }
    }

    private static double Seconds(Func<long> work)
    {
        var started = Stopwatch.GetTimestamp();
        var amount = work();
        return Stopwatch.GetElapsedTime(started).TotalSeconds / amount;
    }

    /// <summary>In the first world that the plugin does not refuse.</summary>
    private (PluginChecks? PluginChecks, Outputs? Outputs, CheckResult Runs) FirstRun(PluginEntry plugin)
    {
        string? refusal = null;
        foreach (var enter in _worlds.For(plugin))
        {
            try
            {
                var kind = PluginChecks.For(enter());
                var sample = kind.Perform();
                var runs = Guarded("runs", () => kind.Runs(sample));
                return runs.Outcome == CheckOutcome.Failed ? (null, null, runs) : (kind, sample, runs);
            }
            catch (Exception error) when (PluginChecks.IsRefusal(error) || PluginChecks.IsAnothers(error, plugin))
            {
                refusal ??= PluginChecks.WordsOf(error);
            }
            catch (PluginException error)
            {
                return (null, null, new("runs", CheckOutcome.Failed, error.Message));
            }
        }

        return (null, null, new("runs", CheckOutcome.Failed, refusal is null
            ? "no scenario gives it what it needs. Write one that uses it, and name that with --scenario."
            : $"{refusal} If it only needs another world, name a scenario that uses it with --scenario."));
    }

    /// <summary>The two take turns, and each counts with its best round, which the machine has disturbed least.</summary>
    private SpeedResult? Race(PluginChecks kind)
    {
        foreach (var rival in _worlds.Yardsticks(kind.Subject.Entry))
        {
            try
            {
                var (ours, theirs) = (kind.Work(), PluginChecks.For(kind.Subject.Hosting(rival)).Work());
                var rounds = Enumerable.Range(0, Rounds).Select(_ => (Ours: Seconds(ours), Theirs: Seconds(theirs))).ToList();
                return new(rival.Name, rounds.Min(round => round.Theirs) / rounds.Min(round => round.Ours));
            }
            catch (Exception error) when (error is PluginException || PluginChecks.IsRefusal(error))
            {
                // The next one may fit this world.
            }
        }

        return null;
    }
}
