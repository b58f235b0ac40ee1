using System.CommandLine;
using PiHarness.Cli.Commands;
using PiHarness.Cli.Terminal;
using PiHarness.Host.Scenarios;
using PiHarness.Studies;

namespace PiHarness.Cli.Studies;

/// <summary>The options of every study that runs scenarios, and the running of them.</summary>
internal sealed class StudyRuns
{
    private const int MostThreads = 1024;

    private readonly Option<Tier> _tier = SuiteOptions.NewTier();
    private readonly Option<long?> _seed = new("--seed") { Description = "Another seed than the scenario's.", HelpName = "N" };
    private readonly Option<string[]> _sets = SuiteOptions.NewSet("trials=500");
    private readonly Option<int?> _threads = new("--threads") { Description = "How many threads; one for each core by default.", HelpName = "N" };

    public StudyRuns(Command command) => Array.ForEach<Option>([_tier, _seed, _sets, _threads], command.Add);

    /// <summary>An option's value, if it was given, checked against its range.</summary>
    public static T? Within<T>(Call call, Option<T?> option, T least, T most)
        where T : struct, IComparable<T> =>
        call.Parsed.GetValue(option) is { } value && (value.CompareTo(least) < 0 || value.CompareTo(most) > 0)
            ? throw new Place(option.Name).Error(FormattableString.Invariant($"give a number from {least} to {most}."))
            : call.Parsed.GetValue(option);

    public Overrides Overrides(Call call) => new(
        call.Parsed.GetValue(_tier), call.Parsed.GetValue(_seed), [.. (call.Parsed.GetValue(_sets) ?? []).Select(Host.Scenarios.Overrides.Set)]);

    public Request Request(Call call, string scenario) => call.Harness.Workspace.Select([scenario]) is [var file]
        ? new(file, Overrides(call))
        : throw new Place(scenario).Error("this stands for several scenarios. Name one.");

    public RunRequests Runner(Call call)
    {
        var threads = Within(call, _threads, 1, MostThreads) ?? Environment.ProcessorCount;
        return requests => ProgressBars.Show(call.Screen, observer => call.Harness.Run(
            requests, new() { Threads = threads, Observer = observer, Cancellation = call.Surroundings.Cancellation })).Scenarios;
    }
}
