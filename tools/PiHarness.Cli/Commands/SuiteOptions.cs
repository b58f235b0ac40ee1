using System.CommandLine;
using PiHarness.Cli.Terminal;
using PiHarness.Host.Runs;
using PiHarness.Host.Scenarios;

namespace PiHarness.Cli.Commands;

/// <summary>The arguments of every command that runs scenarios.</summary>
internal sealed class SuiteOptions
{
    private const int MostThreads = 1024;

    private readonly Argument<string[]> _scenarios = new("NAME|GLOB|FILE")
    {
        Description = "The scenarios; all by default.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<Tier> _tier = NewTier();
    private readonly Option<int?> _threads = new("--threads")
    {
        Description = "How many threads; one for each core by default.",
        HelpName = "N",
    };

    public SuiteOptions(Command command)
    {
        command.Add(_scenarios);
        command.Add(_tier);
        command.Add(_threads);
    }

    public static Option<Tier> NewTier() =>
        new("--tier") { Description = "How much of the work to do; quick by default.", HelpName = "quick|full" };

    public static Option<string[]> NewSet(string example) =>
        new("--set") { Description = $"Change a key, such as {example}. Repeatable.", HelpName = "KEY=VALUE" };

    public static ExitCode CodeOf(RunResult run) =>
        run.Scenarios.Any(scenario => scenario.Failure is not null) ? ExitCode.PluginFailed
        : run.Scenarios.Any(run.FailsOnGolden) ? ExitCode.CheckFailed
        : ExitCode.Fine;

    public Tier TierOf(Call call) => call.Parsed.GetValue(_tier);

    public int Threads(Call call) => call.Parsed.GetValue(_threads) ?? Environment.ProcessorCount;

    public IReadOnlyList<ScenarioFile> Files(Call call) => call.Harness.Workspace.Select(call.Parsed.GetValue(_scenarios) ?? []);

    public RunResult Run(Call call, RunOptions options)
    {
        var threads = Threads(call);
        if (threads is < 1 or > MostThreads)
        {
            throw new Place(_threads.Name).Error(FormattableString.Invariant($"give a number from 1 to {MostThreads}."));
        }

        var files = Files(call);
        var run = ProgressBars.Show(call.Screen, observer => call.Harness.Run(files, options with
        {
            Overrides = options.Overrides with { Tier = TierOf(call) },
            Threads = threads,
            Observer = observer,
            Cancellation = call.Surroundings.Cancellation,
        }));
        RunSummary.ShowTrouble(run, call.Screen);
        return run;
    }
}
