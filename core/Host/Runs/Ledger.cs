using PiHarness.Host.Storage;
using PiHarness.Host.Units;

namespace PiHarness.Host.Runs;

/// <summary>Gathers units' results in whatever order they come, and concludes each scenario as soon as it has its last.</summary>
internal sealed class Ledger
{
    private readonly Lock _turn = new();
    private readonly Dictionary<Plan, Account> _accounts;
    private readonly IRunObserver? _observer;
    private readonly Func<Plan, UnitResult[], ScenarioResult> _conclude;

    /// <param name="conclude">Gets the results in the order of the plan.</param>
    public Ledger(
        IEnumerable<PlannedUnit> expected,
        UnitStore store,
        IRunObserver? observer,
        Func<Plan, UnitResult[], ScenarioResult> conclude)
    {
        (Store, _observer, _conclude) = (store, observer, conclude);
        _accounts = expected.CountBy(unit => unit.Plan).ToDictionary(count => count.Key, count => new Account(count.Value));
        foreach (var (plan, account) in _accounts)
        {
            observer?.Planned(plan.Scenario.Name, account.Expected);
        }
    }

    public UnitStore Store { get; }

    public IEnumerable<ScenarioResult> Results => _accounts.Values.Select(account => account.Result!);

    public void Enter(PlannedUnit unit, UnitResult result)
    {
        var account = _accounts[unit.Plan];
        lock (_turn)
        {
            account.Units.Add(unit.Index, result);
            _observer?.UnitFinished(unit.Plan.Scenario.Name);
            if (account.Units.Count < account.Expected)
            {
                return;
            }
        }

        UnitResult[] units = [.. account.Units.Values];
        account.Units.Clear();
        account.Result = _conclude(unit.Plan, units) with
        {
            Seconds = units.Sum(each => each.Seconds),
            Units = units.Length,
            CachedUnits = units.Count(each => each.FromCache),
        };
        Tell(observer => observer.Finished(account.Result));
    }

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

    private sealed class Account(int expected)
    {
        public int Expected => expected;

        public SortedDictionary<int, UnitResult> Units { get; } = [];

        public ScenarioResult? Result { get; set; }
    }
}
