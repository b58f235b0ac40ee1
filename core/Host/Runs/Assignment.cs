using PiHarness.Engine.Evolution;
using PiHarness.Host.Evolution;
using PiHarness.Host.Remote;
using PiHarness.Host.Storage;
using PiHarness.Host.Units;

namespace PiHarness.Host.Runs;

/// <summary>A unit that has been taken from the backlog. Whoever holds it settles it, or gives it back.</summary>
public sealed class Assignment
{
    public const int MaxTries = 3;

    private readonly PlannedUnit _unit;
    private readonly Backlog _backlog;
    private FolderCheckpoints? _checkpoints;
    private byte[]? _latest;
    private int _generation, _failures, _settled;

    internal Assignment(PlannedUnit unit, Backlog backlog) => (_unit, _backlog) = (unit, backlog);

    public string Name => _unit.Name;

    /// <summary>All that a worker needs, with the latest checkpoint that any worker has sent.</summary>
    public Order ToOrder()
    {
        _checkpoints ??= _unit.Unit.OpenCheckpoints();
        if (_latest is null && _checkpoints?.Start is { } start)
        {
            (_latest, _generation) = (Checkpoint.ToBytes(start), start.State.Generation);
        }

        var parcel = DataJson.Write(Parcel.Of(_unit.Batch));
        return new(_unit.Key, parcel, _unit.Position, _latest, _checkpoints?.Seconds ?? RunFolder.DefaultCheckpointSeconds);
    }

    public void Report(string status) => _backlog.Ledger.Tell(observer => observer.Reported(_unit.Plan.Scenario.Name, status));

    /// <summary>Stores a worker's checkpoint. A unit that gets further has its tries anew.</summary>
    public void Keep(byte[] checkpoint)
    {
        var saved = Checkpoint.FromBytes(checkpoint);
        if (saved.State.Generation > _generation)
        {
            _checkpoints?.Save(saved);
            (_latest, _generation, _failures) = (checkpoint, saved.State.Generation, 0);
        }
    }

    /// <summary>Takes a worker's result. Only the first counts.</summary>
    public void Finish(byte[] result)
    {
        var read = DataJson.Read<UnitResult>(result);
        _unit.Unit.Restore(read);
        Settle(read);
    }

    /// <summary>Gives it back for another try, or reports it as failed if that was its last.</summary>
    public void Fail(string reason)
    {
        if (++_failures < MaxTries)
        {
            // One that keeps failing may be what kills its workers, so the others go first.
            _backlog.PutBack(this, last: _failures > 1);
        }
        else
        {
            Settle(_unit.Plan.Failed(_unit.Index, FormattableString.Invariant($"{reason} (tried {MaxTries} times)")));
        }
    }

    /// <summary>Gives it back, through no fault of its own.</summary>
    public void GiveBack() => _backlog.PutBack(this, last: false);

    internal void RunHere(SpareThreads spare, CancellationToken cancellation)
    {
        UnitResult result;
        try
        {
            result = _unit.Unit.Perform(new(Report, cancellation) { Spare = spare, Checkpoints = _unit.Unit.OpenCheckpoints() });
        }
        catch (Exception error) when (error is PluginException or InputException)
        {
            // Bad input can show this late: an evolved network may lack a cell that a lesion or a trace names.
            result = _unit.Plan.Failed(_unit.Index, error.Message);
        }

        Settle(result);
    }

    private void Settle(UnitResult result)
    {
        if (Interlocked.Exchange(ref _settled, 1) == 0)
        {
            _backlog.Ledger.Store.Keep(_unit, result);
            _backlog.Ledger.Enter(_unit, result);
            _backlog.CountSettled();
        }
    }
}
