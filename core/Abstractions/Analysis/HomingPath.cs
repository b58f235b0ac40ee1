using static PiHarness.Maths;

namespace PiHarness;

/// <summary>
/// What can be told from a path alone, be it an animal's or a model's: its homing run, and the search that follows.
/// Places are in the path's own frame and units. No rule here has a length in it, so it serves a fly as it does an ant.
/// </summary>
/// <param name="Bearing">From the release to where the search begins, in degrees anticlockwise from east.</param>
/// <param name="RunLength">The distance between those two places.</param>
/// <param name="RunX">Where the search begins.</param>
/// <param name="RunY">Where the search begins.</param>
/// <param name="Straightness">The run's length over the distance walked on it.</param>
/// <param name="SearchX">The mean of the search's points. NaN if the path ends on its run.</param>
/// <param name="SearchY">The mean of the search's points.</param>
/// <param name="SearchWidth">The median distance of those points from their mean.</param>
public sealed record HomingPath(
    double Bearing, double RunLength, double RunX, double RunY, double Straightness,
    double SearchX, double SearchY, double SearchWidth)
{
    /// <summary>
    /// A turn ends the run if it leads away by this share of the run's length before the animal gets any farther.
    /// </summary>
    private const double LeastTurn = 0.1;

    /// <summary>A track that ends sooner after its run than in this share of its time has no search.</summary>
    private const double LeastSearch = 0.05;

    /// <summary>With fewer passes than this, a search has not shown where its centre is.</summary>
    private const int LeastPasses = 3;

    /// <param name="x">From the release on, at even times.</param>
    /// <param name="y">As many.</param>
    public static HomingPath Of(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        if (x.Length == 0 || x.Length != y.Length)
        {
            throw new ArgumentException("A path needs a point, and a y for each x.", nameof(y));
        }

        var start = FirstTurn(x, y);
        start = Math.Min(start, Level(x, y, start));
        var (dx, dy, walked) = (x[start] - x[0], y[start] - y[0], 0.0);
        for (var point = 1; point <= start; point++)
        {
            walked += Length(x[point] - x[point - 1], y[point] - y[point - 1]);
        }

        var (centreX, centreY, width) = x.Length - 1 - start >= Math.Max(1, LeastSearch * x.Length)
            ? Spread(x[start..], y[start..])
            : (double.NaN, double.NaN, double.NaN);
        var length = Length(dx, dy);
        return new(
            length > 0 ? Atan2(dy, dx) / Degree : double.NaN, length, x[start], y[start], length / walked, centreX, centreY,
            width);
    }

    /// <summary>The mean of some points, and their median distance from it.</summary>
    public static (double X, double Y, double Width) Spread(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        var (centreX, centreY, distances) = (Mean(x), Mean(y), new double[x.Length]);
        for (var point = 0; point < x.Length; point++)
        {
            distances[point] = Length(x[point] - centreX, y[point] - centreY);
        }

        Array.Sort(distances);
        return (centreX, centreY, x.Length == 0 ? double.NaN : (distances[(x.Length - 1) / 2] + distances[x.Length / 2]) / 2);
    }

    /// <summary>The first point from which the path turns back, or from which it stays about one place.</summary>
    private static int FirstTurn(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        // An animal may circle before it sets off. That is no search, so the run gets at least halfway to where it ends up.
        var later = x.Length / 2;
        var (endX, endY, width) = Spread(x[later..], y[later..]);
        var (towardsX, towardsY) = (endX - x[0], endY - y[0]);
        var (reach, farthest, greatest, isUnderWay) = (Length(towardsX, towardsY), 0, 0.0, false);
        for (var point = 1; point < x.Length; point++)
        {
            if (Length(x[point] - x[0], y[point] - y[0]) is var distance && distance > greatest)
            {
                (farthest, greatest) = (point, distance);
                isUnderWay |= (x[point] - x[0]) * towardsX + (y[point] - y[0]) * towardsY >= reach * reach / 2;
            }
            else if (isUnderWay && Length(x[point] - x[farthest], y[point] - y[farthest]) > LeastTurn * greatest)
            {
                return farthest;
            }
        }

        return width < LeastTurn * reach / 2 ? Math.Min(farthest, later) : farthest;
    }

    /// <summary>
    /// Where the path first draws level with the centre of a search that swings about it. An overshoot belongs to the search.
    /// </summary>
    private static int Level(ReadOnlySpan<double> x, ReadOnlySpan<double> y, int start)
    {
        var (towardsX, towardsY) = (Mean(x[start..]) - x[0], Mean(y[start..]) - y[0]);
        var level = (towardsX * towardsX + towardsY * towardsY) * (1 - 1e-9);
        var (first, passes) = (start, 0);
        for (var point = 1; point < x.Length && passes < LeastPasses; point++)
        {
            var isBeyond = (x[point] - x[0]) * towardsX + (y[point] - y[0]) * towardsY >= level;
            if (isBeyond == (passes % 2 == 0))
            {
                (first, passes) = (passes == 0 ? point : first, passes + 1);
            }
        }

        return passes == LeastPasses ? first : start;
    }

    private static double Mean(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        foreach (var value in values)
        {
            sum += value;
        }

        return sum / values.Length;
    }
}
