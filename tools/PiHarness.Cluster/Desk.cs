using PiHarness.Host.Plugins;

namespace PiHarness.Cluster;

/// <summary>A worker's jobs, one in each slot. A result stays until the slot's next use, in case its answer was lost.</summary>
internal sealed class Desk(string name, PluginCatalog catalog, int threads, Action<string> log) : IDisposable
{
    /// <summary>A run that has not asked for this long is taken to be dead.</summary>
    private static readonly TimeSpan Lease = TimeSpan.FromSeconds(90);

    private readonly Lock _turn = new();
    private readonly Dictionary<string, Job> _slots = [];
    private readonly Workshop _workshop = new(catalog, threads);
    private readonly SemaphoreSlim _turns = new(threads);
    private readonly Dictionary<string, string> _fingerprint = Fingerprint.Of(catalog);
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
                _slots[ticket.Slot] = new(ticket.Id, order, _workshop, _turns, log);
                Started++;
            }
        }

        return Poll(ticket, checkpointsSeen: 0);
    }

    public async Task<Progress> Poll(Ticket ticket, int checkpointsSeen)
    {
        var progress = Find(ticket) is { } job ? await job.Poll(checkpointsSeen) : new(Stage.Dropped);
        return progress.Stage == Stage.Dropped && _isLeaving ? progress with { Stage = Stage.Left } : progress;
    }

    public void Halt(Ticket ticket)
    {
        lock (_turn)
        {
            Find(ticket)?.Halt();
        }
    }

    public void DropAbandoned() => Drop(job => job.Unpolled > Lease);

    /// <summary>Halts every job, and waits a little for the runs to fetch the last checkpoints.</summary>
    public async Task Leave(TimeSpan patience)
    {
        List<Job> jobs;
        lock (_turn)
        {
            (_isLeaving, jobs) = (true, [.. _slots.Values]);
            jobs.ForEach(job => job.Halt());
        }

        while (jobs.Exists(job => !job.IsCollected && job.Unpolled < patience) && (patience -= Beat) > TimeSpan.Zero)
        {
            await Task.Delay(Beat);
        }
    }

    /// <summary>The turns are left alone: a job that is slow to halt will yet give its own back.</summary>
    public void Dispose() => Drop(_ => true);

    private static TimeSpan Beat => TimeSpan.FromMilliseconds(100);

    private void Drop(Func<Job, bool> isOver)
    {
        lock (_turn)
        {
            foreach (var (slot, job) in _slots.Where(slot => isOver(slot.Value)).ToList())
            {
                _slots.Remove(slot);
                job.Dispose();
            }
        }
    }

    private Job? Find(Ticket ticket)
    {
        lock (_turn)
        {
            return _slots.GetValueOrDefault(ticket.Slot) is { } job && job.Id == ticket.Id ? job : null;
        }
    }
}
