using System.CommandLine;
using PiHarness.Cli.Terminal;
using PiHarness.Host.Execution;
using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Cli.SharedOptions;

/// <summary>The arguments of every command that runs scenarios.</summary>
internal sealed class SuiteOptions
{
    private const int MaxThreads = 1024;

    private readonly Argument<string[]> _scenarios = new("NAME|GLOB|FILE")
    {
        Description = "The scenarios; all by default.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<Tier> _tier = NewTier();
    private readonly Option<int?> _threads = NewThreads();

    public SuiteOptions(Command command)
    {
        command.Add(_scenarios);
        command.Add(_tier);
        command.Add(_threads);
    }

    public static Option<Tier> NewTier() =>
        new("--tier") { Description = "How much of the work to do; quick by default.", HelpName = "quick|full|paper" };

    public static Option<string[]> NewSet(string example) =>
        new("--set") { Description = $"Change a key, such as {example}. Repeatable.", HelpName = "KEY=VALUE" };

    public static Field[] Sets(Call call, Option<string[]> option) =>
        [.. (call.Parsed.GetValue(option) ?? []).Select(Overrides.Set)];

    public static Option<int?> NewThreads() =>
        new("--threads") { Description = "How many threads; one for each core by default.", HelpName = "N" };

    public static int Threads(Call call, Option<int?> option) =>
        Bounds.Within(call, option, 1, MaxThreads) ?? Environment.ProcessorCount;

    public static ExitCode CodeOf(RunResult run) =>
        run.Scenarios.Any(scenario => scenario is { Failure: not null, IsRefused: false }) ? ExitCode.PluginFailed
        : run.Scenarios.Any(scenario => scenario.IsRefused) ? ExitCode.BadInput
        : run.Scenarios.Any(run.FailsOnGolden) || run.Problems.Any(run.FailsOn) ? ExitCode.CheckFailed
        : ExitCode.Fine;

    public Tier TierOf(Call call) => call.Parsed.GetValue(_tier);

    public int Threads(Call call) => Threads(call, _threads);

    public IReadOnlyList<ScenarioFile> Files(Call call) => call.Harness.Workspace.Select(call.Parsed.GetValue(_scenarios) ?? []);

    public RunResult Run(Call call, RunOptions options)
    {
        var run = Watched(call, options, call.Harness.Run);
        RunSummary.ShowTrouble(run, call.Screen);
        return run;
    }

    public ShardFile Run(Call call, Shard shard, RunOptions options) =>
        Watched(call, options, (files, whole) => call.Harness.Run(files, shard, whole));

    private T Watched<T>(Call call, RunOptions options, Func<IReadOnlyList<ScenarioFile>, RunOptions, T> run)
    {
        var (threads, files) = (Threads(call), Files(call));
        return ProgressBars.Show(call.Screen, observer => run(files, options with
        {
            Overrides = options.Overrides with { Tier = TierOf(call) },
            Threads = threads,
            Observer = observer,
            Cancellation = call.Surroundings.Cancellation,
        }));
    }
}
