using System.Runtime.CompilerServices;

namespace PiHarness;

/// <summary>
/// Names a stream of random numbers by its path from the seed, such as seed → "trials" → 17 → "compass.1".
/// The numbers depend on that path alone, never on what else is drawn, or in which order.
/// </summary>
public readonly record struct StreamKey(ulong Value)
{
    /// <summary>The odd step between the counters of one stream: 2^64 over the golden ratio.</summary>
    internal const ulong Gamma = 0x9E3779B97F4A7C15;
    internal const ulong FirstMixer = 0xBF58476D1CE4E5B9;
    internal const ulong SecondMixer = 0x94D049BB133111EB;

    public static StreamKey FromSeed(long seed) => default(StreamKey).Derive(seed);

    public StreamKey Derive(long index) => new(Mix(Value ^ Mix(unchecked((ulong)index + Gamma))));

    public StreamKey Derive(string name) => Derive(Hash(name));

    public RandomSource Open() => new(this);

    /// <summary>FNV-1a. <see cref="string.GetHashCode()"/> differs from run to run.</summary>
    internal static long Hash(string name)
    {
        var hash = 0xCBF29CE484222325;
        foreach (var letter in name)
        {
            hash = unchecked((hash ^ letter) * 0x100000001B3);
        }

        return unchecked((long)hash);
    }

    /// <summary>The output function of SplitMix64 (Steele, Lea and Flood 2014), with Stafford's constants.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static ulong Mix(ulong z)
    {
        z = unchecked((z ^ (z >> 30)) * FirstMixer);
        z = unchecked((z ^ (z >> 27)) * SecondMixer);
        return z ^ (z >> 31);
    }
}
