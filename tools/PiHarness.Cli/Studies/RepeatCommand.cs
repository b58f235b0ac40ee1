using System.CommandLine;
using PiHarness.Cli.Terminal;
using PiHarness.Host.Execution;
using PiHarness.Host.Scenarios;
using PiHarness.Studies.Repeating;

namespace PiHarness.Cli.Studies;

internal static class RepeatCommand
{
    public static Command Create(Shell shell)
    {
        var file = new Argument<string>("results.json") { Description = "What 'run' or 'merge' wrote, or its folder." };
        var names = new Argument<string[]>("NAME|GLOB")
        {
            Description = "The scenarios to repeat; all by default.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        var threads = SuiteOptions.NewThreads();
        var sets = SuiteOptions.NewSet("a path or a password");
        sets.Description = "Give again a --set of that run whose path or password the file does not keep. Repeatable.";
        var command = new Command("repeat", "Run again what a results.json records, and say whether the bits agree.")
        {
            file, names, sets, threads,
        };
        var output = new StudyOutput(command, hasFigures: false);
        return shell.Handle(command, output.Before(call =>
        {
            var earlier = EarlierRun.Read(call.PathOf(call.Parsed.GetRequiredValue(file)), call.Parsed.GetValue(names) ?? []);
            var harness = new Harness(earlier.WithItsFiles(call.Harness.Workspace), call.Harness.Runner);

            // There is no cache, since a result that is only looked up proves nothing.
            var options = new RunOptions
            {
                Overrides = Overrides.None with { Tier = earlier.Tier },
                Threads = SuiteOptions.Threads(call, threads),
                Cancellation = call.Surroundings.Cancellation,
            };
            var repetition = Repetition.Run(earlier, harness.Workspace, SuiteOptions.Sets(call, sets), requests =>
                ProgressBars.Show(
                    call.Screen, observer => harness.Run(requests, options with { Observer = observer })).Scenarios);
            output.Count(repetition.Results);
            output.Show(call, RepetitionBrief.Of(repetition), RepetitionBrief.Json(repetition));
            return repetition.Results.Any(result => result.Failure is not null) ? ExitCode.PluginFailed
                : repetition.Agrees ? ExitCode.Fine
                : ExitCode.CheckFailed;
        }));
    }
}
