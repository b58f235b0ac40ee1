using System.Collections.Concurrent;
using PiHarness.Host.Planning;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Execution;

/// <summary>Whatever works through a run's units: this process's threads, or a cluster.</summary>
public interface IWorkforce
{
    /// <summary>Returns when every unit is settled.</summary>
    void Work(PendingUnits queue, CancellationToken cancellation);
}

/// <summary>The units of a run that are still to be done, the dearest first. Any thread may use it.</summary>
public sealed class PendingUnits
{
    private readonly LinkedList<Assignment> _waiting = [];
    private readonly TaskCompletionSource _done = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly Lock _turn = new();
    private int _left;

    internal PendingUnits(IEnumerable<PlannedUnit> units, UnitStore store, Collector collector)
    {
        (Store, Collector) = (store, collector);
        foreach (var unit in units.OrderByDescending(unit => unit.Cost))
        {
            _waiting.AddLast(new Assignment(unit, this));
        }

        _left = _waiting.Count;
    }

    /// <summary>How many are waiting or under way.</summary>
    public int Left => Volatile.Read(ref _left);

    public Task Done => _done.Task;

    internal UnitStore Store { get; }

    internal Collector Collector { get; }

    /// <summary>The scenarios in which a plugin has hung. Their other units are not run, since each might wait as long.</summary>
    internal ConcurrentDictionary<Scenario, string> Hangs { get; } = [];

    /// <returns>Null if none is waiting. One that is under way may yet come back.</returns>
    public Assignment? Take()
    {
        lock (_turn)
        {
            if (_waiting.First is not { } next)
            {
                return null;
            }

            _waiting.RemoveFirst();
            return next.Value;
        }
    }

    /// <summary>Tells the user something about the run as a whole.</summary>
    public void Note(string note) => Collector.Tell(observer => observer.Noted(note));

    internal void PutBack(Assignment assignment, bool last)
    {
        lock (_turn)
        {
            _ = last ? _waiting.AddLast(assignment) : _waiting.AddFirst(assignment);
        }
    }

    internal void CountSettled()
    {
        if (Interlocked.Decrement(ref _left) == 0)
        {
            _done.SetResult();
        }
    }
}
