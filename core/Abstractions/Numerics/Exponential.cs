using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static System.Runtime.Intrinsics.Vector512;
using Doubles = System.Runtime.Intrinsics.Vector512<double>;

namespace PiHarness;

/// <summary>Exp and log from plain arithmetic. The polynomials are Chebyshev fits over the reduced ranges.</summary>
internal static class Exponential
{
    /// <summary>Adding 1.5 × 2^52 rounds to a whole number, and leaves that number in the low bits.</summary>
    internal const double Rounder = 6755399441055744.0;

    private const double Log2E = 1.4426950408889634;
    private const double Ln2 = 0.6931471805599453;
    private const double Ln2Rest = 2.3190468138462996e-17;

    public static Doubles Exp(Doubles x)
    {
        x = Limit(x, 750);
        var rounded = FusedMultiplyAdd(x, Create(Log2E), Create(Rounder));
        var k = rounded - Create(Rounder);

        // 2^k goes in as two factors, so that the product overflows and underflows as it should.
        var half = FusedMultiplyAdd(k, Create(0.5), Create(Rounder));
        var rest = k - (half - Create(Rounder)) + Create(Rounder);
        return Reduced(x, k) * PowerOfTwo(half) * PowerOfTwo(rest);
    }

    /// <summary>
    /// With exp(r) as the Padé fraction (even + r odd) / (even − r odd), the sigmoid's own division does double duty.
    /// A network spends more time here than anywhere else.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static Doubles Sigmoid(Doubles x)
    {
        x = Limit(x, 690);
        var biased = FusedMultiplyAdd(x, Create(-Log2E), Create(Rounder + 1023));
        var r = FusedMultiplyAdd(biased - Create(Rounder + 1023), Create(Ln2), x);
        var z = r * r;
        var even = FusedMultiplyAdd(z, FusedMultiplyAdd(z, z + Create(840.0), Create(75600.0)), Create(665280.0));
        var odd = r * FusedMultiplyAdd(z, FusedMultiplyAdd(z, Create(42.0), Create(10080.0)), Create(332640.0));
        var above = even + odd;
        return above / FusedMultiplyAdd(even - odd, ShiftLeft(biased.AsInt64(), 52).AsDouble(), above);
    }

    public static Doubles Log(Doubles x)
    {
        const long HalfRootTwo = 0x3FE6A09E667F3BCD;
        var subnormal = LessThan(x, Create(2.2250738585072014e-308));
        var bits = ConditionalSelect(subnormal, x * Create(18014398509481984.0), x).AsInt64();

        // x = 2^e (1 + f), with 1 + f between √½ and √2.
        var biased = ShiftRightLogical(bits + Create(0x3FF0000000000000 - HalfRootTwo), 52);
        var f = (bits - ShiftLeft(biased - Create(1023L), 52)).AsDouble() - Create(1.0);
        var e = (biased + Create(Rounder).AsInt64()).AsDouble() - Create(Rounder + 1023) - (subnormal & Create(54.0));

        // log(1 + f) = 2 atanh(s) = f − s (f − z p), since 2 s = f − s f.
        var s = f / (f + Create(2.0));
        var z = s * s;
        var p = FusedMultiplyAdd(z, Create(0.14616576421644387), Create(0.15331711346672997));
        p = FusedMultiplyAdd(z, p, Create(0.18182889433757515));
        p = FusedMultiplyAdd(z, p, Create(0.22222211130560726));
        p = FusedMultiplyAdd(z, p, Create(0.28571428626001427));
        p = FusedMultiplyAdd(z, p, Create(0.3999999999989945));
        p = FusedMultiplyAdd(z, p, Create(0.666666666666667));
        var small = FusedMultiplyAdd(s, FusedMultiplyAdd(z, p, -f), e * Create(Ln2Rest));
        var result = FusedMultiplyAdd(e, Create(Ln2), f + small);

        result = ConditionalSelect(GreaterThan(x, Doubles.Zero), result, Create(double.NaN));
        result = ConditionalSelect(Equals<double>(x, Doubles.Zero), Create(double.NegativeInfinity), result);
        return ConditionalSelect(Equals<double>(x, Create(double.PositiveInfinity)), x, result);
    }

    /// <summary>exp(x − k ln 2), with the even and odd terms in two chains that run side by side.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Doubles Reduced(Doubles x, Doubles k)
    {
        var r = FusedMultiplyAdd(k, Create(-Ln2Rest), FusedMultiplyAdd(k, Create(-Ln2), x));
        var z = r * r;
        var even = FusedMultiplyAdd(z, Create(2.7620201591031547e-07), Create(2.4801521057868204e-05));
        var odd = FusedMultiplyAdd(z, Create(2.5100472505694996e-08), Create(2.7557268276905696e-06));
        even = FusedMultiplyAdd(z, even, Create(0.0013888888917367081));
        odd = FusedMultiplyAdd(z, odd, Create(0.00019841269863171557));
        even = FusedMultiplyAdd(z, even, Create(0.041666666666623824));
        odd = FusedMultiplyAdd(z, odd, Create(0.008333333333330039));
        even = FusedMultiplyAdd(z, even, Create(0.5000000000000001));
        odd = FusedMultiplyAdd(z, odd, Create(0.16666666666666669));
        return FusedMultiplyAdd(z, FusedMultiplyAdd(r, odd, even), r) + Create(1.0);
    }

    [MethodImpl(AggressiveInlining)]
    private static Doubles PowerOfTwo(Doubles rounded) => ShiftLeft(rounded.AsInt64() + Create(1023L), 52).AsDouble();

    [MethodImpl(AggressiveInlining)]
    private static Doubles Limit(Doubles x, double bound) => Ordering.Min(Ordering.Max(x, Create(-bound)), Create(bound));
}
