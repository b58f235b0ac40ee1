using System.Collections.Concurrent;
using MathNet.Numerics;

namespace PiHarness.Host.Assessment;

/// <summary>
/// Quantiles by bisection, which holds however far out the tail is. The library's functions use Math.*, whose last bits differ
/// between machines, so the results are rounded to keep those out of goldens.
/// </summary>
public static class Quantiles
{
    /// <summary>The chance on either side of a 95% interval.</summary>
    public const double Tail = 0.025;

    public const double Normal = 1.959963984540054;

    /// <summary>Beyond this, Student's quantile no longer moves, and the cube of Wilson and Hilferty is exact enough.</summary>
    private const double MaxFreedom = 1e5;

    private static readonly ConcurrentDictionary<(int, double), double> Students = [];

    /// <summary>The value that Student's t exceeds with the given chance.</summary>
    public static double Student(double freedom, double tail = Tail) => freedom < 1 ? double.PositiveInfinity : Students.GetOrAdd(
        ((int)Math.Min(freedom, MaxFreedom), tail),
        static key => Math.Round(Where(t => StudentTail(t, key.Item1) < key.Item2), 4));

    /// <summary>The value below which a chi-square over its degrees of freedom lies with the given chance.</summary>
    public static double MeanSquare(double freedom, double chance)
    {
        if (freedom <= MaxFreedom)
        {
            return Rounded(Where(x => SpecialFunctions.GammaLowerRegularized(freedom / 2, freedom * x / 2) > chance));
        }

        var z = Math.Sign(chance - 0.5) * Student(freedom, Math.Min(chance, 1 - chance));
        var root = 1 - 2 / (9 * freedom) + z * Math.Sqrt(2 / (9 * freedom));
        return root * root * root;
    }

    public static double Beta(double a, double b, double chance) =>
        Rounded(Where(x => x >= 1 || SpecialFunctions.BetaRegularized(a, b, x) > chance));

    private static double StudentTail(double t, double freedom) =>
        SpecialFunctions.BetaRegularized(freedom / 2, 0.5, freedom / (freedom + t * t)) / 2;

    /// <summary>The least positive number that is beyond, found by equal factors.</summary>
    private static double Where(Func<double, bool> isBeyond)
    {
        var (low, high) = (1e-40, 1e40);
        while (high > low * (1 + 1e-12))
        {
            var middle = Math.Sqrt(low * high);
            (low, high) = isBeyond(middle) ? (low, middle) : (middle, high);
        }

        return high;
    }

    private static double Rounded(double value) => value < 1e-30 ? 0 : (float)value;
}
