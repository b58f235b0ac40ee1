using System.CommandLine;
using PiHarness.Cli.Terminal;
using PiHarness.Host.Execution;
using PiHarness.Host.Scenarios;
using PiHarness.Studies;

namespace PiHarness.Cli.Studies;

/// <summary>The options of every study that runs scenarios, and the running of them.</summary>
internal sealed class StudyRuns
{
    private readonly Option<Tier> _tier = SuiteOptions.NewTier();
    private readonly Option<long?> _seed = new("--seed") { Description = "Another seed than the scenario's.", HelpName = "N" };
    private readonly Option<string[]> _sets = SuiteOptions.NewSet("trials=500");
    private readonly Option<int?> _threads = SuiteOptions.NewThreads();
    private readonly CacheOptions _caching;
    private readonly WorkOptions _work;

    public StudyRuns(Command command)
    {
        Array.ForEach<Option>([_tier, _seed, _sets, _threads], command.Add);
        (_caching, _work) = (new(command), new(command));
    }

    public Overrides Overrides(Call call) => new(
        call.Parsed.GetValue(_tier), call.Parsed.GetValue(_seed),
        SuiteOptions.Sets(call, _sets));

    public static ScenarioFile OneFile(Call call, string scenario) => call.Harness.Workspace.Select([scenario]) is [var file]
        ? file
        : throw new Place(scenario).Error("this stands for several scenarios. Name one.");

    public Request Request(Call call, string scenario) => new(OneFile(call, scenario), Overrides(call));

    /// <param name="output">On a cluster or with --resume, its folder keeps the checkpoints.</param>
    public RunRequests Runner(Call call, StudyOutput output)
    {
        var run = Runner(call, output, foresees: false);
        return requests => run(requests).Scenarios;
    }

    public Func<IReadOnlyList<Request>, RunResult> Runner(Call call, StudyOutput output, bool foresees)
    {
        var options = new RunOptions
        {
            Overrides = Host.Scenarios.Overrides.None with { Tier = foresees ? call.Parsed.GetValue(_tier) : Tier.Quick },
            Foresees = foresees,
            Threads = SuiteOptions.Threads(call, _threads),
            Cluster = _work.Cluster(call, output.Folder(call)),
            Cancellation = call.Surroundings.Cancellation,
        };
        return requests => _caching.With(call, cache =>
        {
            using var folder = _work.NeedsFolder(call) ? _work.Claim(call, output.Folder(call)) : null;
            var run = ProgressBars.Show(call.Screen, observer =>
                call.Harness.Run(requests, options with { Observer = observer, Folder = folder, Cache = cache }));
            output.Count(run.Scenarios);
            return run;
        });
    }
}
