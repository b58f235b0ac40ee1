using System.Runtime.CompilerServices;
using PiHarness.Engine.Frames;
using PiHarness.Engine.Passes;

namespace PiHarness.Engine.Populations;

/// <summary>Remembers an array over some steps, and hands its earlier values to other arrays.</summary>
internal sealed unsafe class DelayLine(SignalArray source, List<(SignalArray Target, int Steps)> taps, int vectors) : Pass
{
    private readonly (SignalArray Target, int Steps)[] _taps = [.. taps];
    private readonly int _length = taps.Max(tap => tap.Steps) + 1;

    /// <summary>Made when they are first needed, since a loop that is only checked never runs.</summary>
    private readonly AlignedMemory?[] _rings = new AlignedMemory?[vectors];
    private readonly int[] _positions = new int[vectors];

    public override bool MayWrite(int slot) => _taps.Any(tap => tap.Target.Overlaps(new(slot, 1)));

    public void Clear(Agent agent)
    {
        var (vector, index) = Math.DivRem(agent.Lane, Lanes.Count);
        var ring = _rings[vector] ??= new(_length * source.Count);
        for (var slot = 0; slot < ring.Count; slot++)
        {
            ((double*)(ring.First + slot))[index] = 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Run(LiveFrames live)
    {
        for (var index = 0; index < live.Count; index++)
        {
            var (vector, frame) = (live.Vectors[index], live.Frames[index]);
            var now = _positions[vector] = (_positions[vector] + 1) % _length;
            Span<Lanes> At(int position) => new(_rings[vector]!.First + position % _length * source.Count, source.Count);
            Span<Lanes> In(SignalArray array) => new((Lanes*)frame + array.First, array.Count);
            In(source).CopyTo(At(now));
            foreach (var (target, steps) in _taps)
            {
                At(now + _length - steps).CopyTo(In(target));
            }
        }
    }
}
