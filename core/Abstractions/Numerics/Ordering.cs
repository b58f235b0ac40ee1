using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static System.Runtime.Intrinsics.Vector512;
using Doubles = System.Runtime.Intrinsics.Vector512<double>;

namespace PiHarness;

/// <summary>Min and max as a comparison and a choice, which is what x86's one instruction does, for NaN and ±0 too.</summary>
internal static class Ordering
{
    [MethodImpl(AggressiveInlining)]
    public static Doubles Min(Doubles a, Doubles b) => Avx512F.IsSupported ? Avx512F.Min(b, a) : ConditionalSelect(LessThan(b, a), b, a);

    [MethodImpl(AggressiveInlining)]
    public static Doubles Max(Doubles a, Doubles b) => Avx512F.IsSupported ? Avx512F.Max(b, a) : ConditionalSelect(LessThan(a, b), b, a);
}
