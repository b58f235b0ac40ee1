namespace PiHarness.Engine.Randomness;

/// <summary>Eight streams at once. Each lane's counter is kept, as bits, in a double.</summary>
internal abstract class WideRandom : Primitives<Lanes>
{
    public static double Counter(StreamKey key) => BitConverter.UInt64BitsToDouble(key.Value);

    /// <summary>From −1 up to 1.</summary>
    public static Lanes Uniform(ref Lanes counter) => Fma(OneToTwo(Right(Next(ref counter), 12)), 2, -3);

    /// <summary>From 0 up to 1.</summary>
    public static Lanes Share(ref Lanes counter) => OneToTwo(Right(Next(ref counter), 12)) - 1;

    /// <summary>Box and Muller's method on the two halves of one draw, which reaches 6.6 deviations.</summary>
    public static Lanes Gaussian(ref Lanes counter)
    {
        var bits = Next(ref counter);
        return Gaussian(bits, SquaredRadius(bits));
    }

    public static Lanes SquaredRadius(Lanes bits) =>
        -2 * Exponential<Lanes>.LogOfNormal(2 - OneToTwo(Left(Right(bits, 32), 20)), shift: 0);

    public static Lanes Gaussian(Lanes bits, Lanes squaredRadius) => Maths.Sqrt(squaredRadius)
        * Circular<Lanes>.SinCos(Maths.TwoPi * OneToTwo(Right(Left(bits, 32), 12)), isTooLarge: 0).Cos;

    /// <summary>The first value of <see cref="Gaussian(ref Lanes)"/>, for one stream.</summary>
    public static double Gaussian(ulong counter)
    {
        static double OneToTwo(ulong fraction) => BitConverter.UInt64BitsToDouble(fraction | 0x3FF0000000000000);
        var bits = StreamKey.Mix(counter + StreamKey.Gamma);
        return Maths.Sqrt(-2 * Maths.Log(2 - OneToTwo(bits >> 32 << 20))) * Maths.Cos(Maths.TwoPi * OneToTwo(bits << 32 >> 12));
    }

    private static Lanes OneToTwo(Lanes fraction) => Lanes.Apply(Operation.Or, fraction, 1);

    private static Lanes Left(Lanes bits, int count) => Lanes.Apply(Operation.ShiftLeft, bits, count);

    private static Lanes Right(Lanes bits, int count) => Lanes.Apply(Operation.ShiftRight, bits, count);

    /// <summary><see cref="StreamKey.Mix"/> in each lane.</summary>
    public static Lanes Next(ref Lanes counter)
    {
        static Lanes Folded(Lanes bits, int count) => Lanes.Apply(Operation.Xor, bits, Right(bits, count));
        counter = AddBits(counter, Bits(StreamKey.Gamma));
        var bits = MultiplyBits(Folded(counter, 30), Bits(StreamKey.FirstMixer));
        bits = MultiplyBits(Folded(bits, 27), Bits(StreamKey.SecondMixer));
        return Folded(bits, 31);
    }
}
