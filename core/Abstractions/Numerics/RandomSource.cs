using System.Runtime.CompilerServices;

namespace PiHarness;

/// <summary>The numbers of one stream, in turn. Plugins take all their randomness from here, or from the rig's noise.</summary>
public sealed class RandomSource
{
    private ulong _counter;

    internal RandomSource(StreamKey key) => _counter = key.Value;

    /// <summary>From 0 up to, but not including, 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Uniform()
    {
        if (Tape.Open is not null)
        {
            throw new RefusalException(
                "its Step draws a random number. A step is recorded once, so that would be the same number in every step and "
                + "trial. In a cell or link, take noise from a field marked [WhiteNoise]; elsewhere, from rig.Noise.");
        }

        _counter = unchecked(_counter + StreamKey.Gamma);
        return BitConverter.UInt64BitsToDouble((StreamKey.Mix(_counter) >> 12) | 0x3FF0000000000000) - 1;
    }

    public double Uniform(double low, double high) => low + (high - low) * Uniform();

    /// <summary>A whole number from 0 to <paramref name="count"/> − 1.</summary>
    public int Below(int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        return (int)(Uniform() * count);
    }

    public bool Chance(double probability) => Uniform() < probability;

    public T Pick<T>(IReadOnlyList<T> items) => items[Below(items.Count)];

    /// <summary>Mean 0 and deviation 1, by the method of Box and Muller.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Gaussian() => Math.Sqrt(-2 * Maths.Log(1 - Uniform())) * Maths.Cos(Maths.TwoPi * Uniform());
}
