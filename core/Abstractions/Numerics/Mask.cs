namespace PiHarness;

/// <summary>
/// Eight truth values, from comparing <see cref="Lanes"/>. Use it with <see cref="Maths.Where"/> or <see cref="Agents.When"/>.
/// </summary>
public readonly struct Mask
{
    internal readonly Lanes Bits;

    internal Mask(Lanes bits) => Bits = bits;

    public static Mask operator &(Mask a, Mask b) => new(Lanes.Apply(Operation.And, a.Bits, b.Bits));

    public static Mask operator |(Mask a, Mask b) => new(Lanes.Apply(Operation.Or, a.Bits, b.Bits));

    public static Mask operator !(Mask a) => new(Lanes.Apply(Operation.Xor, a.Bits, BitConverter.Int64BitsToDouble(-1)));
}
