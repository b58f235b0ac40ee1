using System.Runtime.CompilerServices;
using PiHarness.Engine.Compilation;
using PiHarness.Engine.Frames;
using PiHarness.Engine.Passes;

namespace PiHarness.Engine.Populations;

/// <summary>
/// The loop over cells that remember their input. A row is a cell in its frame, and then its place in a ring of past steps for
/// each of the delays.
/// </summary>
/// <param name="delays">In steps. The first is 0, and its place is the one that is written.</param>
internal sealed unsafe class DelayedLoop(Kernel kernel, int cells, int[] delays, int vectors) : Pass
{
    private readonly int _length = delays.Max() + 1;
    private readonly nint[] _rows = new nint[cells * (1 + delays.Length)];

    /// <summary>Made when they are first needed, since a loop that is only checked never runs.</summary>
    private readonly AlignedMemory?[] _rings = new AlignedMemory?[vectors];
    private readonly int[] _positions = new int[vectors];

    public void Clear(Agent agent)
    {
        var (vector, index) = Math.DivRem(agent.Lane, Lanes.Count);
        var ring = _rings[vector] ??= new(_length * cells);
        for (var slot = 0; slot < ring.Count; slot++)
        {
            ((double*)(ring.First + slot))[index] = 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Run(LiveFrames live)
    {
        fixed (nint* rows = _rows)
        {
            var end = rows + _rows.Length;
            nint width = 1 + delays.Length;
            for (var index = 0; index < live.Count; index++)
            {
                var vector = live.Vectors[index];
                var now = _positions[vector] = (_positions[vector] + 1) % _length;
                for (var region = 0; region <= delays.Length; region++)
                {
                    var cell = region == 0
                        ? (Lanes*)live.Frames[index]
                        : _rings[vector]!.First + (now + _length - delays[region - 1]) % _length * cells;
                    for (var row = rows + region; row < end; row += width)
                    {
                        *row = (nint)cell++;
                    }
                }

                kernel.Run(rows, end);
            }
        }
    }
}
