using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace PiHarness;

/// <summary>Lets each function be written once, for one double and for eight, so that the two cannot differ.</summary>
internal interface IArithmetic<T>
    where T : struct, IArithmetic<T>
{
    static abstract implicit operator T(double value);

    static abstract T Apply(Operation operation, T a, T b = default, T c = default);

    [MethodImpl(AggressiveInlining)]
    static virtual T operator +(T a, T b) => T.Apply(Operation.Add, a, b);

    [MethodImpl(AggressiveInlining)]
    static virtual T operator -(T a, T b) => T.Apply(Operation.Subtract, a, b);

    [MethodImpl(AggressiveInlining)]
    static virtual T operator *(T a, T b) => T.Apply(Operation.Multiply, a, b);

    [MethodImpl(AggressiveInlining)]
    static virtual T operator /(T a, T b) => T.Apply(Operation.Divide, a, b);

    [MethodImpl(AggressiveInlining)]
    static virtual T operator &(T a, T b) => T.Apply(Operation.And, a, b);

    [MethodImpl(AggressiveInlining)]
    static virtual T operator |(T a, T b) => T.Apply(Operation.Or, a, b);

    [MethodImpl(AggressiveInlining)]
    static virtual T operator ^(T a, T b) => T.Apply(Operation.Xor, a, b);

    [MethodImpl(AggressiveInlining)]
    static virtual T operator <<(T a, int count) => T.Apply(Operation.ShiftLeft, a, count);

    [MethodImpl(AggressiveInlining)]
    static virtual T operator >>>(T a, int count) => T.Apply(Operation.ShiftRight, a, count);
}
