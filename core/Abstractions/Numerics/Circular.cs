using System.Runtime.CompilerServices;

namespace PiHarness;

/// <summary>
/// Sine, cosine and arctangent from plain arithmetic. The polynomials are Chebyshev fits over the reduced ranges.
/// </summary>
internal abstract class Circular<T> : Primitives<T>
    where T : struct, IArithmetic<T>
{
    private const double HalfPi = Math.PI / 2;
    private const double HalfPiRest = 6.123233995736766e-17;
    private const double HalfPiLast = -1.4973849048591698e-33;

    public static T Wrap(T angle) => Fma(Fma(angle, 1 / Math.Tau, Rounder) - Rounder, -Math.Tau, angle);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T Sin, T Cos) SinCos(T x) => SinCos(x, Less(1e9, AndNot(x, SignBit)));

    /// <param name="isTooLarge">Makes both NaN.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (T Sin, T Cos) SinCos(T x, T isTooLarge)
    {
        var quadrant = Fma(x, 1 / HalfPi, Rounder);
        var k = quadrant - Rounder;
        var r = Fma(k, -HalfPiRest, Fma(k, -HalfPi, x)) | isTooLarge;

        // By Estrin's scheme, since a whole step waits for this. The last part of π/2 matters only to the leading term.
        var z = r * r;
        var w = z * z;
        var s = Fma(
            w,
            Fma(z, 1.5917848524808262e-10, -2.5051127944014188e-08),
            Fma(z, 2.755731608381636e-06, -0.00019841269836722418));
        var c = Fma(
            w,
            Fma(z, -1.1382456778061306e-11, 2.0876143827993133e-09),
            Fma(z, -2.7557317260008837e-07, 2.480158729874307e-05));
        s = Fma(w, s, Fma(z, 0.008333333333330925, -0.16666666666666666));
        c = Fma(w, c, Fma(z, -0.0013888888888887382, 0.041666666666666664));
        s = Fma(z * r, s, Fma(k, -HalfPiLast, r));
        c = Fma(w, c, Fma(z, -0.5, 1));

        // An odd quadrant swaps the two; the second bit of k, and of k + 1, gives their signs.
        var odd = SubtractBits(0, quadrant & Bits(1));
        var sin = Select(odd, c, s) ^ ((quadrant << 62) & SignBit);
        var cos = Select(odd, s, c) ^ ((AddBits(quadrant, Bits(1)) << 62) & SignBit);
        return (sin, cos);
    }

    public static T Atan2(T y, T x)
    {
        var (across, up) = (AndNot(x, SignBit), AndNot(y, SignBit));
        var steep = Less(across, up);
        var (small, large) = (Select(steep, across, up), Select(steep, up, across));

        // Above ½, atan(a/b) = π/4 + atan((a − b)/(a + b)), where a − b is exact. The scale keeps a + b finite.
        var diagonal = Less(large, small + small) | Equal(small, double.PositiveInfinity);
        var scale = Select(Less(1, large), 0.25, 1);
        var t = Select(diagonal, (small - large) * scale, small) / Select(diagonal, small * scale + large * scale, large);
        t = AndNot(t, Equal(small, large));

        // Mirror into the right octant: the angle is a whole number of eighths of a turn, plus or minus atan t.
        var behind = SubtractBits(0, x >>> 63);
        var eighths = diagonal & 1;
        eighths = Select(steep, 2 - eighths, eighths);
        eighths = Select(behind, 4 - eighths, eighths);
        t ^= (steep ^ behind) & SignBit;

        var rest = Fma(t * t * t, AtanTail(t * t), eighths * (HalfPiRest / 2));
        return Fma(eighths, HalfPi / 2, t + rest) ^ (y & SignBit);
    }

    /// <summary>(atan t − t) / t³ for z = t² up to ¼.</summary>
    private static T AtanTail(T z)
    {
        var w = z * z;
        var even = Fma(w, -0.009215792047089858, -0.03806653672057366);
        var odd = Fma(w, 0.025006503566489507, 0.04628024868570153);
        even = Fma(w, even, -0.05240099507994713);
        odd = Fma(w, odd, 0.05879578429582425);
        even = Fma(w, even, -0.06666435677235948);
        odd = Fma(w, odd, 0.07692294712540285);
        even = Fma(w, even, -0.09090908620322523);
        odd = Fma(w, odd, 0.11111111100917376);
        even = Fma(w, even, -0.14285714285599188);
        odd = Fma(w, odd, 0.19999999999999488);
        return Fma(z, Fma(z, even, odd), -0.3333333333333333);
    }
}
