namespace PiHarness.Studies.Statistics;

/// <summary>Circular statistics, in degrees.</summary>
public static class Angles
{
    /// <summary>The shorter way round from the second to the first.</summary>
    public static double Between(double first, double second) => Math.IEEERemainder(first - second, 360);

    /// <summary>The direction of the mean vector, and the circular deviation √(−2 ln r), of the angles that are known.</summary>
    public static (double Mean, double Deviation) Summary(IEnumerable<double> angles)
    {
        double[] known = [.. angles.Where(double.IsFinite)];
        if (known.Length < 2)
        {
            return known is [var only] ? (only, 0) : (double.NaN, double.NaN);
        }

        var (x, y) = (known.Average(Cos), known.Average(Sin));
        var length = Math.Min(1, double.Hypot(x, y));
        var mean = length < 1e-12 ? double.NaN : 180 * double.Atan2Pi(y, x);
        return (mean, double.RadiansToDegrees(Math.Sqrt(2 * Math.Log(1 / length))));
    }

    /// <summary>Least squares on chords is the greatest likelihood under von Mises' law. A small chord is its angle.</summary>
    public static double Chord(double miss) => double.RadiansToDegrees(2 * Sin(OrAGuess(miss) / 2));

    /// <summary>How fast the chord grows with its angle.</summary>
    public static double ChordSlope(double miss) => Cos(OrAGuess(miss) / 2);

    public static double RootMeanSquare(IEnumerable<double> misses) =>
        Math.Sqrt(misses.Select(OrAGuess).Average(miss => miss * miss));

    /// <summary>
    /// What stands for the deviation in the standard errors of a fit on chords: the root of the circular dispersion (Fisher
    /// 1993). For small misses the two agree. For wide ones, the deviation of the chords would give intervals too narrow.
    /// </summary>
    public static double ScatterOfAFit(IReadOnlyList<double> misses, int degreesOfFreedom)
    {
        var sideways = misses.Select(OrAGuess).Sum(miss => Sin(miss) * Sin(miss)) / degreesOfFreedom;
        var agreement = misses.Select(OrAGuess).Average(Cos);
        return agreement > 0 ? double.RadiansToDegrees(Math.Sqrt(sideways)) / agreement : double.PositiveInfinity;
    }

    /// <summary>A direction that is undefined counts as a right angle off, as a guess would on average.</summary>
    private static double OrAGuess(double miss) => double.IsNaN(miss) ? 90 : miss;

    private static double Sin(double angle) => double.SinPi(angle / 180);

    private static double Cos(double angle) => double.CosPi(angle / 180);
}
