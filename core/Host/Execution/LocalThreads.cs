using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace PiHarness.Host.Execution;

/// <summary>Works on threads of this process. One that runs out of units helps with the evolutions that are left.</summary>
internal sealed class LocalThreads(IPluginRunner runner, int threads) : IWorkforce
{
    /// <summary>Does something for each item. The first exception stops the rest, and is thrown as it was.</summary>
    public static void ForEach<T>(IReadOnlyList<T> items, int threads, Action<T> work, CancellationToken cancellation)
        where T : class
    {
        var waiting = new ConcurrentQueue<T>(items);
        T? Take() => waiting.TryDequeue(out var item) ? item : null;
        Drain(Take, Math.Min(threads, items.Count), (item, _) => work(item), cancellation);
    }

    public void Work(PendingUnits queue, CancellationToken cancellation) =>
        Drain(queue.Take, Math.Min(threads, queue.Left), (unit, stop) => unit.RunHere(runner, threads, stop), cancellation);

    private static void Drain<T>(Func<T?> take, int count, Action<T, CancellationToken> work, CancellationToken cancellation)
        where T : class
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var errors = new ConcurrentQueue<Exception>();
        var started = Enumerable.Range(0, count).Select(_ => new Thread(Guarded)).ToList();
        started.ForEach(thread => thread.Start());
        started.ForEach(thread => thread.Join());

        // A checkpoint that could not be written matters more than the interruption that asked for it.
        if (errors.OrderBy(error => error is OperationCanceledException).FirstOrDefault() is { } fatal)
        {
            ExceptionDispatchInfo.Throw(fatal);
        }

        void Guarded()
        {
            try
            {
                while (take() is { } item)
                {
                    stop.Token.ThrowIfCancellationRequested();
                    work(item, stop.Token);
                }
            }
            catch (Exception error)
            {
                errors.Enqueue(error);
                stop.Cancel();
            }
        }
    }
}
