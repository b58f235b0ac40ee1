using System.Runtime.CompilerServices;
using static System.BitConverter;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace PiHarness;

/// <summary>What each operation means, for one double.</summary>
internal readonly record struct OneLane(double Value) : IArithmetic<OneLane>
{
    [MethodImpl(AggressiveInlining)]
    public static implicit operator OneLane(double value) => new(value);

    [MethodImpl(AggressiveInlining)]
    public static OneLane Apply(Operation operation, OneLane a, OneLane b, OneLane c) =>
        new(Apply(operation, a.Value, b.Value, c.Value));

    [MethodImpl(AggressiveInlining)]
    public static double Apply(Operation operation, double a, double b, double c) => operation switch
    {
        Operation.Add => a + b,
        Operation.Subtract => a - b,
        Operation.Multiply => a * b,
        Operation.Divide => a / b,
        Operation.MultiplyAdd => Math.FusedMultiplyAdd(a, b, c),
        Operation.Sqrt => Math.Sqrt(a),
        Operation.Floor => Math.Floor(a),
        Operation.Min => b < a ? b : a,
        Operation.Max => a < b ? b : a,
        Operation.Less => Truth(a < b),
        Operation.LessOrEqual => Truth(a <= b),
        Operation.Equal => Truth(a == b),
        Operation.Select => DoubleToInt64Bits(a) < 0 ? b : c,
        _ => UInt64BitsToDouble(OnBits(operation, DoubleToUInt64Bits(a), DoubleToUInt64Bits(b), b)),
    };

    [MethodImpl(AggressiveInlining)]
    private static ulong OnBits(Operation operation, ulong a, ulong b, double count) => operation switch
    {
        Operation.And => a & b,
        Operation.AndNot => a & ~b,
        Operation.Or => a | b,
        Operation.Xor => a ^ b,
        Operation.AddBits => a + b,
        Operation.SubtractBits => a - b,
        Operation.MultiplyBits => a * b,
        Operation.ShiftLeft => a << (int)count,
        _ => a >> (int)count,
    };

    [MethodImpl(AggressiveInlining)]
    private static double Truth(bool holds) => Int64BitsToDouble(holds ? -1 : 0);
}
