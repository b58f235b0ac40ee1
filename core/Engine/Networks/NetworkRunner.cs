using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using PiHarness.Engine.Compilation;
using PiHarness.Engine.Frames;
using static PiHarness.Engine.Networks.Topology;

namespace PiHarness.Engine.Networks;

/// <summary>
/// The controller of a loop that runs networks. Each vector has a topology of its own, and each lane its own numbers.
/// </summary>
/// <param name="frame">What networks may assume of their agents' signals.</param>
internal sealed unsafe class NetworkRunner(
    NetworkCompiler compiler, SignalFrames signalFrames, Region frame, int vectors, int vectorBits)
{
    /// <summary>
    /// Both the cost of compiling a topology and the gain in each step grow with its size. They balance near the first number.
    /// A network that is tested alone will most likely go on, and often finds its code compiled already.
    /// </summary>
    private const long StepsWorthFusing = 1_000_000, StepsWorthFusingAlone = 30_000;

    private readonly Topology?[] _topologies = new Topology?[vectors];
    private readonly Kernel?[] _planned = new Kernel?[vectors];
    private readonly AlignedMemory[] _memories = [.. Enumerable.Range(0, vectors).Select(_ => new AlignedMemory(0))];
    private readonly Blueprint?[] _blueprints = new Blueprint?[vectors * Lanes.Count];

    /// <summary>The vectors whose steady values have changed since their invariants were computed.</summary>
    private readonly bool[] _changed = new bool[vectors];

    private readonly KernelBatches _fused = new();
    private readonly StagedNetworks _staged = new(compiler, frame, vectorBits);

    /// <summary>By lane: one for each delayed link.</summary>
    private readonly DelayLine[][] _lines = [.. Enumerable.Repeat<DelayLine[]>([], vectors * Lanes.Count)];
    private bool _stale, _hasDelays;

    public Lanes* MemoryOf(int vector) => _memories[vector].First;

    /// <summary>Gives an empty vector another topology, or none.</summary>
    public void Load(int vector, Topology? topology)
    {
        if (topology == _topologies[vector])
        {
            return;
        }

        _topologies[vector] = topology;
        _lines.AsSpan(vector * Lanes.Count, Lanes.Count).Fill([]);
        _stale = true;
        if (topology is not null)
        {
            if (FusedNetwork.MemoryOf(topology) is var needed && needed.Slots + needed.Room > _memories[vector].Count)
            {
                _memories[vector] = new(2 * (needed.Slots + needed.Room));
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

        var first = 0;
        foreach (var unit in blueprint.Topology.Units)
        {
            Start(unit, blueprint, first, column + unit.Slot * Lanes.Count, trial.Key);
            first += 1 + unit.Rule.Fields.Length;
        }

        if (blueprint.Topology.Delays is [_, ..] delays)
        {
            (_lines[agent.Lane], _hasDelays) = ([.. delays.Select(delay => new DelayLine(delay))], true);
        }

        _changed[vector] = true;
        foreach (var (from, to) in blueprint.Topology.Outputs)
        {
            agent[new(to.Slot)] = column[from.Slot * Lanes.Count];
        }
    }

    /// <summary>All vectors have taken this many more steps.</summary>
    /// <param name="isAlone">Whether there is one network, and no generation of them.</param>
    public void Count(long steps, bool isAlone)
    {
        foreach (var topology in _topologies)
        {
            if (topology?.Passes(isAlone ? StepsWorthFusingAlone : StepsWorthFusing, steps * Lanes.Count) == true)
            {
                topology.Fused = FusedNetwork.Of(topology, compiler, frame, vectorBits);
            }
        }
    }

    /// <summary>An event has changed the length of an agent's step.</summary>
    public void Retime(int vector)
    {
        _changed[vector] = true;
        Prepare();
    }

    /// <summary>Comes before a run of steps, after any lane has changed hands.</summary>
    public void Prepare()
    {
        for (var vector = 0; vector < _topologies.Length; vector++)
        {
            // Read once: another thread may compile a topology at any moment.
            if (_topologies[vector]?.Fused is var fused && fused != _planned[vector])
            {
                (_planned[vector], _changed[vector], _stale) = (fused, true, true);
            }
        }

        if (_stale)
        {
            Replan();
        }

        for (var vector = 0; vector < _topologies.Length; vector++)
        {
            if (_changed[vector] && _topologies[vector] is { } topology)
            {
                LayGroundwork(vector, topology);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step()
    {
        if (_hasDelays)
        {
            StepDelays();
        }

        _fused.Run();
        if (!_staged.IsEmpty)
        {
            _staged.Step();
        }
    }

    private void StepDelays()
    {
        for (var lane = 0; lane < _lines.Length; lane++)
        {
            var (vector, index) = Math.DivRem(lane, Lanes.Count);
            foreach (var line in _lines[lane])
            {
                Lanes* signals = signalFrames.Frame(vector), memory = _memories[vector].First;
                ((double*)(memory + line.Delay.Slot))[index] = line.Step(
                    ((double*)line.Delay.Source.In(signals, memory))[index], ((double*)(signals + compiler.Elapsed.Slot))[index]);
            }
        }
    }

    /// <param name="first">Where the unit lies among the blueprint's values.</param>
    private void Start(PlacedUnit unit, Blueprint blueprint, int first, double* column, StreamKey key)
    {
        var isNoisy = compiler.Rules.StateNoise > 0 && unit.Rule.HasInitialState;
        Span<double> values = stackalloc double[1 + unit.Rule.Fields.Length];
        (isNoisy ? blueprint.Given : blueprint.Started).AsSpan(first, values.Length).CopyTo(values);
        var fields = values[1..];
        var streams = new UnitStreams(key, unit.Name);
        values[0] = isNoisy ? streams.StartWithNoise(unit.Rule, fields, compiler.Rules.StateNoise) : values[0];
        foreach (var field in unit.Rule.NoiseFields)
        {
            fields[field] = streams.CounterOf(unit.Rule.Fields[field]);
        }

        column[Rule.OutputSlot * Lanes.Count] = values[0];
        column[Rule.SpareSlot * Lanes.Count] = streams.OutputCounter;
        for (var field = 0; field < fields.Length; field++)
        {
            column[(Rule.FirstFieldSlot + field) * Lanes.Count] = fields[field];
        }
    }

    private void LayGroundwork(int vector, Topology topology)
    {
        if (_planned[vector] is { } kernel)
        {
            kernel.Prepare(signalFrames.Frame(vector), _memories[vector].First);
        }
        else
        {
            _staged.Prepare(topology, signalFrames.Frame(vector), _memories[vector].First);
        }

        _changed[vector] = false;
    }

    private void Replan()
    {
        _fused.Clear();
        _staged.Clear();
        for (var vector = 0; vector < _topologies.Length; vector++)
        {
            if (_planned[vector] is { } kernel)
            {
                _fused.Add(kernel, signalFrames.Frame(vector), _memories[vector].First);
            }
            else if (_topologies[vector] is { } topology)
            {
                _staged.Add(topology, signalFrames.Frame(vector), _memories[vector].First);
            }
        }

        _stale = false;
    }
}
