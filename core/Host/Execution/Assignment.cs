using PiHarness.Host.Planning;

namespace PiHarness.Host.Execution;

/// <summary>A unit that has been taken from the queue. Whoever holds it finishes it, fails it, or gives it back.</summary>
public sealed class Assignment
{
    private const int MaxTries = 3;

    private readonly PlannedUnit _unit;
    private readonly PendingUnits _queue;
    private Checkpointing? _checkpointing;
    private UnitCheckpoints? _checkpoints;
    private int _failures, _isSettled;

    internal Assignment(PlannedUnit unit, PendingUnits queue) => (_unit, _queue) = (unit, queue);

    public string Name => _unit.Name;

    public UnitSpec Unit => _unit.Spec;

    /// <summary>With the latest checkpoint that any worker has sent.</summary>
    public Checkpointing Checkpointing =>
        _checkpointing ??=
            (_checkpoints = _queue.Store.CheckpointsOf(_unit))?.Checkpointing ?? new(RunFolder.DefaultCheckpointSeconds);

    public void Report(string status) => _queue.Collector.Tell(observer =>
        observer.Reported(_unit.Scenario.Name, FormattableString.Invariant($"{_unit.Variant.Label} {Unit.Replicate}, {status}")));

    /// <summary>A unit that gets further has its tries anew.</summary>
    public void Save(Checkpoint checkpoint)
    {
        if (checkpoint.State.Generation > (Checkpointing.Start?.State.Generation ?? 0))
        {
            _checkpoints?.Save(checkpoint);
            (_checkpointing, _failures) = (Checkpointing with { Start = checkpoint }, 0);
        }
    }

    /// <summary>Only the first result counts. A failure gets tables without rows, so that the other units keep theirs.</summary>
    public void Finish(UnitResult result)
    {
        if (Interlocked.Exchange(ref _isSettled, 1) == 0)
        {
            result = result.Failure is null ? result : _unit.DryRun with { Failure = result.Failure, Champion = result.Champion };
            _queue.Store.Keep(_unit, result);
            _queue.Collector.Add(_unit, result);
            _queue.CountSettled();
        }
    }

    /// <summary>Gives it back for another try, or reports it as failed if that was its last.</summary>
    public void Fail(string reason)
    {
        if (++_failures < MaxTries)
        {
            // One that keeps failing may be what kills its workers, so the others go first.
            _queue.PutBack(this, last: _failures > 1);
        }
        else
        {
            Finish(_unit.DryRun with { Failure = FormattableString.Invariant($"{reason} (tried {MaxTries} times)") });
        }
    }

    /// <summary>Gives it back, through no fault of its own.</summary>
    public void GiveBack() => _queue.PutBack(this, last: false);

    internal void RunHere(IPluginRunner runner, int threads, CancellationToken cancellation)
    {
        UnitResult result;
        try
        {
            var context = new UnitContext(cancellation) { Threads = threads, Checkpointing = Checkpointing };
            result = _queue.Hangs.TryGetValue(_unit.Scenario, out var hang)
                ? _unit.DryRun with { Failure = $"it was not run, since {hang}" }
                : runner.Run(Unit, context with { Save = Save, Report = Report });
        }
        catch (Exception error) when (error is PluginException or InputException)
        {
            if (error is PluginException { IsHang: true })
            {
                _queue.Hangs.TryAdd(_unit.Scenario, error.Message);
            }

            // Bad input can show this late: an evolved network may lack a cell that a lesion or a trace names.
            result = _unit.DryRun with { Failure = error.Message };
        }

        Finish(result);
    }
}
