using MathNet.Numerics.Statistics;

namespace PiHarness.Studies.Tracks;

/// <summary>Measures an animal's way home with the code that measures a model's.</summary>
internal static class HomingRun
{
    /// <summary>What a short path may gain in points, so that even a few waypoints are weighed by their times.</summary>
    private const int SparePoints = 10_000;

    /// <summary>That code takes points at even times, so a long step, as across dropped frames, is cut into short ones.</summary>
    public static HomingPath Of(Route wayHome)
    {
        if (wayHome.T is not [var start, .., var end] times || end == start)
        {
            return HomingPath.Of(wayHome.X, wayHome.Y);
        }

        var sampled = Enumerable.Range(1, times.Length - 1).Where(point => (point - 1) % (1 + times.Length / SparePoints) == 0);
        var median = sampled.Select(point => times[point] - times[point - 1]).Median();
        var usual = Math.Max(median, (end - start) / (times.Length + SparePoints));
        int Pieces(int point) => Math.Max(1, (int)Math.Round((times[point] - times[point - 1]) / usual));
        var count = 1 + Enumerable.Range(1, times.Length - 1).Sum(Pieces);
        double[] Even(double[] values)
        {
            var (even, next) = (new double[count], 0);
            even[next++] = values[0];
            for (var point = 1; point < values.Length; point++)
            {
                for (int pieces = Pieces(point), piece = 1; piece <= pieces; piece++)
                {
                    even[next++] = double.Lerp(values[point - 1], values[point], (double)piece / pieces);
                }
            }

            return even;
        }

        return count == times.Length ? HomingPath.Of(wayHome.X, wayHome.Y) : HomingPath.Of(Even(wayHome.X), Even(wayHome.Y));
    }
}
