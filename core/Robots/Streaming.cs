using MathNet.Numerics.Statistics;

namespace PiHarness.Robots;

/// <summary>Ways through long series that take little memory.</summary>
internal static class Streaming
{
    /// <summary>Beyond this many values, a median is taken of evenly spaced ones.</summary>
    private const int MaxSorted = 100_000;

    public static Spool<T> ToSpool<T>(this IEnumerable<T> items)
        where T : unmanaged
    {
        var spool = new Spool<T>();
        foreach (var item in items)
        {
            spool.Add(item);
        }

        return spool;
    }

    /// <summary>Each item with the one before it.</summary>
    public static IEnumerable<(T Before, T After)> Steps<T>(this IEnumerable<T> items)
        where T : struct
    {
        T? before = null;
        foreach (var item in items)
        {
            if (before is { } known)
            {
                yield return (known, item);
            }

            before = item;
        }
    }

    /// <summary>Every so many items from the first, so that there are at most about this many.</summary>
    public static List<T> Thinned<T>(this IEnumerable<T> items, int most)
    {
        var (kept, stride, index) = (new List<T>(), 1L, 0L);
        foreach (var item in items.Where(_ => index++ % stride == 0))
        {
            kept.Add(item);
            if (kept.Count > most)
            {
                var position = 0;
                kept.RemoveAll(_ => position++ % 2 == 1);
                stride *= 2;
            }
        }

        return kept;
    }

    /// <returns>0 if there are no values.</returns>
    public static double ThinnedMedian(this IEnumerable<double> values) =>
        values.Thinned(MaxSorted) is { Count: > 0 } some ? Middle([.. some]) : 0;

    /// <summary>
    /// The deviation of errors about zero, as the median of their sizes gives it. A few wild ones do not move it.
    /// </summary>
    public static double Scatter(this IEnumerable<double> errors) => 1.4826 * errors.Select(Math.Abs).ThinnedMedian();

    private static double Middle(double[] values)
    {
        Array.Sort(values);
        return SortedArrayStatistics.Median(values);
    }
}
