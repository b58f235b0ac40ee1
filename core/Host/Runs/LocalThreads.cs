using System.Runtime.ExceptionServices;
using PiHarness.Engine.Evolution;

namespace PiHarness.Host.Runs;

/// <summary>Works on threads of this process. One that runs out of units helps with the evolutions that are left.</summary>
internal sealed class LocalThreads(int threads) : IWorkforce
{
    /// <summary>Does something for each item. The first exception stops the rest, and is thrown as it was.</summary>
    public static void ForEach<T>(IReadOnlyList<T> items, int threads, Action<T> work, CancellationToken cancellation)
    {
        var taken = -1;
        Together(Math.Min(threads, items.Count), Loop, cancellation);

        void Loop(CancellationToken stop)
        {
            while (Interlocked.Increment(ref taken) is var next && next < items.Count)
            {
                stop.ThrowIfCancellationRequested();
                work(items[next]);
            }
        }
    }

    public void Work(Backlog backlog, CancellationToken cancellation)
    {
        var busy = Math.Min(threads, backlog.Left);
        var spare = new SpareThreads(threads - busy);
        Together(busy, Loop, cancellation);

        void Loop(CancellationToken stop)
        {
            while (backlog.Take() is { } assignment)
            {
                stop.ThrowIfCancellationRequested();
                assignment.RunHere(spare, stop);
            }

            spare.Give(1);
        }
    }

    private static void Together(int count, Action<CancellationToken> work, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var errors = new System.Collections.Concurrent.ConcurrentQueue<Exception>();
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
                work(stop.Token);
            }
            catch (Exception error)
            {
                errors.Enqueue(error);
                stop.Cancel();
            }
        }
    }
}
