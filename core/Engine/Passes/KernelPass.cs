using System.Runtime.CompilerServices;
using PiHarness.Engine.Compilation;
using PiHarness.Engine.Frames;

namespace PiHarness.Engine.Passes;

/// <summary>Runs a kernel over the same rows of every frame.</summary>
/// <param name="slots">Row after row: the slot at which each region starts.</param>
internal sealed unsafe class KernelPass(Kernel kernel, int[] slots) : Pass
{
    private readonly Rows _rows = new(kernel);
    private int _version = -1;

    public Formula Formula => kernel.Formula;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Run(LiveFrames live)
    {
        if (_version != live.Version)
        {
            Aim(live);
        }

        _rows.Run();
    }

    public override bool MayWrite(int slot) => Formula.Nodes.Where(node => node.Operation == Operation.Store).Any(
        store => slots.Index().Any(start => start.Index % Formula.Regions == store.Region && start.Item + store.Number == slot));

    private void Aim(LiveFrames live)
    {
        _version = live.Version;
        _rows.Clear(kernel);
        foreach (var frame in live.Frames)
        {
            foreach (var slot in slots)
            {
                _rows.Add((Lanes*)frame + slot);
            }
        }
    }
}
