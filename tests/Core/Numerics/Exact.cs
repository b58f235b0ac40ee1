using System.Numerics;

namespace PiHarness.Core.Tests.Numerics;

/// <summary>How far a result lies from the truth, by Taylor series in fixed point with 256 binary places.</summary>
internal static class Exact
{
    private const int Places = 256;
    private static readonly BigInteger One = BigInteger.One << Places;
    private static readonly BigInteger Ln2 =
        Enumerable.Range(1, Places).Aggregate(BigInteger.Zero, (sum, k) => sum + (One >> k) / k);
    private static readonly BigInteger Pi = Enumerable.Range(0, 5).Aggregate(3 * One, (guess, _) => guess + Series(guess).Sin);

    public static double UlpsOfExp(double x, double result)
    {
        var (mantissa, twos) = Exp(Fixed(x));
        return Math.Abs(Real(Fixed(Math.ScaleB(result, -twos)) - mantissa)) / Math.ScaleB(Ulp(result), -twos);
    }

    /// <summary>If the result is off by e, then x exp(−result) is 1 − e, to within e².</summary>
    public static double UlpsOfLog(double x, double result)
    {
        var (mantissa, twos) = Exp(Fixed(-result));
        return Math.Abs(Real((Fixed(Math.ScaleB(x, twos)) * mantissa >> Places) - One)) / Ulp(result);
    }

    public static double UlpsOfSin(double x, double result) => Math.Abs(Real(Fixed(result) - SinCos(x).Sin)) / Ulp(result);

    public static double UlpsOfCos(double x, double result) => Math.Abs(Real(Fixed(result) - SinCos(x).Cos)) / Ulp(result);

    /// <summary>The angle that is left when the point has been turned back by the result.</summary>
    public static double UlpsOfAtan2(double y, double x, double result)
    {
        var (sin, cos) = SinCos(result);
        var (across, along) = (Fixed(y) * cos - Fixed(x) * sin, Fixed(x) * cos + Fixed(y) * sin);
        return Math.Abs(Math.Atan2((double)across, (double)along)) / Ulp(result);
    }

    public static double ErrorOfSigmoid(double x, double result) => Math.Abs(Real(Fixed(result) - Sigmoid(x)));

    public static double ErrorOfTanh(double x, double result) => Math.Abs(Real(Fixed(result) - (2 * Sigmoid(2 * x) - One)));

    private static BigInteger Sigmoid(double x)
    {
        var (mantissa, twos) = Exp(Fixed(-x));
        return (One << Places) / (One + (mantissa << twos));
    }

    private static (BigInteger Mantissa, int Twos) Exp(BigInteger x) => (Series(x % Ln2).Exp, (int)(x / Ln2));

    private static (BigInteger Sin, BigInteger Cos) SinCos(double x)
    {
        var (_, sin, cos) = Series(Fixed(x) % (2 * Pi));
        return (sin, cos);
    }

    private static (BigInteger Exp, BigInteger Sin, BigInteger Cos) Series(BigInteger x)
    {
        var sums = new BigInteger[4];
        for (var (power, term) = (0, One); !term.IsZero; term = (term * x >> Places) / ++power)
        {
            sums[power % 4] += term;
        }

        return (sums[0] + sums[1] + sums[2] + sums[3], sums[1] - sums[3], sums[0] - sums[2]);
    }

    /// <summary>At a power of two, the narrower of the two gaps.</summary>
    private static double Ulp(double x) => Math.Abs(x) - Math.BitDecrement(Math.Abs(x));

    private static BigInteger Fixed(double x) => new(Math.ScaleB(x, Places));

    private static double Real(BigInteger x) => Math.ScaleB((double)x, -Places);
}
