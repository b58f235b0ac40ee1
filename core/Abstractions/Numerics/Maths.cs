using System.Runtime.CompilerServices;

namespace PiHarness;

/// <summary>
/// Functions that give the same bits on every processor, which <see cref="Math"/> does not. Use them in any code
/// that reaches a result: <c>using static PiHarness.Maths;</c>. Exp, Log, Sin, Cos and Atan2 are within 2 ulp.
/// </summary>
public static class Maths
{
    /// <summary>Changes when any function here, or any random stream, changes a bit of its output.</summary>
    public const int NumericsVersion = 1;

    public const double Pi = Math.PI;
    public const double TwoPi = 2 * Math.PI;

    /// <summary>One degree, in radians.</summary>
    public const double Degree = Math.PI / 180;

    /// <summary><c>a * b + c</c>, rounded once.</summary>
    public static Lanes MultiplyAdd(Lanes a, Lanes b, Lanes c) => Lanes.Apply(Operation.MultiplyAdd, a, b, c);

    /// <summary><c>mask ? ifTrue : ifFalse</c>, lane by lane.</summary>
    public static Lanes Where(Mask mask, Lanes ifTrue, Lanes ifFalse) =>
        Lanes.Apply(Operation.Select, mask.Bits, ifTrue, ifFalse);

    /// <summary>The smaller; <paramref name="a"/> if either is NaN.</summary>
    public static Lanes Min(Lanes a, Lanes b) => Lanes.Apply(Operation.Min, a, b);

    /// <summary>The larger; <paramref name="a"/> if either is NaN.</summary>
    public static Lanes Max(Lanes a, Lanes b) => Lanes.Apply(Operation.Max, a, b);

    /// <summary>NaN stays NaN.</summary>
    public static Lanes Clamp(Lanes x, Lanes low, Lanes high) => Min(Max(x, low), high);

    public static Lanes Abs(Lanes x) => Lanes.Apply(Operation.AndNot, x, -0.0);

    /// <summary>−1, 0 or 1. NaN stays NaN.</summary>
    public static Lanes Sign(Lanes x) => Where(x > 0, 1, Where(x < 0, -1, x));

    public static Lanes Floor(Lanes x) => Lanes.Apply(Operation.Floor, x);

    public static Lanes Sqrt(Lanes x) => Lanes.Apply(Operation.Sqrt, x);

    /// <summary>The length of (x, y). The squares may overflow.</summary>
    public static Lanes Length(Lanes x, Lanes y) => Sqrt(MultiplyAdd(x, x, y * y));

    /// <summary>The same direction, within ±π.</summary>
    public static Lanes Wrap(Lanes angle) => Circular<Lanes>.Wrap(angle);

    /// <summary>Infinity above 709.78, zero below −745.14, and NaN for NaN.</summary>
    public static Lanes Exp(Lanes x) => Exponential<Lanes>.Exp(x);

    /// <summary>−Infinity for zero, infinity for infinity, and NaN for a negative number or NaN.</summary>
    public static Lanes Log(Lanes x) => Exponential<Lanes>.Log(x);

    /// <summary>
    /// By way of Exp and Log, so to about 3e-16 × (1 + |y log x|) relative. NaN for a negative base, unless y is whole.
    /// </summary>
    public static Lanes Pow(Lanes x, Lanes y)
    {
        var size = Where(y.Is(0) | Abs(x).Is(1), 1, Exp(y * Log(Abs(x))));
        var ofNegative = Where(Floor(y).Is(y), Where(Floor(0.5 * y).Is(0.5 * y), size, -size), double.NaN);
        return Where(x < 0, ofNegative, size);
    }

    /// <summary>By multiplying, which is faster and nearer for a small whole power, such as the m³ of a gate.</summary>
    public static Lanes Pow(Lanes x, int power)
    {
        Lanes? product = null;
        for (var rest = Math.Abs((long)power); rest > 0; rest >>= 1, x *= x)
        {
            product = (rest & 1) == 0 ? product : product * x ?? x;
        }

        return power < 0 ? 1 / product!.Value : product ?? 1;
    }

    /// <summary><c>1 / (1 + exp(−x))</c>, with x kept within ±690, to 4e-16 absolute and 1e-13 relative. NaN stays NaN.</summary>
    public static Lanes Sigmoid(Lanes x) => Exponential<Lanes>.Sigmoid(x);

    /// <summary>Within 1e-15 of the true value.</summary>
    public static Lanes Tanh(Lanes x) => MultiplyAdd(2, Sigmoid(x + x), -1);

    /// <summary>Both for the price of one. NaN beyond ±1e9, where an angle has lost its meaning.</summary>
    public static (Lanes Sin, Lanes Cos) SinCos(Lanes angle) => Circular<Lanes>.SinCos(angle);

    public static Lanes Sin(Lanes angle) => SinCos(angle).Sin;

    public static Lanes Cos(Lanes angle) => SinCos(angle).Cos;

    /// <summary>The direction of (x, y), within ±π. Zeros, infinities and NaN are treated as IEEE 754 says.</summary>
    public static Lanes Atan2(Lanes y, Lanes x) => Circular<Lanes>.Atan2(y, x);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Exp(double x) => Exponential<OneLane>.Exp(x).Value;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Log(double x) => Exponential<OneLane>.Log(x).Value;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (double Sin, double Cos) SinCos(double angle)
    {
        var (sin, cos) = Circular<OneLane>.SinCos(angle);
        return (sin.Value, cos.Value);
    }

    public static double Pow(double x, double y) => Pow((Lanes)x, (Lanes)y)[0];

    public static double Sin(double angle) => SinCos(angle).Sin;

    public static double Cos(double angle) => SinCos(angle).Cos;

    public static double Atan2(double y, double x) => Circular<OneLane>.Atan2(y, x).Value;

    public static double Wrap(double angle) => Circular<OneLane>.Wrap(angle).Value;

    public static double Sqrt(double x) => Math.Sqrt(x);

    public static double Abs(double x) => Math.Abs(x);

    public static double Length(double x, double y) => Math.Sqrt(Math.FusedMultiplyAdd(x, x, y * y));
}
