using PiHarness.Engine.Compilation;

namespace PiHarness.Engine.Networks;

/// <summary>
/// One topology's step, written out plainly and compiled whole. It gives the same bits as <see cref="StagedNetworks"/>.
/// </summary>
internal static unsafe class FusedNetwork
{
    /// <summary>The code of a larger network would not stay in the processor's cache.</summary>
    private const int MaxSlots = 1000;

    /// <summary>Its rows are a frame and the network's memory. Null for a network that is better left in stages.</summary>
    public static Kernel? Of(Topology topology, NetworkCompiler compiler, Region frame, int vectorBits) =>
        topology.Size <= MaxSlots
            ? new([frame, MemoryOf(topology)], regions => Step(topology, compiler, regions[0], regions[1]), vectorBits)
            : null;

    public static Region MemoryOf(Topology topology) =>
        new(topology.Size)
        {
            IsSteady = slot => !topology.Delays.Exists(line => line.Slot == slot),
            Room = 2 * topology.Units.Count,
        };

    private static void Step(Topology topology, NetworkCompiler compiler, Lanes* frame, Lanes* memory)
    {
        // By slot. What the stages keep in memory between a sum and its unit stays in registers here.
        var inputs = new Lanes[topology.Size];
        foreach (var (from, to) in topology.Snapshots)
        {
            inputs[to.Slot] = *from.In(frame, memory);
        }

        foreach (var stage in topology.Units.Select(unit => unit.Stage).Append(0).Distinct().Order())
        {
            foreach (var sum in topology.Sums.Where(sum => sum.Stage == stage))
            {
                foreach (var (index, (weight, source)) in sum.Terms.Index())
                {
                    var (w, z) = (*weight.In(frame, memory), *source.In(frame, memory));
                    inputs[sum.Slot] = index == 0 ? w * z : Maths.MultiplyAdd(w, z, inputs[sum.Slot]);
                }
            }

            foreach (var (_, rule, slot, _, _) in topology.Units.Where(unit => unit.Stage == stage))
            {
                var (input, ends) = (inputs[slot + Rule.InputSlot], (inputs[slot + rule.PreSlot], inputs[slot + Rule.SpareSlot]));
                rule.Step(memory + slot, input, ends, frame[compiler.Elapsed.Slot], compiler.Rules.OutputNoise);
            }
        }

        foreach (var (from, to) in topology.Outputs)
        {
            var isInput = topology.Units.Exists(unit => unit.Slot + Rule.InputSlot == from.Slot);
            *to.In(frame, memory) = isInput ? inputs[from.Slot] : *from.In(frame, memory);
        }
    }
}
