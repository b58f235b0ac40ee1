using System.Diagnostics;
using PiHarness.Host.Binding;
using PiHarness.Host.Goldens;
using PiHarness.Host.Scenarios;
using PiHarness.Host.Storage;
using PiHarness.Host.Units;

namespace PiHarness.Host.Runs;

/// <summary>Some scenarios, loaded and planned, and the way from their units' results to the result of the run.</summary>
internal sealed class Suite
{
    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly Harness _harness;
    private readonly RunOptions _options;
    private readonly GoldenStore _goldens;
    private readonly List<Plan> _plans = [];
    private readonly List<ScenarioResult> _unplanned = [];

    /// <exception cref="InputException">A scenario is at fault.</exception>
    public Suite(Harness harness, IReadOnlyList<Request> requests, RunOptions options)
    {
        (_harness, Requests, _options) = (harness, requests, options);
        _goldens = new(harness.Workspace, options.Overrides.Tier);

        // Hashed now, as they were loaded: a plugin may be rebuilt during a long run.
        CodeHash.Of(CodeHash.OfTool, harness.Catalog.Entries);
        var plans = requests.Select(request => new Lazy<Plan>(() => Prepare(request))).ToList();
        LocalThreads.ForEach(plans, options.Threads, Attempt, options.Cancellation);
        var problems = new ProblemList();
        foreach (var (request, plan) in requests.Zip(plans))
        {
            problems.Try(() => Add(request, plan));
        }

        problems.ThrowIfAny();
        _unplanned.ForEach(failed => options.Observer?.Finished(failed));
        _plans.ForEach(plan => plan.Rehearsal.Notes.ToList().ForEach(note => options.Observer?.Warned(plan.Scenario.Name, note)));
    }

    public IReadOnlyList<Request> Requests { get; }

    public IReadOnlyList<Plan> Plans => _plans;

    /// <summary>The scenarios whose plugins failed before any unit could run.</summary>
    public IReadOnlyList<ScenarioResult> Unplanned => _unplanned;

    public IReadOnlyList<PlannedUnit> Units => field ??= [.. _plans.SelectMany(plan => plan.Units)];

    public double Seconds => Stopwatch.GetElapsedTime(_started).TotalSeconds;

    /// <summary>A short run in one process is not worth a record of each unit.</summary>
    public Ledger NewLedger()
    {
        var keepsUnits = _options is { Overrides.Tier: Tier.Full } or { Cluster: not null } or { Folder.Resume: true };
        var store = new UnitStore(_harness.Catalog, keepsUnits ? _options.Folder : null, _options.Cache);
        return new(Units, store, _options.Observer, Conclude);
    }

    public RunResult ResultOf(Ledger ledger)
    {
        var (results, workspace) = (_unplanned.Concat(ledger.Results).ToLookup(result => result.Name), _harness.Workspace);
        return new()
        {
            ToolVersion = Harness.Version,
            Tier = _options.Overrides.Tier.Word(),
            Scenarios = [.. Requests.Select(request => results[request.Name].First())],
            OrphanedGoldens = _goldens.Orphans(workspace.AllScenarios().Concat(Requests.Select(request => request.File))),
            RequireGolden = _options.RequireGolden,
            Seconds = Seconds,
        };
    }

    /// <summary>What goes wrong is thrown again when the plan is asked for, in the order of the requests.</summary>
    private static void Attempt(Lazy<Plan> plan)
    {
        try
        {
            _ = plan.Value;
        }
        catch (Exception error) when (error is InputException or PluginException)
        {
        }
    }

    private Plan Prepare(Request request)
    {
        Scenario scenario;
        lock (_harness.Loader)
        {
            scenario = _harness.Loader.Load(request.File, request.Overrides);
        }

        return new(scenario, _harness.Workspace, _options.Folder, _options.Cache);
    }

    private void Add(Request request, Lazy<Plan> plan)
    {
        try
        {
            _plans.Add(plan.Value);
        }
        catch (PluginException error)
        {
            var command = $"piharness describe {request.File.Name}";
            _unplanned.Add(new() { Name = request.Name, Title = request.Name, Command = command, Failure = error.Message });
        }
    }

    private ScenarioResult Conclude(Plan plan, UnitResult[] units)
    {
        ScenarioResult result;
        try
        {
            result = plan.Assembler.Assemble(units);
        }
        catch (Exception error) when (error is PluginException or InputException)
        {
            result = plan.Assembler.Blank();
            result = result with { Failure = result.Failure ?? error.Message };
        }

        return result with { Golden = _goldens.Check(plan.Scenario, result) };
    }
}
