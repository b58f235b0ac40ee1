using PiHarness.Engine.Frames;

namespace PiHarness.Engine.Passes;

/// <summary>Calls the parts' own methods in every step, with plain loops for their arrays. It checks the compiler.</summary>
internal sealed unsafe class PlainPass(Action<PartStepper> step) : Pass
{
    public override void Run(LiveFrames live)
    {
        foreach (var vector in live.Vectors.ToArray())
        {
            live.Update(only: vector);
            step(new PlainStepper(live));
        }

        live.Update();
    }

    private sealed class PlainStepper(LiveFrames live) : PartStepper
    {
        public override Lanes* Frame => (Lanes*)live.Frames[0];

        public override void Run(Pass pass) => pass.Run(live);

        public override void ForEach(int count, Action<Cells> step)
        {
            for (var cell = 0; cell < count; cell++)
            {
                step(new(Frame + cell, count));
            }
        }

        public override void Project(Weights weights, SignalArray from, SignalArray to, Lanes gain, bool adds)
        {
            for (var cell = 0; cell < to.Count; cell++)
            {
                var sum = weights.Onto(cell).Aggregate(
                    (Lanes)0, (total, link) => Maths.MultiplyAdd(link.Weight, Frame[from.First + link.From], total));
                Frame[to.First + cell] = Maths.MultiplyAdd(gain, sum, adds ? Frame[to.First + cell] : 0);
            }
        }
    }
}
