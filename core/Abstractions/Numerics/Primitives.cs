using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace PiHarness;

/// <summary>Names for the operations that have no operator.</summary>
internal abstract class Primitives<T>
    where T : struct, IArithmetic<T>
{
    /// <summary>Adding 1.5 × 2^52 rounds to a whole number, and leaves that number in the low bits.</summary>
    protected const double Rounder = 6755399441055744.0;

    protected const double SignBit = -0.0;

    [MethodImpl(AggressiveInlining)]
    protected static T Fma(T a, T b, T c) => T.Apply(Operation.MultiplyAdd, a, b, c);

    [MethodImpl(AggressiveInlining)]
    protected static T Less(T a, T b) => T.Apply(Operation.Less, a, b);

    [MethodImpl(AggressiveInlining)]
    protected static T Equal(T a, T b) => T.Apply(Operation.Equal, a, b);

    [MethodImpl(AggressiveInlining)]
    protected static T Select(T truth, T ifTrue, T ifFalse) => T.Apply(Operation.Select, truth, ifTrue, ifFalse);

    [MethodImpl(AggressiveInlining)]
    protected static T AndNot(T a, T b) => T.Apply(Operation.AndNot, a, b);

    [MethodImpl(AggressiveInlining)]
    protected static T Limit(T x, double bound) => T.Apply(Operation.Min, T.Apply(Operation.Max, x, -bound), bound);

    [MethodImpl(AggressiveInlining)]
    protected static T Bits(ulong bits) => BitConverter.UInt64BitsToDouble(bits);

    [MethodImpl(AggressiveInlining)]
    protected static T AddBits(T a, T b) => T.Apply(Operation.AddBits, a, b);

    [MethodImpl(AggressiveInlining)]
    protected static T SubtractBits(T a, T b) => T.Apply(Operation.SubtractBits, a, b);

    [MethodImpl(AggressiveInlining)]
    protected static T MultiplyBits(T a, T b) => T.Apply(Operation.MultiplyBits, a, b);
}
