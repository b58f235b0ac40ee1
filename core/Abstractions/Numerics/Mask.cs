using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace PiHarness;

/// <summary>Eight truth values, from comparing <see cref="Lanes"/>. <c>foreach</c> gives the lanes that are true.</summary>
public readonly struct Mask
{
    internal readonly Vector512<double> Raw;

    [MethodImpl(AggressiveInlining)]
    internal Mask(Vector512<double> raw) => Raw = raw;

    public bool Any
    {
        [MethodImpl(AggressiveInlining)]
        get => Bits != 0;
    }

    internal uint Bits
    {
        [MethodImpl(AggressiveInlining)]
        get => (uint)Raw.ExtractMostSignificantBits();
    }

    [MethodImpl(AggressiveInlining)]
    public static Mask operator &(Mask a, Mask b) => new(a.Raw & b.Raw);

    [MethodImpl(AggressiveInlining)]
    public static Mask operator |(Mask a, Mask b) => new(a.Raw | b.Raw);

    [MethodImpl(AggressiveInlining)]
    public static Mask operator !(Mask a) => new(~a.Raw);

    [MethodImpl(AggressiveInlining)]
    public Enumerator GetEnumerator() => new(Bits);

    public struct Enumerator
    {
        private uint _left;

        internal Enumerator(uint bits) => _left = bits;

        public int Current { get; private set; }

        [MethodImpl(AggressiveInlining)]
        public bool MoveNext()
        {
            if (_left == 0)
            {
                return false;
            }

            Current = BitOperations.TrailingZeroCount(_left);
            _left &= _left - 1;
            return true;
        }
    }
}
