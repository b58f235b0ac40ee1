using System.Runtime.CompilerServices;

namespace PiHarness;

/// <summary>Exp and log from plain arithmetic. The polynomials are Chebyshev fits over the reduced ranges.</summary>
internal abstract class Exponential<T> : Primitives<T>
    where T : struct, IArithmetic<T>
{
    private const double Log2E = 1.4426950408889634;
    private const double Ln2 = 0.6931471805599453;
    private const double Ln2Rest = 2.3190468138462996e-17;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Exp(T x)
    {
        x = Limit(x, 750);
        var k = Fma(x, Log2E, Rounder) - Rounder;

        // 2^k goes in as two factors, so that the product overflows and underflows as it should.
        var half = Fma(k, 0.5, Rounder);
        var rest = k - (half - Rounder) + Rounder;
        return Reduced(x, k) * (AddBits(half, Bits(1023)) << 52) * (AddBits(rest, Bits(1023)) << 52);
    }

    /// <summary>
    /// With exp(r) as the Padé fraction (even + r odd) / (even − r odd), the sigmoid's own division does double duty.
    /// A network spends more time here than anywhere else.
    /// </summary>
    public static T Sigmoid(T x)
    {
        x = Limit(x, 690);
        var biased = Fma(x, -Log2E, Rounder + 1023);
        var r = Fma(biased - (Rounder + 1023), Ln2, x);
        var z = r * r;
        var even = Fma(z, Fma(z, z + 840, 75600), 665280);
        var odd = r * Fma(z, Fma(z, 42, 10080), 332640);
        var above = even + odd;
        return above / Fma(even - odd, biased << 52, above);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Log(T x)
    {
        var subnormal = Less(x, 2.2250738585072014e-308);
        var result = LogOfNormal(Select(subnormal, x * 18014398509481984.0, x), subnormal & 54);
        result = Select(Less(0, x), result, double.NaN);
        result = Select(Equal(x, 0), double.NegativeInfinity, result);
        return Select(Equal(x, double.PositiveInfinity), x, result);
    }

    /// <summary>The logarithm of x / 2^<paramref name="shift"/>, for an x that is positive, finite and not subnormal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T LogOfNormal(T x, T shift)
    {
        const ulong HalfRootTwo = 0x3FE6A09E667F3BCD;

        // x = 2^e (1 + f), with 1 + f between √½ and √2.
        var biased = AddBits(x, Bits(0x3FF0000000000000 - HalfRootTwo)) >>> 52;
        var f = SubtractBits(x, SubtractBits(biased, Bits(1023)) << 52) - 1;
        var e = AddBits(biased, Rounder) - (Rounder + 1023) - shift;

        // log(1 + f) = 2 atanh(s) = f − s (f − z p), since 2 s = f − s f.
        var s = f / (f + 2);
        var z = s * s;
        var p = Fma(z, 0.14616576421644387, 0.15331711346672997);
        p = Fma(z, p, 0.18182889433757515);
        p = Fma(z, p, 0.22222211130560726);
        p = Fma(z, p, 0.28571428626001427);
        p = Fma(z, p, 0.3999999999989945);
        p = Fma(z, p, 0.666666666666667);
        return Fma(e, Ln2, f + Fma(s, Fma(z, p, f ^ SignBit), e * Ln2Rest));
    }

    /// <summary>exp(x − k ln 2), with the even and odd terms in two chains that run side by side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Reduced(T x, T k)
    {
        var r = Fma(k, -Ln2Rest, Fma(k, -Ln2, x));
        var z = r * r;
        var even = Fma(z, 2.7620201591031547e-07, 2.4801521057868204e-05);
        var odd = Fma(z, 2.5100472505694996e-08, 2.7557268276905696e-06);
        even = Fma(z, even, 0.0013888888917367081);
        odd = Fma(z, odd, 0.00019841269863171557);
        even = Fma(z, even, 0.041666666666623824);
        odd = Fma(z, odd, 0.008333333333330039);
        even = Fma(z, even, 0.5000000000000001);
        odd = Fma(z, odd, 0.16666666666666669);
        return Fma(z, Fma(r, odd, even), r) + 1;
    }
}
