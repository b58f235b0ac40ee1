using System.Diagnostics;
using PiHarness.Host.Assessment;
using PiHarness.Host.Execution;
using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host;

/// <summary>The scenarios of one run, loaded and planned, and the way from their units' results to that of the run.</summary>
internal sealed class Suite
{
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Workspace _workspace;
    private readonly RunOptions _options;
    private readonly GoldenStore _goldens;
    private readonly OrderedDictionary<Scenario, Assessor> _assessors = [];

    /// <exception cref="InputException">A scenario is at fault. All that are have been looked at.</exception>
    public Suite(
        ScenarioLoader loader, Workspace workspace, IPluginRunner runner, IReadOnlyList<Request> requests, RunOptions options)
    {
        (_workspace, Requests, _options, _goldens) = (workspace, requests, options, new(workspace, options.Overrides.Tier));
        var champions = new ChampionStore(workspace);
        var tasks = requests.Select(request => new Task<(Assessor, ScenarioResult)>(() =>
        {
            var assessor = Prepare(loader.Load(request), workspace, runner, champions, options.Cache);
            return (assessor, assessor.Preview());
        })).ToList();

        // Each task holds what went wrong with it, so that problems are given in the order of the requests.
        LocalThreads.ForEach(tasks, options.Threads, task => task.RunSynchronously(TaskScheduler.Default), options.Cancellation);
        var previews = new List<ScenarioResult>();
        ProblemList.ForEach(requests.Zip(tasks), each =>
        {
            try
            {
                var (assessor, preview) = each.Second.GetAwaiter().GetResult();
                _assessors.Add(assessor.Plan.Scenario, assessor);
                previews.Add(preview);
            }
            catch (PluginException error)
            {
                var (name, command) = (each.First.Name, $"piharness describe {each.First.File.Name}");
                Unplanned.Add(new() { Name = name, Title = name, Command = command, Failure = error.Message });
            }
        });
        Units = [.. _assessors.Values.SelectMany(assessor => assessor.Plan.Units)];
        Unplanned.ForEach(failed => options.Observer?.Finished(failed));
        previews.ForEach(preview => preview.Notes.ToList().ForEach(note => options.Observer?.Warned(preview.Name, note)));
    }

    public IReadOnlyList<Request> Requests { get; }

    public IReadOnlyList<PlannedUnit> Units { get; }

    /// <summary>The scenarios whose plugins failed before any unit could run.</summary>
    public List<ScenarioResult> Unplanned { get; } = [];

    public double Seconds => _clock.Elapsed.TotalSeconds;

    public static Assessor Prepare(
        Scenario scenario, Workspace workspace, IPluginRunner runner, ChampionStore champions, ICache? cache = null) =>
        new(new Planner(scenario, runner, champions, cache).Plan(),
            runner, champions, CommandText.For("run", scenario, workspace));

    public ScenarioResult Conclude(Scenario scenario, IReadOnlyList<UnitResult> results)
    {
        ScenarioResult result;
        try
        {
            result = _assessors[scenario].Assess(results);
        }
        catch (Exception error) when (error is PluginException or InputException)
        {
            result = _assessors[scenario].Blank(results);
            result = result with { Failure = result.Failure ?? error.Message };
        }

        return result with { Golden = _goldens.Check(scenario, result) };
    }

    /// <summary>What a shard can say from some of a scenario's units: whether any failed.</summary>
    public ScenarioResult Summarise(Scenario scenario, IReadOnlyList<UnitResult> some)
    {
        var blank = _assessors[scenario].Blank([]);
        return blank with { Failure = some.Select(unit => unit.Failure).OfType<string>().FirstOrDefault() ?? blank.Failure };
    }

    public RunResult ResultOf(IEnumerable<ScenarioResult> concluded)
    {
        var results = Unplanned.Concat(concluded).ToLookup(result => result.Name);
        return new()
        {
            ToolVersion = Reuse.Release,
            Tier = _options.Overrides.Tier.Word(),
            Scenarios = [.. Requests.Select(request => results[request.Name].First())],
            OrphanedGoldens = _goldens.Orphans(_workspace.AllScenarios().Concat(Requests.Select(request => request.File))),
            RequireGolden = _options.RequireGolden,
            Seconds = Seconds,
        };
    }
}
