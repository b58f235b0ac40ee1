using PiHarness.Cli.Terminal;
using PiHarness.Host.Execution;
using PiHarness.Reporting;
using PiHarness.Reporting.Files;

namespace PiHarness.Cli.Commands;

/// <summary>How <c>run</c> and <c>merge</c> end: with their files, their answer and their exit code.</summary>
internal static class RunOutput
{
    public static ExitCode Give(Call call, RunResult run, OutputFolder folder, int threads, ICache? cache)
    {
        Report.Write(run, folder, threads, cache);
        folder.Notes.ForEach(note => call.Screen.Note($"warning: {note}"));
        if (call.WantsJson)
        {
            call.Screen.Output.Write(folder.Paths.Shorten(ResultsJson.Text(run)));
        }
        else
        {
            RunSummary.Show(run, call.Screen);
            call.Screen.Say($"Report: {folder.PathOf(Report.Page)}");
        }

        return SuiteOptions.CodeOf(run);
    }

    public static ExitCode Give(Call call, ShardFile shard, string folder)
    {
        var failed = shard.Scenarios.Where(scenario => scenario.Failure is not null).ToList();
        failed.ForEach(scenario => call.Screen.Note($"error: {scenario.Name}: {scenario.Failure}"));
        if (call.WantsJson)
        {
            call.Screen.Output.Write(shard.ToJson());
        }
        else
        {
            var (units, cached) = (shard.Scenarios.Sum(each => each.Units), shard.Scenarios.Sum(each => each.CachedUnits));
            call.Screen.Say(
                FormattableString.Invariant($"Shard {shard.Shard}: {Wording.Count(units, "unit")} in {shard.Seconds:0.0} s")
                + (cached > 0 ? $", with {Wording.FromCache(cached, units)}." : "."));
            call.Screen.Say($"Goldens and claims are checked when 'piharness merge' joins {folder} with the other shards.");
        }

        return failed.Count > 0 ? ExitCode.PluginFailed : ExitCode.Fine;
    }
}
