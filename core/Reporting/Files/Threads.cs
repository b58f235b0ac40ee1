using System.Runtime.ExceptionServices;

namespace PiHarness.Reporting.Files;

internal static class Threads
{
    /// <summary>Does some work for each item, and throws the first error as it is.</summary>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, int threads, Func<T, TResult> work)
    {
        var results = new TResult[items.Count];
        try
        {
            Parallel.For(
                0, items.Count, new() { MaxDegreeOfParallelism = Math.Max(1, threads) },
                index => results[index] = work(items[index]));
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }

        return results;
    }
}
