using PiHarness.Engine.Evolution;
using PiHarness.Engine.Loop;
using PiHarness.Experiments.Plugins;
using PiHarness.Experiments.Running;
using PiHarness.Experiments.Specs;

namespace PiHarness.Testing.Checks;

/// <summary>A plugin in the world in which it is checked.</summary>
/// <param name="Slot">
/// The key under which its parameters stand in the world. Null for an analysis, which stands outside it.
/// </param>
internal sealed record Subject(PluginEntry Entry, Experiment World, string WorldName, string? Slot)
{
    private static readonly Place Here = new("check-plugin");

    /// <summary>Its parameters, where it has no slot.</summary>
    public Mapping Values { get; init; } = new(Here, []);

    public IReadOnlyDictionary<string, Table> Tables { get; init; } = World.Tables;

    public CancellationToken Cancellation { get; init; }

    /// <summary>A line of text crosses to an emulator in every step.</summary>
    public bool DrivesARobot => World.EntryOf("body")!.Type.GetConstructors()
        .Any(constructor => constructor.GetParameters().Any(parameter => parameter.ParameterType == typeof(IRobots)));

    /// <summary>The same world, with this plugin in the place that its contract has there.</summary>
    public Subject Hosting(PluginEntry plugin)
    {
        var (key, slot) = plugin switch
        {
            _ when plugin.Is<IBody>() => ("body", "body"),
            _ when plugin.Is<IEmulator>() => ("body.port", "body.emulatorSettings"),
            { Kind: PluginKind.Hardware or PluginKind.Analysis } => (null, null),
            { Kind: PluginKind.Sensor } => plugin.Kind == Entry.Kind && Slot is not null ? (Slot, Slot) : Same("sensors.checked"),
            _ => Same(plugin.Kind.Word()),
        };
        var world = key is null ? World : World.With(Change(key, plugin.Name));
        return this with { Entry = plugin, World = world, Slot = slot, Values = new(Here, []) };

        static (string?, string?) Same(string key) => (key, key);
    }

    public Subject With(string parameter, string value) => Slot is null
        ? this with { Values = Overlay.Merge(Values, Change(parameter, value)) }
        : this with { World = World.With(Change($"{Slot}.{parameter}", value)) };

    /// <summary>A whole model never meets a longer step than it was made for.</summary>
    public Subject AtItsOwnStep() =>
        Entry.Is<IController>() && Create<IController>().Call(model => model.Scale.Step) is var step && step < World.Spec.Step
            ? this with { World = World.With(Change("step", FormattableString.Invariant($"{step}"))) }
            : this;

    /// <summary>A new instance.</summary>
    public Named<T> Create<T>() => Slot is null
        ? World.Factory.Create<T>(new(Entry.Kind, new(Here, Entry.Name), Values, []), Tables)
        : World.Create<T>(Slot);

    /// <summary>A fresh loop, whose trials are cut short after so many steps.</summary>
    public Setup NewSetup(int steps)
    {
        var setup =
            World.IsLive ? throw new RefusalException("a real robot cannot be checked. Use an emulator.") : World.NewSetup();
        var sensors = setup.Sensors.Append(new(StepLimit.Steps, new(StepLimit.Steps, new StepLimit(steps))));
        return setup with { Sensors = sensors.ToDictionary(), Fitness = null, Vectors = 2 };
    }

    /// <summary>The world's encoding, fitted to its agent, and the loop for which it decodes.</summary>
    public (Named<IEncoding> Encoding, Scorer Loop) NewEncoding()
    {
        var rules = World.Rules ?? throw new RefusalException("an encoding needs a neuron that is a cell or link rule.");
        var loop = new Scorer(_ => NewSetup(1) with { Fitness = new("none", new Unscored()) }, StepLimit.Steps);
        var encoding = World.Create<IEncoding>("encoding");
        var ranges = World.Spec.Evolution?.Ranges ?? new Dictionary<string, IReadOnlyList<double>>();
        encoding.SetUp(plugin => plugin.Fit(new Anatomy(loop, rules, ranges) { Given = World.Network }));
        return (encoding, loop);
    }

    /// <summary>With the world's network or, where that would be evolved, with a random one.</summary>
    public Bench NewBench(Setup setup)
    {
        if (World.Rules is null || World.Network is not null)
        {
            return new(setup) { Network = World.Network };
        }

        var encoding = World.Spec.Encoding is not null
            ? NewEncoding().Encoding
            : throw new RefusalException("the scenario has neither a network nor an encoding.");
        var genome = encoding.Call(plugin => plugin.Create(StreamKey.FromSeed(1).Open()));
        return new(setup) { Network = encoding.Call(plugin => plugin.Decode(genome)), Genome = genome };
    }

    private static Mapping Change(string key, string value) => Setting.All(Setting.Of(key, value, Here));

    private sealed class Unscored : IFitness
    {
        public void Begin(IExperiment experiment)
        {
        }

        public double Score(TrialRecord trial, Network network) => 0;
    }
}
