using System.Globalization;
using System.Runtime.Intrinsics;

namespace PiHarness;

/// <summary>
/// Eight doubles, one for each of eight agents. Write an equation as for one agent: the engine records it, and compiles
/// it for the processor's vectors. Every operation is exactly rounded, so the bits are the same on every processor.
/// </summary>
public readonly struct Lanes : IArithmetic<Lanes>
{
    public const int Count = 8;

    internal readonly Vector512<double> Raw;

    internal Lanes(Vector512<double> raw) => Raw = raw;

    /// <summary>For tests. A step that is being recorded has no numbers yet, and may not look.</summary>
    public double this[int lane]
    {
        get
        {
            Tape.Open?.RefuseStandIn(this);
            return Raw.GetElement(lane);
        }
    }

    /// <summary>Takes the first eight values.</summary>
    public static Lanes From(ReadOnlySpan<double> values) => new(Vector512.Create(values));

    public static implicit operator Lanes(double value) => new(Vector512.Create(value));

    public static Lanes operator +(Lanes a, Lanes b) => Apply(Operation.Add, a, b);

    public static Lanes operator -(Lanes a, Lanes b) => Apply(Operation.Subtract, a, b);

    public static Lanes operator *(Lanes a, Lanes b) => Apply(Operation.Multiply, a, b);

    public static Lanes operator /(Lanes a, Lanes b) => Apply(Operation.Divide, a, b);

    public static Lanes operator -(Lanes a) => Apply(Operation.Xor, a, -0.0);

    public static Mask operator <(Lanes a, Lanes b) => new(Apply(Operation.Less, a, b));

    public static Mask operator >(Lanes a, Lanes b) => b < a;

    public static Mask operator <=(Lanes a, Lanes b) => new(Apply(Operation.LessOrEqual, a, b));

    public static Mask operator >=(Lanes a, Lanes b) => b <= a;

    public Mask Is(Lanes other) => new(Apply(Operation.Equal, this, other));

    public override string ToString()
    {
        var raw = Raw;
        return string.Join(' ', Enumerable.Range(0, Count).Select(i => raw[i].ToString(CultureInfo.InvariantCulture)));
    }

    static Lanes IArithmetic<Lanes>.Apply(Operation operation, Lanes a, Lanes b, Lanes c) => Apply(operation, a, b, c);

    internal static Lanes Apply(Operation operation, in Lanes a, in Lanes b = default, in Lanes c = default) =>
        Tape.Open is { } tape ? tape.Record(operation, a, b, c) : new(Compute(operation, a.Raw, b.Raw, c.Raw));

    private static Vector512<double> Compute(
        Operation operation, in Vector512<double> a, in Vector512<double> b, in Vector512<double> c) => operation switch
        {
            Operation.Add => a + b,
            Operation.Subtract => a - b,
            Operation.Multiply => a * b,
            Operation.Divide => a / b,
            Operation.MultiplyAdd => Vector512.FusedMultiplyAdd(a, b, c),
            Operation.Min => Vector512.ConditionalSelect(Vector512.LessThan(b, a), b, a),
            Operation.Max => Vector512.ConditionalSelect(Vector512.LessThan(a, b), b, a),
            Operation.ShiftLeft => a << (int)b[0],
            _ => LaneByLane(operation, a, b, c),
        };

    /// <summary>Steps are compiled, so only what a cell's start needs is worth writing for vectors as well.</summary>
    private static Vector512<double> LaneByLane(
        Operation operation, in Vector512<double> a, in Vector512<double> b, in Vector512<double> c)
    {
        Span<double> results = stackalloc double[Count];
        for (var lane = 0; lane < Count; lane++)
        {
            results[lane] = OneLane.Apply(operation, a[lane], b[lane], c[lane]);
        }

        return Vector512.Create<double>(results);
    }
}
