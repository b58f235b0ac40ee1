using System.Diagnostics;
using Orleans.Runtime.Placement;

namespace PiHarness.Cluster;

/// <summary>A run's line to one worker. A call that fails is repeated until the worker is known, or taken, to be gone.</summary>
/// <param name="newGrain">Gives another grain for the same worker each time.</param>
internal sealed class WorkerConnection(Func<IWorkerGrain> newGrain, SiloAddress silo)
{
    /// <summary>Well within the longest silence, so that a call which gets no answer is made again.</summary>
    public static readonly TimeSpan LongestCall = TimeSpan.FromSeconds(10);

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    private volatile TaskCompletionSource _shaken = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile IWorkerGrain _grain = newGrain();
    private volatile bool _isGone;
    private volatile string? _lastError;

    public TimeSpan LongestSilence { get; init; } = TimeSpan.FromSeconds(30);

    public bool IsGone => _isGone;

    /// <summary>Why it was taken to be gone, if the cluster still lists it.</summary>
    public string? Cause { get; private set; }

    public void Close()
    {
        _isGone = true;
        Shake();
    }

    /// <summary>Repeats the calls that are under way: they may have gone through the gateway of a worker that has died.</summary>
    public void Shake() =>
        Interlocked.Exchange(ref _shaken, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();

    /// <returns>Null if the worker is gone.</returns>
    public async Task<T?> Ask<T>(Func<IWorkerGrain, Task<T?>> call)
        where T : class
    {
        var asked = Stopwatch.GetTimestamp();
        for (var shaken = _shaken.Task; !_isGone; shaken = _shaken.Task)
        {
            var answer = Try(call);
            if (await Task.WhenAny(answer, shaken) == answer && await answer is { } answered)
            {
                return answered;
            }

            // A grain that woke up on the wrong silo, before that knew of the worker, may be sent there for ever.
            _grain = newGrain();
            if (Stopwatch.GetElapsedTime(asked) > LongestSilence)
            {
                Cause = _lastError;
                Close();
            }

            await Task.WhenAny(Task.Delay(Pause), shaken);
        }

        return null;
    }

    /// <summary>Once, and it may be lost.</summary>
    public Task Tell(Func<IWorkerGrain, Task> call) => Try<object>(async grain =>
    {
        await call(grain).WaitAsync(TimeSpan.FromSeconds(2));
        return null;
    });

    private async Task<T?> Try<T>(Func<IWorkerGrain, Task<T?>> call)
        where T : class
    {
        try
        {
            RequestContext.Set(IPlacementDirector.PlacementHintKey, silo);
            return await call(_grain);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // Orleans has a dozen ways to say that a silo cannot be reached. A unit's own failure comes as an answer.
            _lastError = $"{error.GetType().Name}: {error.Message.Split('\n')[0]}";
            return null;
        }
    }
}
