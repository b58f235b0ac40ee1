namespace PiHarness.Engine.Frames;

/// <summary>Which signals a loop has, who writes and reads each, and where it lies in a frame.</summary>
internal sealed class Wiring
{
    private readonly Dictionary<string, Wire> _wires = [];
    private readonly List<Port> _inputs = [];
    private readonly HashSet<string> _inputNames = [];
    private readonly List<Signal> _frozen = [];

    // The first slot belongs to default(Signal), so that a handle which was never asked for harms no other signal.
    private readonly List<double> _initial = [0];

    public IReadOnlyList<double> Initial => _initial;

    public IReadOnlyList<Port> Inputs => _inputs;

    public List<Port> Motors { get; } = [];

    public SortedList<string, (Signal Signal, string Unit)> Measures { get; } = new(StringComparer.Ordinal);

    public Dictionary<string, Signal> Tunings { get; } = [];

    /// <summary>The signals that analyses have asked for.</summary>
    public HashSet<string> Traced { get; } = [];

    /// <summary>What each part writes or keeps, under the part's key. A signal for the part alone has no name.</summary>
    public List<(string Part, string Plugin, string? Name, Signal Signal)> Owned { get; } = [];

    /// <summary>By their keys, the plugins that have asked for the number of lanes, and so keep state of their own.</summary>
    public Dictionary<string, string> KeepersOfState { get; } = [];

    /// <summary>Which part reads which signal.</summary>
    public HashSet<(string Part, string Signal)> Reads { get; } = [];

    /// <summary>Whether any part has asked for the units of the loop.</summary>
    public bool UsesScale { get; set; }

    public IEnumerable<string> Written => _wires.Where(wire => wire.Value.Writer is not null).Select(wire => wire.Key);

    public IEnumerable<string> Unwritten => _wires.Where(wire => wire.Value.Writer is null).Select(wire => wire.Key);

    public Signal this[string name] => _wires[name].Signal;

    public IEnumerable<string> WrittenBy(string writer) => Written.Where(name => _wires[name].Writer == writer);

    public bool IsWritten(string name) => _wires.GetValueOrDefault(name)?.Writer is not null;

    public bool IsInput(string name) => _inputNames.Contains(name);

    public void AddInput(Port port)
    {
        _inputs.Add(port);
        _inputNames.Add(port.Name);
    }

    public Signal Allocate(double initial)
    {
        _initial.Add(initial);
        return new(_initial.Count - 1);
    }

    public SignalArray Allocate(IReadOnlyList<double> initial)
    {
        _initial.AddRange(initial);
        return new(_initial.Count - initial.Count, initial.Count);
    }

    /// <summary>Gives the cells of an array their names.</summary>
    public void Write(IEnumerable<string> names, string writer, SignalArray array)
    {
        foreach (var (cell, name) in names.Index())
        {
            if (!_wires.TryAdd(name, new(array[cell]) { Writer = writer }))
            {
                throw new RefusalException($"'{name}' is already a signal of another part; rename one of the two.");
            }
        }
    }

    public void Freeze(Signal signal) => _frozen.Add(signal);

    /// <summary>By slot, the signals that keep their initial value: those that are frozen, or that nothing can write.</summary>
    public Dictionary<int, double> Constants() =>
        Unwritten.Except(Motors.Select(motor => motor.Name))
            .Select(name => this[name])
            .Concat(_frozen)
            .ToDictionary(signal => signal.Slot, signal => _initial[signal.Slot]);

    public Signal Watch(string name)
    {
        Traced.Add(name);
        return Find(name).Signal;
    }

    public Signal Read(string name, string reader)
    {
        var wire = Find(name);
        wire.NeededBy ??= reader;
        return wire.Signal;
    }

    public Signal Read(string name, double otherwise)
    {
        var wire = Find(name);
        if (wire.Writer is null)
        {
            SetInitial(wire, otherwise);
        }

        return wire.Signal;
    }

    public Signal Write(string name, string writer, double initial)
    {
        var wire = Find(name);
        if (wire.Writer is not null)
        {
            throw new RefusalException($"'{name}' is already written by {wire.Writer}; rename or remove one of the two.");
        }

        wire.Writer = writer;
        SetInitial(wire, initial);
        return wire.Signal;
    }

    /// <param name="alsoKnown">Names that could have been written, had anyone asked for them.</param>
    public void RefuseLooseEnds(IEnumerable<string> alsoKnown)
    {
        foreach (var (name, wire) in _wires.Where(wire => wire.Value is { Writer: null, NeededBy: not null }))
        {
            var unknown = Spelling.Unknown("signal", name, Written.Concat(alsoKnown));
            throw new MisfitException(wire.NeededBy!, $"{wire.NeededBy} reads a signal that nothing writes: {unknown}");
        }
    }

    private void SetInitial(Wire wire, double value) => _initial[wire.Signal.Slot] = value;

    private Wire Find(string name) => _wires.TryGetValue(name, out var wire) ? wire : _wires[name] = new(Allocate(0));

    private sealed record Wire(Signal Signal)
    {
        public string? Writer { get; set; }

        public string? NeededBy { get; set; }
    }
}
