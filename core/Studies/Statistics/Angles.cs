namespace PiHarness.Studies.Statistics;

/// <summary>Circular statistics, in degrees. Angles that are undefined are left out.</summary>
public static class Angles
{
    /// <summary>The shorter way round from the second to the first.</summary>
    public static double Between(double first, double second) => Math.IEEERemainder(first - second, 360);

    /// <summary>The direction of the mean vector, and the circular deviation √(−2 ln r).</summary>
    public static (double Mean, double Deviation) Summary(IEnumerable<double> angles)
    {
        double[] known = [.. angles.Where(double.IsFinite)];
        if (known.Length < 2)
        {
            return known is [var only] ? (only, 0) : (double.NaN, double.NaN);
        }

        var (x, y) = (known.Average(angle => double.CosPi(angle / 180)), known.Average(angle => double.SinPi(angle / 180)));
        var length = Math.Min(1, double.Hypot(x, y));
        return (length < 1e-12 ? double.NaN : 180 * double.Atan2Pi(y, x), double.RadiansToDegrees(Math.Sqrt(2 * Math.Log(1 / length))));
    }

    /// <summary>
    /// The chord under an angle. Least squares on chords is the greatest likelihood under von Mises' law, and near zero the
    /// chord is the angle. A direction that is undefined counts as a right angle off, as a guess would on average.
    /// </summary>
    public static double Chord(double angle) => double.RadiansToDegrees(2 * double.SinPi((double.IsNaN(angle) ? 90 : angle) / 360));

    public static double RootMeanSquare(IEnumerable<double> angles) =>
        Math.Sqrt(angles.Average(angle => double.IsNaN(angle) ? 90 * 90 : angle * angle));
}
