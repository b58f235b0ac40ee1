using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace PiHarness;

/// <summary>
/// Eight doubles, one for each of eight agents. Write an equation as for one agent, and it runs for all eight.
/// Every operation is exactly rounded, so the bits are the same on every processor.
/// </summary>
public readonly struct Lanes
{
    public const int Count = 8;

    internal readonly Vector512<double> Raw;

    [MethodImpl(AggressiveInlining)]
    internal Lanes(Vector512<double> raw) => Raw = raw;

    public double this[int lane] => Raw.GetElement(lane);

    /// <summary>Takes the first eight values.</summary>
    public static Lanes From(ReadOnlySpan<double> values) => new(Vector512.Create(values));

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes(double value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator +(Lanes a, Lanes b) => new(a.Raw + b.Raw);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator -(Lanes a, Lanes b) => new(a.Raw - b.Raw);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator *(Lanes a, Lanes b) => new(a.Raw * b.Raw);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator /(Lanes a, Lanes b) => new(a.Raw / b.Raw);

    [MethodImpl(AggressiveInlining)]
    public static Lanes operator -(Lanes a) => new(a.Raw ^ Vector512.Create(-0.0));

    [MethodImpl(AggressiveInlining)]
    public static Mask operator <(Lanes a, Lanes b) => new(Vector512.LessThan(a.Raw, b.Raw));

    [MethodImpl(AggressiveInlining)]
    public static Mask operator >(Lanes a, Lanes b) => new(Vector512.GreaterThan(a.Raw, b.Raw));

    [MethodImpl(AggressiveInlining)]
    public static Mask operator <=(Lanes a, Lanes b) => new(Vector512.LessThanOrEqual(a.Raw, b.Raw));

    [MethodImpl(AggressiveInlining)]
    public static Mask operator >=(Lanes a, Lanes b) => new(Vector512.GreaterThanOrEqual(a.Raw, b.Raw));

    [MethodImpl(AggressiveInlining)]
    public Mask Is(Lanes other) => new(Vector512.Equals(Raw, other.Raw));

    public override string ToString()
    {
        var raw = Raw;
        return string.Join(' ', Enumerable.Range(0, Count).Select(i => raw[i].ToString(CultureInfo.InvariantCulture)));
    }
}
