using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using PiHarness.Engine.Frames;

namespace PiHarness.Engine.Passes;

/// <summary>
/// Multiplies an array by weights that all lanes share. Four receivers of two hardware vectors are summed at once, which makes
/// the eight independent sums that keep a processor's multipliers busy.
/// </summary>
/// <param name="gainSlot">Null if the gain is the constant.</param>
internal sealed unsafe class ProductPass(
    Weights weights, SignalArray from, SignalArray to, int? gainSlot, double constantGain, bool adds, int vectorBits) : Pass
{
    /// <summary>So many weights stay in the processor's second cache while every frame meets them.</summary>
    private const int WeightsAtATime = 16_384;

    /// <summary>The blocks that change anything, and where among them each such part starts.</summary>
    private readonly int[] _blocks = BlocksOf(weights, adds), _parts = Split(weights, BlocksOf(weights, adds));

    private interface IVectors<T>
    {
        static abstract T All(double value);

        static abstract T MultiplyAdd(T a, T b, T c);
    }

    public override bool MayWrite(int slot) => to.Overlaps(new(slot, 1));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Run(LiveFrames live)
    {
        for (var part = 1; part < _parts.Length; part++)
        {
            Run(live.Frames, _parts[part - 1], _parts[part]);
        }
    }

    private static int[] BlocksOf(Weights weights, bool adds) =>
        [.. Enumerable.Range(0, weights.Blocks.Length).Where(block => !adds || weights.Blocks[block].Senders.Length > 0)];

    private static int[] Split(Weights weights, int[] blocks)
    {
        List<int> starts = [0];
        for (int at = 1, count = 0; at <= blocks.Length; at++)
        {
            if ((count += weights.Blocks[blocks[at - 1]].Values.Length) >= WeightsAtATime || at == blocks.Length)
            {
                starts.Add(at);
                count = 0;
            }
        }

        return [.. starts];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Run(ReadOnlySpan<nint> frames, int first, int end)
    {
        for (var index = 0; index < frames.Length; index++)
        {
            var frame = frames[index];
            switch (vectorBits)
            {
                // A last frame without a partner is paired with itself.
                case 512:
                    Sum<Vector512<double>, Wide>(frame, frames[Math.Min(++index, frames.Length - 1)], first, end);
                    break;
                case 256:
                    Sum<Vector256<double>, Middle>(frame, frame + 32, first, end);
                    break;
                default:
                    Sum<Vector128<double>, Narrow>(frame, frame + 16, first, end);
                    Sum<Vector128<double>, Narrow>(frame + 32, frame + 48, first, end);
                    break;
            }
        }
    }

    /// <param name="a">Some lanes of a frame, as is <paramref name="b"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sum<T, TVectors>(nint a, nint b, int first, int end)
        where T : unmanaged
        where TVectors : struct, IVectors<T>
    {
        var toB = b - a;
        var sources = (Lanes*)a + from.First;
        var (gainA, gainB) = gainSlot is { } slot
            ? (*(T*)((Lanes*)a + slot), *(T*)((Lanes*)b + slot))
            : (TVectors.All(constantGain), TVectors.All(constantGain));
        foreach (var block in _blocks.AsSpan(first..end))
        {
            T a0 = default, a1 = default, a2 = default, a3 = default, b0 = default, b1 = default, b2 = default, b3 = default;
            var (senders, values) = weights.Blocks[block];
            ref var w = ref MemoryMarshal.GetArrayDataReference(values);
            foreach (var sender in senders)
            {
                var source = (byte*)(sources + (uint)sender);
                T x = *(T*)source, y = *(T*)(source + toB);
                Add(w, x, y, ref a0, ref b0);
                Add(Unsafe.Add(ref w, 1), x, y, ref a1, ref b1);
                Add(Unsafe.Add(ref w, 2), x, y, ref a2, ref b2);
                Add(Unsafe.Add(ref w, 3), x, y, ref a3, ref b3);
                w = ref Unsafe.Add(ref w, Weights.BlockSize);
            }

            var (target, left) = ((nint)((Lanes*)a + to.First + block * Weights.BlockSize), to.Count - block * Weights.BlockSize);
            Store(true, target, toB, gainA, a0, gainB, b0, adds);
            Store(left > 1, target + sizeof(Lanes), toB, gainA, a1, gainB, b1, adds);
            Store(left > 2, target + 2 * sizeof(Lanes), toB, gainA, a2, gainB, b2, adds);
            Store(left > 3, target + 3 * sizeof(Lanes), toB, gainA, a3, gainB, b3, adds);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static void Add(double weight, T x, T y, ref T sumA, ref T sumB)
        {
            var all = TVectors.All(weight);
            sumA = TVectors.MultiplyAdd(all, x, sumA);
            sumB = TVectors.MultiplyAdd(all, y, sumB);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static void Store(bool exists, nint target, nint toB, T gainA, T sumA, T gainB, T sumB, bool adds)
        {
            if (exists)
            {
                var first = TVectors.MultiplyAdd(gainA, sumA, adds ? *(T*)target : default);
                *(T*)(target + toB) = TVectors.MultiplyAdd(gainB, sumB, adds ? *(T*)(target + toB) : default);
                *(T*)target = first;
            }
        }
    }

    private readonly struct Narrow : IVectors<Vector128<double>>
    {
        public static Vector128<double> All(double value) => Vector128.Create(value);

        public static Vector128<double> MultiplyAdd(Vector128<double> a, Vector128<double> b, Vector128<double> c) =>
            Vector128.FusedMultiplyAdd(a, b, c);
    }

    private readonly struct Middle : IVectors<Vector256<double>>
    {
        public static Vector256<double> All(double value) => Vector256.Create(value);

        public static Vector256<double> MultiplyAdd(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
            Vector256.FusedMultiplyAdd(a, b, c);
    }

    private readonly struct Wide : IVectors<Vector512<double>>
    {
        public static Vector512<double> All(double value) => Vector512.Create(value);

        public static Vector512<double> MultiplyAdd(Vector512<double> a, Vector512<double> b, Vector512<double> c) =>
            Vector512.FusedMultiplyAdd(a, b, c);
    }
}
