using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Execution;

/// <summary>Makes a scenario's result from those of its units, which are given in the order of the plan.</summary>
internal delegate ScenarioResult Conclude(Scenario scenario, IReadOnlyList<UnitResult> results);

/// <summary>Gathers units' results in whatever order they come, and concludes each scenario as soon as it has its last.</summary>
internal sealed class Collector
{
    private readonly Lock _turn = new();
    private readonly ILookup<Scenario, PlannedUnit> _units;
    private readonly Dictionary<Scenario, Dictionary<PlannedUnit, UnitResult>> _arrived;
    private readonly IRunObserver? _observer;
    private readonly Conclude _conclude;

    public Collector(IEnumerable<PlannedUnit> expected, IRunObserver? observer, Conclude conclude)
    {
        (_units, _observer, _conclude) = (expected.ToLookup(unit => unit.Scenario), observer, conclude);
        _arrived = _units.ToDictionary(units => units.Key, _ => new Dictionary<PlannedUnit, UnitResult>());
        foreach (var units in _units)
        {
            observer?.Planned(units.Key.Name, units.Count());
        }
    }

    /// <summary>In the order in which they were concluded.</summary>
    public List<ScenarioResult> Results { get; } = [];

    public void Add(PlannedUnit unit, UnitResult result)
    {
        var (arrived, expected) = (_arrived[unit.Scenario], _units[unit.Scenario]);
        lock (_turn)
        {
            arrived.Add(unit, result);
            _observer?.UnitFinished(unit.Scenario.Name);
            if (arrived.Count < expected.Count())
            {
                return;
            }
        }

        List<UnitResult> results = [.. expected.Select(each => arrived[each])];
        arrived.Clear();
        var concluded = _conclude(unit.Scenario, results) with
        {
            Seconds = results.Sum(each => each.Seconds),
            Units = results.Count,
            CachedUnits = results.Count(each => each.FromCache),
        };
        lock (_turn)
        {
            Results.Add(concluded);
            _observer?.Finished(concluded);
        }
    }

    /// <summary>The observer hears one thing at a time.</summary>
    public void Tell(Action<IRunObserver> news)
    {
        if (_observer is not null)
        {
            lock (_turn)
            {
                news(_observer);
            }
        }
    }
}
