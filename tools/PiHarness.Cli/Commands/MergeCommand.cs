using System.CommandLine;
using PiHarness.Cli.Terminal;
using PiHarness.Host.Execution;

namespace PiHarness.Cli.Commands;

internal static class MergeCommand
{
    public static Command Create(Shell shell)
    {
        var folders =
            new Argument<string[]>("DIR") { Description = "The --out folder of each shard.", Arity = ArgumentArity.OneOrMore };
        var (output, threads) = (OutputOptions.OfRun(), SuiteOptions.NewThreads());
        var command = new Command("merge", "Join the shards of a run into the results and the report of the whole.")
        {
            folders, threads,
        };
        output.AddTo(command);
        return shell.Handle(command, call =>
        {
            var count = SuiteOptions.Threads(call, threads);
            var shards = new ShardSet(call.Parsed.GetRequiredValue(folders).Select(call.PathOf));
            using var folder = new RunFolder(output.Folder(call).Root);
            var files = output.Open(call);
            var run = ProgressBars.Show(call.Screen, observer => call.Harness.Merge(
                shards,
                new()
                {
                    Threads = count,
                    RecordsTrials = true,
                    Folder = folder,
                    Observer = observer,
                    Cancellation = call.Surroundings.Cancellation,
                }));
            RunSummary.ShowTrouble(run, call.Screen);
            return RunOutput.Give(call, run, files, count, cache: null);
        });
    }
}
