using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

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
    [MethodImpl(AggressiveInlining)]
    public static Lanes MultiplyAdd(Lanes a, Lanes b, Lanes c) => new(Vector512.FusedMultiplyAdd(a.Raw, b.Raw, c.Raw));

    /// <summary><c>mask ? ifTrue : ifFalse</c>, lane by lane.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Where(Mask mask, Lanes ifTrue, Lanes ifFalse) =>
        new(Vector512.ConditionalSelect(mask.Raw, ifTrue.Raw, ifFalse.Raw));

    /// <summary>The smaller; <paramref name="a"/> if either is NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Min(Lanes a, Lanes b) => new(Ordering.Min(a.Raw, b.Raw));

    /// <summary>The larger; <paramref name="a"/> if either is NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Max(Lanes a, Lanes b) => new(Ordering.Max(a.Raw, b.Raw));

    /// <summary>NaN stays NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Clamp(Lanes x, Lanes low, Lanes high) => Min(Max(x, low), high);

    [MethodImpl(AggressiveInlining)]
    public static Lanes Abs(Lanes x) => new(Vector512.AndNot(x.Raw, Vector512.Create(-0.0)));

    /// <summary>−1, 0 or 1. NaN stays NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Sign(Lanes x) => Where(x > 0, 1, Where(x < 0, -1, x));

    [MethodImpl(AggressiveInlining)]
    public static Lanes Floor(Lanes x) => new(Vector512.Floor(x.Raw));

    [MethodImpl(AggressiveInlining)]
    public static Lanes Sqrt(Lanes x) => new(Vector512.Sqrt(x.Raw));

    /// <summary>The length of (x, y). The squares may overflow.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Length(Lanes x, Lanes y) => new(Vector512.Sqrt(Vector512.FusedMultiplyAdd(x.Raw, x.Raw, y.Raw * y.Raw)));

    /// <summary>The same direction, within ±π.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Wrap(Lanes angle) => new(Circular.Wrap(angle.Raw));

    /// <summary>Infinity above 709.78, zero below −745.14, and NaN for NaN.</summary>
    public static Lanes Exp(Lanes x) => new(Exponential.Exp(x.Raw));

    /// <summary>−Infinity for zero, infinity for infinity, and NaN for a negative number or NaN.</summary>
    public static Lanes Log(Lanes x) => new(Exponential.Log(x.Raw));

    /// <summary><c>1 / (1 + exp(−x))</c>, with x kept within ±690, to 4e-16 absolute and 1e-13 relative. NaN stays NaN.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Sigmoid(Lanes x) => Vector512.IsHardwareAccelerated ? new(Exponential.Sigmoid(x.Raw)) : SplitSigmoid(x);

    /// <summary>Within 1e-15 of the true value.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Tanh(Lanes x) => MultiplyAdd(2, Sigmoid(x + x), -1);

    /// <summary>Both for the price of one. NaN beyond ±1e9, where an angle has lost its meaning.</summary>
    [MethodImpl(AggressiveInlining)]
    public static (Lanes Sin, Lanes Cos) SinCos(Lanes angle)
    {
        Circular.SinCos(angle.Raw, out var sin, out var cos);
        return (new(sin), new(cos));
    }

    public static Lanes Sin(Lanes angle) => SinCos(angle).Sin;

    public static Lanes Cos(Lanes angle) => SinCos(angle).Cos;

    /// <summary>The direction of (x, y), within ±π. Zeros, infinities and NaN are treated as IEEE 754 says.</summary>
    public static Lanes Atan2(Lanes y, Lanes x) => new(Circular.Atan2(y.Raw, x.Raw));

    public static double Exp(double x) => Exp((Lanes)x)[0];

    public static double Log(double x) => Log((Lanes)x)[0];

    public static double Sin(double angle) => Sin((Lanes)angle)[0];

    public static double Cos(double angle) => Cos((Lanes)angle)[0];

    public static double Atan2(double y, double x) => Atan2((Lanes)y, (Lanes)x)[0];

    public static double Wrap(double angle) => Wrap((Lanes)angle)[0];

    public static double Sqrt(double x) => Math.Sqrt(x);

    public static double Abs(double x) => Math.Abs(x);

    public static double Length(double x, double y) => Math.Sqrt(Math.FusedMultiplyAdd(x, x, y * y));

    /// <summary>On narrower vectors it is too long for a short caller: the JIT would give up halfway, and call each operator.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static Lanes SplitSigmoid(Lanes x) => new(Exponential.Sigmoid(x.Raw));
}
