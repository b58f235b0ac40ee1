using System.Diagnostics;

namespace PiHarness.Cluster;

/// <summary>One try at one unit on a worker. It has its own thread, so Orleans' stay free to answer probes.</summary>
internal sealed class Job : IDisposable
{
    private static readonly TimeSpan LongestPoll = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource _halt = new();
    private readonly TaskCompletionSource _ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile Progress _progress = new(Stage.Running);
    private long _polled = Stopwatch.GetTimestamp();

    /// <param name="turns">One for each of the worker's threads, which several runs may share.</param>
    public Job(Guid id, SentOrder order, Workshop workshop, SemaphoreSlim turns, Action<string> log)
    {
        Id = id;
        var halted = _halt.Token;
        new Thread(() => Run(order, workshop, turns, log, halted)) { IsBackground = true }.Start();
    }

    public Guid Id { get; }

    /// <summary>Whether a run has been told how it ended.</summary>
    public bool IsCollected { get; private set; }

    public TimeSpan Unpolled => Stopwatch.GetElapsedTime(Volatile.Read(ref _polled));

    public async Task<Progress> Poll(int checkpointsSeen)
    {
        Volatile.Write(ref _polled, Stopwatch.GetTimestamp());
        await _ended.Task.WaitAsync(LongestPoll).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        var progress = _progress;
        IsCollected = progress.Stage != Stage.Running;
        return progress.Checkpoints > checkpointsSeen ? progress : progress with { Checkpoint = null };
    }

    public void Halt() => _halt.Cancel();

    public void Dispose()
    {
        _halt.Cancel();
        _halt.Dispose();
    }

    private void Run(SentOrder sent, Workshop workshop, SemaphoreSlim turns, Action<string> log, CancellationToken halted)
    {
        try
        {
            turns.Wait(halted);
            try
            {
                var order = new Order(sent.Key, sent.Parcel, sent.Position, sent.Checkpoint, sent.CheckpointSeconds);
                var result = workshop.Run(order, status => _progress = _progress with { Words = status }, Save, halted);
                _progress = _progress with { Stage = Stage.Done, Result = result };
            }
            finally
            {
                turns.Release();
            }
        }
        catch (OperationCanceledException) when (halted.IsCancellationRequested)
        {
            _progress = _progress with { Stage = Stage.Dropped };
        }
        catch (Exception error)
        {
            // Whatever one unit does, the worker lives on.
            log($"{sent.Name} failed: {error.Message}");
            _progress = _progress with { Stage = Stage.Failed, Words = error.Message };
        }

        _ended.SetResult();
    }

    private void Save(byte[] checkpoint) =>
        _progress = _progress with { Checkpoints = _progress.Checkpoints + 1, Checkpoint = checkpoint };
}
