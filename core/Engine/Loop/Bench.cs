using PiHarness.Engine.Frames;
using PiHarness.Engine.Networks;
using PiHarness.Engine.Populations;
using PiHarness.Engine.Randomness;

namespace PiHarness.Engine.Loop;

/// <summary>A loop being wired. Analyses and fitness ask it for what they need; then it <see cref="Start">starts</see>.</summary>
public sealed class Bench : IExperiment
{
    public const string FitnessMeasure = "fitness";

    private readonly Setup _setup;
    private readonly Wiring _wiring = new();
    private readonly NoiseBank _noise;
    private readonly List<Named<IPart>> _attached = [];
    private readonly List<SignalSampler> _samplers = [];
    private readonly List<Action<Bench>> _samples = [];
    private readonly int _sensorPorts;
    private readonly bool _sensesNoise;
    private FiniteCheck? _check;

    /// <exception cref="MisfitException">A part cannot work with the others.</exception>
    public Bench(Setup setup)
    {
        _setup = setup;
        _noise = new(_wiring, setup.Step, LaneCount);
        _wiring.Write(Signals.Running, "the host", 0);
        Attach("task", setup.Task);
        Attach("body", setup.Body);
        if (setup.Task.Instance is IHandlingTask handling)
        {
            Attach("task", new Named<IPart>(setup.Task.Name, handling.AfterBody));
        }

        var noiseOfBody = _noise.Sources.Count;

        // By name, so that the order in which a scenario lists its sensors changes nothing.
        foreach (var (key, sensor) in setup.Sensors.OrderBy(sensor => sensor.Key, StringComparer.Ordinal))
        {
            Attach(key, sensor);
        }

        (_sensorPorts, _sensesNoise) = (_wiring.Inputs.Count, _noise.Sources.Count > noiseOfBody);
        if (setup.Circuit is { } circuit)
        {
            var rig = RigOf(CircuitPart.Key, CircuitPart.Key);
            _attached.Add(new(CircuitPart.Key, new CircuitPart(circuit, _wiring, rig, setup.VectorBits)));
        }

        if (setup.Controller is { } controller)
        {
            Attach(WatchedValue.ControllerKey, controller);
        }

        if (setup.Fitness is { } fitness)
        {
            _wiring.Measures[FitnessMeasure] = (_wiring.Write(FitnessMeasure, fitness.Name, double.NaN), "");
            fitness.SetUp(instance => instance.Begin(this));
        }
    }

    public double Step => _setup.Step;

    public IReadOnlyList<Port> Inputs => _wiring.Inputs;

    public IReadOnlyList<Port> Motors => _wiring.Motors;

    public Network? Network { get; init; }

    public Genome? Genome { get; init; }

    public IReadOnlyList<string> States => Network is not null && _setup.Rules is { } rules ? [.. rules.StateNames(Network)] : [];

    public IReadOnlyList<string> Traceable =>
        [
            .. Written.Union(
                Network is not null && _setup.Rules is { } rules ? rules.ProbeNames(Network, withParameters: false) : []),
        ];

    public IReadOnlyList<string> MainMeasures => (_setup.Task.Instance as IHandlingTask)?.MainMeasures ?? ["returned"];

    public StreamKey Key { get; init; }

    /// <summary>Whether its trials are to be watched, which costs a little time in every step.</summary>
    public bool IsWatched { get; init; }

    /// <summary>Whether any part has asked for the units of the loop.</summary>
    public bool UsesScale => _wiring.UsesScale;

    /// <summary>The parts' noise, and whether each is new in every step.</summary>
    public IReadOnlyList<(string Name, bool IsFresh)> Noise => _noise.Sources;

    /// <summary>The signals that analyses have asked for.</summary>
    public IReadOnlyCollection<string> Traced => _wiring.Traced;

    /// <summary>Whether it runs networks that it has not been shown, as in an evolution.</summary>
    internal bool IsOfManyNetworks => Network is null && _setup is { Rules: not null, Controller: null, Circuit: null };

    /// <summary>By their keys, the plugins that keep state outside their signals.</summary>
    internal IReadOnlyDictionary<string, string> KeepersOfState => _wiring.KeepersOfState;

    /// <summary>A sensor's noise would count for the whole of a long step.</summary>
    internal double LongestStepAtRest => _sensesNoise || _setup.Circuit is not null
        ? 0
        : _setup.Controller?.Call(model => model.LongestStepAtRest) ?? 0;

    internal Named<IController>? Model => _setup.Controller;

    internal bool HasDelays => Network?.Links.Any(link => link.Delay > 0) == true
        || _setup.Circuit?.Populations.Any(population => population.Rule.HasDelays) == true;

    private NetworkCompiler? Compiler => _setup.Rules is { } rules ? field ??= new(rules, _wiring, ProbeNames()) : null;

    private int LaneCount => _setup.Vectors * Lanes.Count;

    /// <summary>The signals that a plugin writes, and whether each is a measure.</summary>
    public IEnumerable<(string Name, bool IsMeasure)> SignalsOf(string plugin) =>
        _wiring.WrittenBy(plugin).Select(name => (name, _wiring.Measures.ContainsKey(name)));

    public IEnumerable<string> Measures => _wiring.Measures.Keys;

    public Measure Measure(string name) =>
        _wiring.Measures.IndexOfKey(name) is >= 0 and var index
            ? new(index, _wiring.Measures[name].Unit)
            : throw new RefusalException(Spelling.Unknown("measure", name, _wiring.Measures.Keys));

    /// <summary>All signals that some part writes.</summary>
    public IEnumerable<string> Written => _wiring.Written;

    public IReadOnlyList<Port> Cells(string name)
    {
        List<Port> others = [.. Written.Concat(ProbeNames()).Distinct().Select(signal => new Port(signal))];
        List<Port> Among(IReadOnlyList<Port> ports) =>
            CellNames.Find(name, [.. ports.Select(port => port.Name)]).ConvertAll(at => ports[at]);
        return Among(Inputs) is [_, ..] cells ? cells
            : Among(others) is [_, ..] signals ? signals
            : throw new RefusalException(CellNames.Unknown("population or signal", name, others.ConvertAll(port => port.Name)));
    }

    public Tap Trace(IReadOnlyList<string> signals, int every = 1, int trials = int.MaxValue) =>
        Sample(signals, every, trials, sums: false);

    public Tap Sum(IReadOnlyList<string> signals, int every, int trials = int.MaxValue) =>
        Sample(signals, every, trials, sums: true);

    private Tap Sample(IReadOnlyList<string> signals, int every, int trials, bool sums)
    {
        if (signals.Count == 0 || every < 1)
        {
            throw new RefusalException("a trace needs at least one signal, and 'every' of 1 or more.");
        }

        var known = _wiring.Written.Concat(ProbeNames()).ToHashSet();
        if (signals.FirstOrDefault(name => !known.Contains(name) && !_wiring.Unwritten.Contains(name)) is { } unknown)
        {
            throw new RefusalException(Spelling.Unknown("signal", unknown, known));
        }

        _samples.Add(later => later.Sample(signals, every, trials, sums));
        Signal? time = _wiring.IsWritten(Signals.Time) ? _wiring.Watch(Signals.Time) : null;
        _samplers.Add(new([.. signals.Select(_wiring.Watch)], every, trials, LaneCount, sums, time));
        return new(_samplers.Count - 1);
    }

    /// <summary>As <see cref="Simulation.Compile"/>, without the cost of starting. It comes after all traces.</summary>
    public Blueprint Compile(Network network) => (Compiler ?? throw NetworkCompiler.Lacking).Compile(network);

    /// <exception cref="MisfitException">A signal has no writer.</exception>
    public Simulation Start()
    {
        var compiler = Compiler;
        _wiring.RefuseLooseEnds(ProbeNames());
        if (IsWatched)
        {
            var names = Inputs.Take(_sensorPorts).Concat(Motors).Select(port => port.Name)
                .Concat(_wiring.Written.Intersect([Signals.Turn]));
            _check = new([.. names.Select(name => _wiring[name])], _wiring.Allocate(0));
            _attached.Add(new("the host", _check));
        }

        var simulation = new Simulation(_setup, _wiring, _noise, _attached, _samplers, compiler);
        (_setup.Task.Instance as IHandlingTask)?.Meet(this, simulation.States!);
        simulation.Handover = _setup.Later is var (setup, changed) ? HandoverTo(setup, changed) : null;
        return simulation;
    }

    /// <summary>For one run of a job, once this has been started. Null unless it <see cref="IsWatched"/>.</summary>
    public TrialWatch? Watch(Job job) => _check is null ? null : new(
        WatchedValue.AllOf(_wiring, job.Network, knowsPosition: !_setup.Body.Instance.IsLive),
        _check,
        _wiring.IsWritten(Signals.Time) ? _wiring[Signals.Time] : default,
        job.Trials);

    /// <summary>Whether a sensor or the controller reads one of the body's signals.</summary>
    internal bool IsSensed(string signal) =>
        _wiring.Reads.Any(read => read.Signal == signal && read.Part is not ("task" or "body"));

    private Handover HandoverTo(Setup setup, Func<Network, Network> changed)
    {
        var later = new Bench(setup with { Fitness = null })
        {
            Network = Network is null ? null : changed(Network),
            IsWatched = IsWatched,
        };

        // What a lesion has cut is traced as 0 from then on.
        foreach (var name in _wiring.Traced.Intersect(ProbeNames()).Except(later.ProbeNames()))
        {
            later._wiring.Write(name, "the lesion", 0);
        }

        _samples.ForEach(sample => sample(later));
        var simulation = later.Start();
        _ = later.Network is null ? null : simulation.Compile(later.Network);
        return new(later, simulation, changed, [.. Measures]);
    }

    private IEnumerable<string> ProbeNames() => Network is not null && _setup.Rules is { } rules ? rules.ProbeNames(Network) : [];

    private Rig RigOf(string key, string plugin) =>
        new(_wiring, _noise, key, plugin, _setup.Scale with { Step = Step }, LaneCount);

    private void Attach<T>(string key, Named<T> part)
        where T : IPart
    {
        part.SetUp(instance => instance.Attach(RigOf(key, part.Name)));
        _attached.Add(new(part.Name, part.Instance));
    }
}
