using System.Collections.Concurrent;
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
    private readonly ScenarioLoader _loader;
    private readonly IPluginRunner _runner;
    private readonly RunOptions _options;
    private readonly GoldenStore _goldens;
    private readonly OrderedDictionary<Scenario, Assessor> _assessors = [];
    private readonly HashSet<(string Scenario, string Note)> _told = [];
    private readonly ConcurrentDictionary<string, InputException> _misfits = [];
    private readonly HashSet<Scenario> _recorded;

    /// <exception cref="InputException">A scenario is at fault. All that are have been looked at.</exception>
    public Suite(
        ScenarioLoader loader, Workspace workspace, IPluginRunner runner, IReadOnlyList<Request> requests, RunOptions options)
    {
        (_workspace, Requests, _options, _goldens) = (workspace, requests, options, new(workspace, options.Overrides.Tier));
        (_loader, _runner) = (loader, runner);
        var champions = new ChampionStore(workspace);
        Assessor Planned(Request request) => Prepare(loader.Load(request), loader, workspace, runner, champions, options.Cache);
        (Assessor, ScenarioResult)? Checked(Request request)
        {
            try
            {
                var assessor = Planned(request);
                var preview = assessor.Preview();
                AlsoChecked(assessor.Plan).ToList().ForEach(other => Planned(other).Preview());
                return (assessor, preview);
            }
            catch (InputException misfit) when (request.MayNotApply && Omission.IsNotApplicable(misfit))
            {
                _misfits[request.Name] = misfit;
                return null;
            }
            catch (InputException misfit) when (request.Baseline is { } baseline)
            {
                // A fault of the scenario's own is thrown here.
                Planned(baseline).Preview();
                _misfits[request.Name] = misfit;
                return null;
            }
        }

        var users = requests.ToLookup(request => request.Baseline);
        var previews = Plan([.. requests.Where(request => !users.Contains(request))], Checked);
        RefuseWhatNothingTakes();
        previews.AddRange(
            Plan([.. requests.Where(request => users[request].Any(user => !_misfits.ContainsKey(user.Name)))], Checked));
        MemoryNeed.RefuseTooMuch([.. _assessors.Values.Select(assessor => assessor.Plan)]);
        Units = [.. _assessors.Values.SelectMany(assessor => assessor.Plan.Units)];
        _recorded = TrialRecorder.Choose(options.RecordsTrials ? _assessors.Keys : []);
        Unplanned.ForEach(failed => options.Observer?.Finished(failed));
        previews.ForEach(preview => Tell(preview.Name, preview.Notes));
    }

    public IReadOnlyList<Request> Requests { get; }

    public IReadOnlyList<PlannedUnit> Units { get; }

    /// <summary>The scenarios whose plugins failed before any unit could run.</summary>
    public List<ScenarioResult> Unplanned { get; } = [];

    public double Seconds => _clock.Elapsed.TotalSeconds;

    public static Assessor Prepare(
        Scenario scenario, ScenarioLoader loader, Workspace workspace, IPluginRunner runner, ChampionStore champions,
        ICache? cache = null) =>
        new(new Planner(scenario, loader, runner, champions, cache).Plan(), workspace, runner, champions);

    public ScenarioResult Conclude(Scenario scenario, IReadOnlyList<UnitResult> results)
    {
        ScenarioResult result;
        try
        {
            result = _assessors[scenario]
                .Assess(results, new(_assessors[scenario].Plan, _loader, _runner, _options.Cancellation));
            result = result.Failure is null ? _loader.WithSettings(WithPlayback(result, scenario, results), scenario) : result;
        }
        catch (Exception error) when (error is PluginException or InputException)
        {
            result = _assessors[scenario].Blank(results);
            result = result with
            {
                Failure = result.Failure ?? error.Message,
                IsRefused = result.Failure is null && error is InputException,
            };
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
        var orphans = _goldens.Orphans(_workspace.AllScenarios().Concat(Requests.Select(request => request.File)));

        // Among many scenarios as they are written, the other notes would drown the doubts. The report has them all.
        var isBrief = Requests.Count > 1 && !Requests[0].HasChanges;
        results.SelectMany(same => same).ToList().ForEach(result => Tell(result.Name, isBrief ? result.Doubts : result.Notes));
        var misfits = Requests.Select(request => request.Name).Where(_misfits.ContainsKey)
            .ToDictionary(name => name, name => _misfits[name].Problems[0].Message);
        return new()
        {
            Overrides = _options.Overrides.InWords,
            Misfits = misfits,
            Problems =
            [
                .. misfits.Select(
                    misfit => new RunProblem(misfit.Key, $"left out, since it cannot take the change: {misfit.Value}")),
                .. _runner.Plugins.Problems.Select(
                    problem => new RunProblem(_workspace.Shorten(problem.Place.File), problem.Message, IsError: true)),
                .. _runner.Plugins.StaleBuilds.Select(
                    problem => new RunProblem(_workspace.Shorten(problem.Place.File), problem.Message)),
                .. orphans.Select(path => new RunProblem(
                    path, "this golden belongs to no scenario. If its scenario was renamed, move it; if that is gone, "
                        + "delete it.")),
                .. _workspace.Misnamed().Select(
                    path => new RunProblem(path, "this file is not run, since its name does not end in .yaml.")),
            ],
            ToolVersion = Reuse.Release,
            Tier = _options.Overrides.Tier.Word(),
            Scenarios = [.. Requests.SelectMany(request => results[request.Name].Take(1))],
            OrphanedGoldens = orphans,
            RequireGolden = _options.RequireGolden,
            Seconds = Seconds,
        };
    }

    private ScenarioResult WithPlayback(ScenarioResult result, Scenario scenario, IReadOnlyList<UnitResult> units)
    {
        try
        {
            return !_recorded.Contains(scenario) ? result : result with
            {
                Playback = TrialRecorder.Record(_assessors[scenario].Plan, units, _runner, _options.Cache, _options.Cancellation),
            };
        }
        catch (Exception error) when (error is PluginException or InputException)
        {
            // The scenario's own trials have run, and their result stands.
            return result with { Notes = [.. result.Notes, $"No trial could be recorded for the report: {error.Message}"] };
        }
    }

    /// <returns>The previews.</returns>
    private List<ScenarioResult> Plan(List<Request> requests, Func<Request, (Assessor, ScenarioResult)?> plan)
    {
        // Each task holds what went wrong with it, so that problems are given in the order of the requests.
        var tasks = requests.ConvertAll(request => new Task<(Assessor, ScenarioResult)?>(() => plan(request)));
        LocalThreads.ForEach(
            tasks, _options.Threads, task => task.RunSynchronously(TaskScheduler.Default), _options.Cancellation);
        var previews = new List<ScenarioResult>();
        ProblemList.ForEach(requests.Zip(tasks), each =>
        {
            try
            {
                if (each.Second.GetAwaiter().GetResult() is var (assessor, preview))
                {
                    _assessors.Add(assessor.Plan.Scenario, assessor);
                    previews.Add(preview);
                }
            }
            catch (PluginException error)
            {
                var (name, command) = (each.First.Name, $"piharness describe {each.First.File.Name}");
                Unplanned.Add(new() { Name = name, Title = name, Command = command, Failure = error.Message });
            }
        });
        return previews;
    }

    /// <summary>A change that no scenario can take is most likely mistyped.</summary>
    private void RefuseWhatNothingTakes() => ProblemList.ForEach(
        Requests.GroupBy(request => request.Label)
            .Where(same => same.All(request => !request.MayNotApply && _misfits.ContainsKey(request.Name))),
        same => throw new InputException(
            [.. same.SelectMany(request => _misfits[request.Name].Problems).DistinctBy(problem => problem.Message)]));

    /// <summary>A mistake must not hide in a tier that is not run, nor pass for something that --set has made unfit.</summary>
    private static IEnumerable<Request> AlsoChecked(Plan plan)
    {
        var (request, overrides) = (plan.Scenario.Request, plan.Scenario.Overrides);
        var leavesOut = request.HasChanges
            && plan.Omissions.Any(omission => omission.Kind is OmissionKind.Table or OmissionKind.Variant);
        var awaits = overrides.Tier < Tier.Paper && plan.Omissions.Any(omission => omission.Kind == OmissionKind.Awaited);
        var tiers = awaits ? plan.Scenario.OtherTiers.Except([Tier.Full]).Append(Tier.Paper) : plan.Scenario.OtherTiers;
        var ofAnalyses = overrides with { Sets = [.. overrides.Sets.Where(set => Overlay.RootOf(set) == "analyses")] };
        return
        [
            .. request.Label is null ? tiers.Select(tier => request with { Overrides = overrides with { Tier = tier } }) : [],
            .. leavesOut ? [request with { Overrides = ofAnalyses, Focus = null, IsStrict = true }] : Array.Empty<Request>(),
        ];
    }

    private void Tell(string scenario, IEnumerable<string> notes)
    {
        // A study that tries many models gives what must be said of each beside its findings.
        foreach (var note in notes.Where(note => !Requests[0].MayNotApply && _told.Add((scenario, note))))
        {
            _options.Observer?.Warned(scenario, note);
        }
    }
}
