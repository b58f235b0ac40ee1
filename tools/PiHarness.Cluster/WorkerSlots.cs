namespace PiHarness.Cluster;

/// <summary>
/// A worker's attempts, one in each slot. A result stays until the slot's next use, in case its answer was lost.
/// </summary>
internal sealed class WorkerSlots(string name, IPluginRunner runner, int threads, Action<string> log) : IDisposable
{
    /// <summary>A run that has not asked for this long is taken to be dead.</summary>
    private static readonly TimeSpan Lease = TimeSpan.FromSeconds(90);

    private readonly Lock _turn = new();
    private readonly Dictionary<string, Attempt> _slots = [];
    private readonly SemaphoreSlim _turns = new(threads);
    private readonly Dictionary<string, string> _fingerprint = Fingerprint.Of(runner.Plugins);
    private volatile bool _isLeaving;

    public Greeting Greeting => new(name, _isLeaving ? 0 : threads, _fingerprint);

    public int Started { get; private set; }

    /// <summary>Whether the others have taken this worker for dead.</summary>
    public bool IsExpelled { get; set; }

    public void Log(string line) => log(line);

    public Task<Progress> Start(Ticket ticket, SentOrder order)
    {
        lock (_turn)
        {
            if (Find(ticket) is null && !_isLeaving)
            {
                _slots.GetValueOrDefault(ticket.Slot)?.Dispose();
                _slots[ticket.Slot] = new(ticket.Id, order, RunUnit, _turns, log);
                Started++;
            }
        }

        return Poll(ticket, checkpointsSeen: 0);
    }

    public async Task<Progress> Poll(Ticket ticket, int checkpointsSeen)
    {
        var progress = Find(ticket) is { } attempt ? await attempt.Poll(checkpointsSeen) : new(AttemptState.Dropped);
        return progress.State == AttemptState.Dropped && _isLeaving ? progress with { State = AttemptState.Left } : progress;
    }

    public void Halt(Ticket ticket)
    {
        lock (_turn)
        {
            Find(ticket)?.Halt();
        }
    }

    public void DropAbandoned() => Drop(attempt => attempt.Unpolled > Lease);

    /// <summary>Halts every attempt, and waits a little for the runs to fetch the last checkpoints.</summary>
    public async Task Leave(TimeSpan patience)
    {
        List<Attempt> attempts;
        lock (_turn)
        {
            (_isLeaving, attempts) = (true, [.. _slots.Values]);
            attempts.ForEach(attempt => attempt.Halt());
        }

        while (attempts.Exists(attempt => !attempt.IsCollected && attempt.Unpolled < patience)
            && (patience -= Beat) > TimeSpan.Zero)
        {
            await Task.Delay(Beat);
        }
    }

    /// <summary>The turns are left alone: an attempt that is slow to halt will yet give its own back.</summary>
    public void Dispose() => Drop(_ => true);

    private static TimeSpan Beat => TimeSpan.FromMilliseconds(100);

    private UnitResult RunUnit(UnitSpec unit, UnitContext context) => runner.Run(unit, context with { Threads = threads });

    private void Drop(Func<Attempt, bool> isOver)
    {
        lock (_turn)
        {
            foreach (var (slot, attempt) in _slots.Where(slot => isOver(slot.Value)).ToList())
            {
                _slots.Remove(slot);
                attempt.Dispose();
            }
        }
    }

    private Attempt? Find(Ticket ticket)
    {
        lock (_turn)
        {
            return _slots.GetValueOrDefault(ticket.Slot) is { } attempt && attempt.Id == ticket.Id ? attempt : null;
        }
    }
}
