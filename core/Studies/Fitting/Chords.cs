namespace PiHarness.Studies.Fitting;

/// <summary>Least squares on the chords of misses, in degrees, is the greatest likelihood under von Mises' law.</summary>
public static class Chords
{
    /// <summary>A small chord is its angle.</summary>
    public static double Of(double miss) => double.RadiansToDegrees(2 * Sin(OrAGuess(miss) / 2));

    /// <summary>How fast the chord grows with its angle.</summary>
    public static double Slope(double miss) => Cos(OrAGuess(miss) / 2);

    public static double RootMeanSquare(IEnumerable<double> misses) =>
        Math.Sqrt(misses.Select(OrAGuess).Average(miss => miss * miss));

    /// <summary>
    /// What stands for the variance of the misses, when sums of squared chords are compared (Fisher 1993). For small misses the
    /// two agree. For wide ones, the variance of the chords would give intervals too narrow.
    /// </summary>
    public static double Variance(IReadOnlyList<double> misses, int degreesOfFreedom)
    {
        var sideways = misses.Select(OrAGuess).Sum(miss => Math.Pow(double.RadiansToDegrees(Sin(miss)), 2)) / degreesOfFreedom;
        var agreement = misses.Select(OrAGuess).Average(Cos);
        return agreement > 0
            ? Math.Max(sideways / agreement, misses.Sum(miss => Of(miss) * Of(miss)) / degreesOfFreedom)
            : double.PositiveInfinity;
    }

    /// <summary>A direction that is undefined counts as a right angle off, as a guess would on average.</summary>
    private static double OrAGuess(double miss) => double.IsNaN(miss) ? 90 : miss;

    private static double Sin(double angle) => double.SinPi(angle / 180);

    private static double Cos(double angle) => double.CosPi(angle / 180);
}
