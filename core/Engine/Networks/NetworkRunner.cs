using System.Runtime.InteropServices;
using PiHarness.Engine.Loop;
using PiHarness.Engine.Randomness;
using static PiHarness.Engine.Networks.Topology;

namespace PiHarness.Engine.Networks;

/// <summary>The controller of a loop that runs networks. Each vector has a topology of its own, and each lane its own numbers.</summary>
internal sealed unsafe class NetworkRunner(NetworkCompiler compiler, Board board, int vectors) : IPart
{
    private static readonly long StateBranch = StreamKey.Hash("state");
    private static readonly long OutputBranch = StreamKey.Hash("output");

    private readonly Topology?[] _topologies = new Topology?[vectors];
    private readonly AlignedMemory[] _memories = [.. Enumerable.Range(0, vectors).Select(_ => new AlignedMemory(0))];
    private readonly Blueprint?[] _blueprints = new Blueprint?[vectors * Lanes.Count];

    private readonly List<Copy> _snapshots = [];
    private readonly List<Stage> _layers = [new()];
    private readonly Stage _links = new();
    private readonly List<Copy> _outputs = [];
    private readonly List<Stage.Term> _terms = [];
    private bool _stale;

    public void Attach(IRig rig)
    {
    }

    /// <summary>Gives an empty vector another topology, or none.</summary>
    public void Load(int vector, Topology? topology)
    {
        if (topology == _topologies[vector])
        {
            return;
        }

        _topologies[vector] = topology;
        _stale = true;
        if (topology is not null)
        {
            if (topology.Size > _memories[vector].Count)
            {
                _memories[vector] = new(2 * topology.Size);
            }

            new Span<Lanes>(_memories[vector].First, topology.Size).Clear();
        }
    }

    public void Assign(Agent agent, Blueprint blueprint)
    {
        _blueprints[agent.Lane] = blueprint;
        foreach (var (signal, value) in blueprint.Tunings)
        {
            agent[signal] = value;
        }
    }

    public void Reset(Agent agent, Trial trial)
    {
        var (vector, index) = Math.DivRem(agent.Lane, Lanes.Count);
        var blueprint = _blueprints[agent.Lane]!;
        var column = (double*)_memories[vector].First + index;
        var constants = CollectionsMarshal.AsSpan(blueprint.Topology.Constants);
        for (var link = 0; link < constants.Length; link++)
        {
            column[constants[link].Slot * Lanes.Count] = blueprint.Weights[link];
        }

        var fields = blueprint.Fields.AsSpan();
        foreach (var unit in blueprint.Topology.Units)
        {
            Start(unit, fields[..unit.Rule.Fields.Length], column + unit.Slot * Lanes.Count, trial.Key);
            fields = fields[unit.Rule.Fields.Length..];
        }

        foreach (var (from, to) in blueprint.Topology.Outputs)
        {
            ((double*)Locate(to, vector))[index] = ((double*)Locate(from, vector))[index];
        }
    }

    public void Step(ReadOnlySpan<Agents> batch)
    {
        if (_stale)
        {
            Replan();
        }

        Copy.All(_snapshots);
        var noise = compiler.Rules.OutputNoise;
        foreach (var layer in CollectionsMarshal.AsSpan(_layers))
        {
            layer.Step();
            if (noise > 0)
            {
                layer.Disturb(noise);
            }
        }

        _links.Step();
        Copy.All(_outputs);
    }

    private void Start(PlacedUnit unit, ReadOnlySpan<double> given, double* column, StreamKey key)
    {
        Span<double> fields = stackalloc double[given.Length];
        given.CopyTo(fields);
        if (compiler.Rules.StateNoise is > 0 and var noise)
        {
            var random = key.Derive(StateBranch).Derive(unit.Name).Open();
            for (var field = 0; field < fields.Length; field++)
            {
                if (unit.Rule.Fields[field].Facts is { Role: ParameterRole.InitialState })
                {
                    fields[field] += random.Uniform(-noise, noise);
                }
            }
        }

        column[Rule.OutputSlot * Lanes.Count] = unit.Rule.Start(fields);
        column[Rule.SpareSlot * Lanes.Count] = WideRandom.Counter(key.Derive(OutputBranch).Derive(unit.Name));
        for (var field = 0; field < fields.Length; field++)
        {
            column[(Rule.FirstFieldSlot + field) * Lanes.Count] = fields[field];
        }
    }

    private void Replan()
    {
        _snapshots.Clear();
        _layers.ForEach(layer => layer.Clear());
        _links.Clear();
        _outputs.Clear();
        for (var vector = 0; vector < _topologies.Length; vector++)
        {
            if (_topologies[vector] is { } topology)
            {
                Plan(topology, vector);
            }
        }

        _stale = false;
    }

    private void Plan(Topology topology, int vector)
    {
        var memory = _memories[vector].First;
        foreach (var sum in topology.Sums)
        {
            _terms.Clear();
            foreach (var (weight, source) in sum.Terms)
            {
                _terms.Add(new(Locate(weight, vector), Locate(source, vector)));
            }

            StageAt(sum.Stage).AddSum(memory + sum.Slot, CollectionsMarshal.AsSpan(_terms));
        }

        var elapsed = Locate(new(true, Graph.SlotOf(compiler.Elapsed)), vector);
        foreach (var unit in topology.Units)
        {
            StageAt(unit.Stage).AddUnit(unit.Rule, new(memory + unit.Slot, elapsed));
        }

        foreach (var (from, to) in topology.Snapshots)
        {
            _snapshots.Add(new(Locate(from, vector), Locate(to, vector)));
        }

        foreach (var (from, to) in topology.Outputs)
        {
            _outputs.Add(new(Locate(from, vector), Locate(to, vector)));
        }
    }

    private Stage StageAt(int stage)
    {
        while (stage != Layout.LinkStage && _layers.Count <= stage)
        {
            _layers.Add(new());
        }

        return stage == Layout.LinkStage ? _links : _layers[stage];
    }

    private Lanes* Locate(Address address, int vector) =>
        (address.IsSignal ? (Lanes*)board[vector].Frame : _memories[vector].First) + address.Slot;

    private readonly struct Copy(Lanes* from, Lanes* to)
    {
        private readonly Lanes* _from = from;
        private readonly Lanes* _to = to;

        public static void All(List<Copy> copies)
        {
            foreach (var copy in CollectionsMarshal.AsSpan(copies))
            {
                *copy._to = *copy._from;
            }
        }
    }
}
