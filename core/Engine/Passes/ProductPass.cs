using System.Runtime.CompilerServices;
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

    private interface IVectors<T>
    {
        static abstract T All(double value);

        static abstract T MultiplyAdd(T a, T b, T c);
    }

    public override bool MayWrite(int slot) => to.Overlaps(new(slot, 1));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Run(LiveFrames live)
    {
        for (int first = 0, end = 0; first < weights.Blocks.Length; first = end)
        {
            for (var count = 0; count < WeightsAtATime && end < weights.Blocks.Length; end++)
            {
                count += weights.Blocks[end].Values.Length;
            }

            Run(live.Frames, first, end);
        }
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
    [MethodImpl(MethodImplOptions.AggressiveOptimization), SkipLocalsInit]
    private void Sum<T, TVectors>(nint a, nint b, int first, int end)
        where T : unmanaged
        where TVectors : struct, IVectors<T>
    {
        var sums = stackalloc T[2 * Weights.BlockSize];
        for (var block = first; block < end; block++)
        {
            if (adds && weights.Blocks[block].Senders.Length == 0)
            {
                continue;
            }

            Sum<T, TVectors>(weights.Blocks[block], (Lanes*)a + from.First, (Lanes*)b + from.First, sums);
            var (gainA, gainB) = gainSlot is { } slot
                ? (*(T*)((Lanes*)a + slot), *(T*)((Lanes*)b + slot))
                : (TVectors.All(constantGain), TVectors.All(constantGain));
            for (int cell = block * Weights.BlockSize, sum = 0; cell < to.Count && sum < 2 * Weights.BlockSize; cell++, sum += 2)
            {
                T* targetA = (T*)((Lanes*)a + to.First + cell), targetB = (T*)((Lanes*)b + to.First + cell);
                var (oldA, oldB) = adds ? (*targetA, *targetB) : default;
                *targetA = TVectors.MultiplyAdd(gainA, sums[sum], oldA);
                *targetB = TVectors.MultiplyAdd(gainB, sums[sum + 1], oldB);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Sum<T, TVectors>(Weights.Block block, Lanes* a, Lanes* b, T* sums)
        where T : unmanaged
        where TVectors : struct, IVectors<T>
    {
        T a0 = default, a1 = default, a2 = default, a3 = default, b0 = default, b1 = default, b2 = default, b3 = default;
        fixed (double* values = block.Values)
        {
            var w = values;
            foreach (var sender in block.Senders)
            {
                T x = *(T*)(a + (uint)sender), y = *(T*)(b + (uint)sender);
                T w0 = TVectors.All(w[0]), w1 = TVectors.All(w[1]), w2 = TVectors.All(w[2]), w3 = TVectors.All(w[3]);
                (a0, b0) = (TVectors.MultiplyAdd(w0, x, a0), TVectors.MultiplyAdd(w0, y, b0));
                (a1, b1) = (TVectors.MultiplyAdd(w1, x, a1), TVectors.MultiplyAdd(w1, y, b1));
                (a2, b2) = (TVectors.MultiplyAdd(w2, x, a2), TVectors.MultiplyAdd(w2, y, b2));
                (a3, b3) = (TVectors.MultiplyAdd(w3, x, a3), TVectors.MultiplyAdd(w3, y, b3));
                w += Weights.BlockSize;
            }
        }

        (sums[0], sums[1], sums[2], sums[3], sums[4], sums[5], sums[6], sums[7]) = (a0, b0, a1, b1, a2, b2, a3, b3);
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
