using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static System.Runtime.Intrinsics.Vector512;
using Doubles = System.Runtime.Intrinsics.Vector512<double>;

namespace PiHarness;

/// <summary>Sine, cosine and arctangent from plain arithmetic. The polynomials are Chebyshev fits over the reduced ranges.</summary>
internal static class Circular
{
    private const double Rounder = Exponential.Rounder;
    private const double HalfPi = Math.PI / 2;
    private const double HalfPiRest = 6.123233995736766e-17;
    private const double HalfPiLast = -1.4973849048591698e-33;

    [MethodImpl(AggressiveInlining)]
    public static Doubles Wrap(Doubles angle)
    {
        var turns = FusedMultiplyAdd(angle, Create(1 / Math.Tau), Create(Rounder)) - Create(Rounder);
        return FusedMultiplyAdd(turns, Create(-Math.Tau), angle);
    }

    [MethodImpl(AggressiveInlining)]
    public static void SinCos(Doubles x, out Doubles sin, out Doubles cos)
    {
        var rounded = FusedMultiplyAdd(x, Create(1 / HalfPi), Create(Rounder));
        var k = rounded - Create(Rounder);
        var r = FusedMultiplyAdd(k, Create(-HalfPi), x);
        r = FusedMultiplyAdd(k, Create(-HalfPiLast), FusedMultiplyAdd(k, Create(-HalfPiRest), r));
        r |= GreaterThan(AndNot(x, Create(-0.0)), Create(1e9));

        var z = r * r;
        var s = FusedMultiplyAdd(z, Create(1.5917848524808262e-10), Create(-2.5051127944014188e-08));
        var c = FusedMultiplyAdd(z, Create(-1.1382456778061306e-11), Create(2.0876143827993133e-09));
        s = FusedMultiplyAdd(z, s, Create(2.755731608381636e-06));
        c = FusedMultiplyAdd(z, c, Create(-2.7557317260008837e-07));
        s = FusedMultiplyAdd(z, s, Create(-0.00019841269836722418));
        c = FusedMultiplyAdd(z, c, Create(2.480158729874307e-05));
        s = FusedMultiplyAdd(z, s, Create(0.008333333333330925));
        c = FusedMultiplyAdd(z, c, Create(-0.0013888888888887382));
        s = FusedMultiplyAdd(z, s, Create(-0.16666666666666666));
        c = FusedMultiplyAdd(z, c, Create(0.041666666666666664));
        s = FusedMultiplyAdd(z * r, s, r);
        c = FusedMultiplyAdd(z, FusedMultiplyAdd(z, c, Create(-0.5)), Create(1.0));

        // An odd quadrant swaps the two; the second bit of k, and of k + 1, gives their signs.
        var quadrant = rounded.AsInt64();
        var even = Equals<long>(quadrant & Create(1L), Create(0L)).AsDouble();
        sin = ConditionalSelect(even, s, c) ^ (ShiftLeft(quadrant, 62).AsDouble() & Create(-0.0));
        cos = ConditionalSelect(even, c, s) ^ (ShiftLeft(quadrant + Create(1L), 62).AsDouble() & Create(-0.0));
    }

    public static Doubles Atan2(Doubles y, Doubles x)
    {
        var signBit = Create(-0.0);
        var across = AndNot(x, signBit);
        var up = AndNot(y, signBit);
        var steep = GreaterThan(up, across);
        var small = ConditionalSelect(steep, across, up);
        var large = ConditionalSelect(steep, up, across);

        // Above ½, atan(a/b) = π/4 + atan((a − b)/(a + b)), where a − b is exact. The scale keeps a + b finite.
        var diagonal = GreaterThan(small + small, large) | Equals<double>(small, Create(double.PositiveInfinity));
        var scale = ConditionalSelect(GreaterThan(large, Create(1.0)), Create(0.25), Create(1.0));
        var t = ConditionalSelect(diagonal, (small - large) * scale, small)
            / ConditionalSelect(diagonal, small * scale + large * scale, large);
        t = AndNot(t, Equals<double>(small, large));

        // Mirror into the right octant: the angle is a whole number of eighths of a turn, plus or minus atan t.
        var eighths = diagonal & Create(1.0);
        eighths = ConditionalSelect(steep, Create(2.0) - eighths, eighths);
        var behind = LessThan(x.AsInt64(), Create(0L)).AsDouble();
        eighths = ConditionalSelect(behind, Create(4.0) - eighths, eighths);
        t ^= (steep ^ behind) & signBit;

        var rest = FusedMultiplyAdd(t * t * t, AtanTail(t * t), eighths * Create(HalfPiRest / 2));
        var angle = FusedMultiplyAdd(eighths, Create(HalfPi / 2), t + rest);
        return angle ^ (y & signBit);
    }

    /// <summary>(atan t − t) / t³ for z = t² up to ¼.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Doubles AtanTail(Doubles z)
    {
        var w = z * z;
        var even = FusedMultiplyAdd(w, Create(-0.009215792047089858), Create(-0.03806653672057366));
        var odd = FusedMultiplyAdd(w, Create(0.025006503566489507), Create(0.04628024868570153));
        even = FusedMultiplyAdd(w, even, Create(-0.05240099507994713));
        odd = FusedMultiplyAdd(w, odd, Create(0.05879578429582425));
        even = FusedMultiplyAdd(w, even, Create(-0.06666435677235948));
        odd = FusedMultiplyAdd(w, odd, Create(0.07692294712540285));
        even = FusedMultiplyAdd(w, even, Create(-0.09090908620322523));
        odd = FusedMultiplyAdd(w, odd, Create(0.11111111100917376));
        even = FusedMultiplyAdd(w, even, Create(-0.14285714285599188));
        odd = FusedMultiplyAdd(w, odd, Create(0.19999999999999488));
        return FusedMultiplyAdd(z, FusedMultiplyAdd(z, even, odd), Create(-0.3333333333333333));
    }
}
