using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PiHarness.Engine.Compilation;

namespace PiHarness.Engine.Networks;

/// <summary>
/// Steps networks of any topologies together, layer by layer. Only their rules are compiled, so a new topology costs
/// next to nothing.
/// </summary>
internal sealed unsafe class StagedNetworks(NetworkCompiler compiler, Region signals, int vectorBits)
{
    private readonly Dictionary<Rule, Kernel> _kernels = [];
    private readonly List<Copy> _snapshots = [];
    private readonly List<NetworkStage> _layers = [new()];
    private readonly NetworkStage _links = new();
    private readonly List<Copy> _outputs = [];
    private readonly List<NetworkStage.Term> _terms = [];

    /// <summary>A network without outputs has no live part.</summary>
    public bool IsEmpty => _outputs.Count == 0;

    public void Clear()
    {
        _snapshots.Clear();
        _layers.ForEach(layer => layer.Clear());
        _links.Clear();
        _outputs.Clear();
    }

    public void Add(Topology topology, Lanes* frame, Lanes* memory)
    {
        foreach (var sum in topology.Sums)
        {
            _terms.Clear();
            foreach (var (weight, source) in sum.Terms)
            {
                _terms.Add(new(weight.In(frame, memory), source.In(frame, memory)));
            }

            StageAt(sum.Stage).AddSum(memory + sum.Slot, CollectionsMarshal.AsSpan(_terms));
        }

        foreach (var unit in topology.Units)
        {
            StageAt(unit.Stage).AddUnit(_kernels.GetValueOrDefault(unit.Rule) ?? Record(unit.Rule), memory + unit.Slot, frame);
        }

        foreach (var (from, to) in topology.Snapshots)
        {
            _snapshots.Add(new(from.In(frame, memory), to.In(frame, memory)));
        }

        foreach (var (from, to) in topology.Outputs)
        {
            _outputs.Add(new(from.In(frame, memory), to.In(frame, memory)));
        }
    }

    /// <summary>As <see cref="Kernel.Prepare"/>, for one vector that has been added.</summary>
    public void Prepare(Topology topology, Lanes* frame, Lanes* memory)
    {
        foreach (var unit in topology.Units)
        {
            _kernels[unit.Rule].Prepare(memory + unit.Slot, frame);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Step()
    {
        Copy.All(_snapshots);
        foreach (var layer in CollectionsMarshal.AsSpan(_layers))
        {
            layer.Step();
        }

        _links.Step();
        Copy.All(_outputs);
    }

    /// <summary>Its rows are a unit, and its agents' frame.</summary>
    private Kernel Record(Rule rule) => _kernels[rule] = new Named<Rule>(rule.Name, rule).Call(_ => Kernel.Checked(
        [rule.Memory, signals],
        regions => rule.Step(
            regions[0],
            regions[0][Rule.InputSlot],
            (regions[0][rule.PreSlot], regions[0][Rule.SpareSlot]),
            regions[1][compiler.Elapsed.Slot],
            compiler.Rules.OutputNoise),
        vectorBits));

    private NetworkStage StageAt(int stage)
    {
        while (stage != TopologyBuilder.LinkStage && _layers.Count <= stage)
        {
            _layers.Add(new());
        }

        return stage == TopologyBuilder.LinkStage ? _links : _layers[stage];
    }

    private readonly struct Copy(Lanes* from, Lanes* to)
    {
        private readonly Lanes* _from = from;
        private readonly Lanes* _to = to;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public static void All(List<Copy> copies)
        {
            foreach (ref readonly var copy in CollectionsMarshal.AsSpan(copies))
            {
                *copy._to = *copy._from;
            }
        }
    }
}
