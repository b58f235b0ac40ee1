using System.Diagnostics;

namespace PiHarness.Cluster;

internal delegate UnitResult RunUnit(UnitSpec unit, UnitContext context);

/// <summary>One try at one unit on a worker. It has its own thread, so Orleans' stay free to answer probes.</summary>
internal sealed class Attempt : IDisposable
{
    private static readonly TimeSpan LongestPoll = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource _halt = new();
    private readonly TaskCompletionSource _ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile Progress _progress = new(AttemptState.Running);
    private long _polled = Stopwatch.GetTimestamp();

    /// <param name="turns">One for each of the worker's threads, which several runs may share.</param>
    public Attempt(Guid id, SentOrder order, RunUnit run, SemaphoreSlim turns, Action<string> log)
    {
        Id = id;
        var halted = _halt.Token;
        new Thread(() => Run(order, run, turns, log, halted)) { IsBackground = true }.Start();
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
        IsCollected = progress.State != AttemptState.Running;
        return progress.Checkpoints > checkpointsSeen ? progress : progress with { Checkpoint = null };
    }

    public void Halt() => _halt.Cancel();

    public void Dispose()
    {
        _halt.Cancel();
        _halt.Dispose();
    }

    private void Run(SentOrder sent, RunUnit run, SemaphoreSlim turns, Action<string> log, CancellationToken halted)
    {
        try
        {
            turns.Wait(halted);
            try
            {
                var (unit, checkpointing) = DataJson.Read<Order>(sent.Order);
                var result = DataJson.Write(run(unit, new(halted)
                {
                    Checkpointing = checkpointing,
                    Save = checkpoint => Save(DataJson.Write(checkpoint)),
                    Report = status => _progress = _progress with { Words = status },
                }));
                _progress = _progress with { State = AttemptState.Done, Result = result };
            }
            finally
            {
                turns.Release();
            }
        }
        catch (OperationCanceledException) when (halted.IsCancellationRequested)
        {
            _progress = _progress with { State = AttemptState.Dropped };
        }
        catch (Exception error)
        {
            // Whatever one unit does, the worker lives on.
            log($"{sent.Name} failed: {error.Message}");
            _progress = _progress with { State = AttemptState.Failed, Words = error.Message };
        }

        _ended.SetResult();
    }

    private void Save(byte[] checkpoint) =>
        _progress = _progress with { Checkpoints = _progress.Checkpoints + 1, Checkpoint = checkpoint };
}
