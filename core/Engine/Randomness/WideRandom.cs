using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace PiHarness.Engine.Randomness;

/// <summary>Eight streams at once. Each lane's counter is kept, as bits, in a vector of doubles.</summary>
internal static class WideRandom
{
    public static double Counter(StreamKey key) => BitConverter.UInt64BitsToDouble(key.Value);

    /// <summary>From −1 up to 1.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Lanes Uniform(ref Lanes counter) => Maths.MultiplyAdd(OneToTwo(Next(ref counter) >>> 12), 2, -3);

    /// <summary>Box and Muller's method on the two halves of one draw, which reaches 6.6 deviations.</summary>
    public static Lanes Gaussian(ref Lanes counter)
    {
        var bits = Next(ref counter);
        var radius = Maths.Sqrt(-2 * Maths.Log(2 - OneToTwo(bits >>> 32 << 20)));
        return radius * Maths.Cos(Maths.TwoPi * OneToTwo(bits << 32 >>> 12));
    }

    [MethodImpl(AggressiveInlining)]
    private static Lanes OneToTwo(Vector512<ulong> fraction) => new(fraction.AsDouble() | Vector512.Create(1.0));

    /// <summary><see cref="StreamKey.Mix"/> in each lane.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Vector512<ulong> Next(ref Lanes counter)
    {
        var z = counter.Raw.AsUInt64() + Vector512.Create(StreamKey.Gamma);
        counter = new(z.AsDouble());
        z = (z ^ (z >>> 30)) * Vector512.Create(StreamKey.FirstMixer);
        z = (z ^ (z >>> 27)) * Vector512.Create(StreamKey.SecondMixer);
        return z ^ (z >>> 31);
    }
}
