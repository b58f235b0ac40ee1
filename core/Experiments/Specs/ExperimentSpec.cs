namespace PiHarness.Experiments.Specs;

/// <summary>The keys of a scenario that a variant may change.</summary>
public sealed class ExperimentSpec : Section
{
    public const string SensorsPrefix = "sensors.";

    /// <summary>The plugins that an evolution needs.</summary>
    public static IReadOnlyList<string> SearchParts { get; } = ["neuron", "encoding", "selection", "fitness"];

    /// <summary>The keys that bear only on the test of a champion, and not on its search.</summary>
    public static IReadOnlyList<string> TestKeys { get; } = ["trials", "lesion", "flatten"];

    [Parameter("How many trials are run", Min = 1, Max = 100_000_000)]
    public int Trials { get; init; } = 1;

    [Parameter("The time step", Min = 1e-9, Max = 1e6)]
    public required double Step { get; init; }

    [Parameter("The agent's units, for a task that is given metres and seconds")]
    public ScaleSpec Scale { get; init; } = new();

    [Parameter("A whole model or a file of scenarios/_models, which brings its own agent, step and scale")]
    public Node? Model { get; init; }

    [Parameter("A task plugin")]
    public Node? Task { get; init; }

    [Parameter("In place of a task: the steps of an experiment, in metres, seconds and degrees")]
    public IReadOnlyList<Node> Protocol { get; init; } = [];

    [Parameter("How fast the agent walks in a protocol", Unit = "m/s", Min = 1e-4, Max = 100)]
    public double Speed { get; init; } = 1;

    [Parameter("The signals, cells or links that hold the home vector, for a protocol; by default the signals memory.*")]
    public IReadOnlyList<string> Memory { get; init; } = [];

    [Parameter("A hardware plugin")]
    public required Node Body { get; init; }

    [Parameter("The sensor whose ports are compass.1, compass.2 and so on")]
    public Node? Compass { get; init; }

    [Parameter("Further sensors, each under the name of its ports")]
    public IReadOnlyDictionary<string, Node> Sensors { get; init; } = new Dictionary<string, Node>();

    [Parameter("A neuron plugin: a whole model, or the rule for cells or links that name none")]
    public Node? Neuron { get; init; }

    [Parameter("By name, each with its cells, an optional rule, layer and directions, and the parameters of its rule")]
    public IReadOnlyDictionary<string, Mapping> Populations { get; init; } = new Dictionary<string, Mapping>();

    [Parameter("By name: the links between populations, from the sensors and to the motors")]
    public IReadOnlyDictionary<string, ProjectionSpec> Projections { get; init; } = new Dictionary<string, ProjectionSpec>();

    [Parameter("Cells, links and motors")]
    public NetworkSpec? Network { get; init; }

    [Parameter("Stored champions, each of which is tested in place of the network")]
    public ChampionsSpec? Champions { get; init; }

    [Parameter("Cells, links, ports, populations and projections to cut out")]
    public IReadOnlyList<Scalar> Lesion { get; init; } = [];

    [Parameter("Links of the network whose weights lose their pattern, and keep their sum")]
    public FlattenSpec? Flatten { get; init; }

    [Parameter("Half-width of the uniform noise on each cell's initial state", Min = 0, Max = 1000)]
    public double StateNoise { get; init; }

    [Parameter("Half-width of the uniform noise on each cell's output, new in every step", Min = 0, Max = 1000)]
    public double OutputNoise { get; init; }

    [Parameter("An encoding plugin")]
    public Node? Encoding { get; init; }

    [Parameter("A selection plugin")]
    public Node? Selection { get; init; }

    [Parameter("A fitness plugin")]
    public Node? Fitness { get; init; }

    [Parameter("Evolves the network that is then tested")]
    public EvolutionSpec? Evolution { get; init; }

    public bool HasProtocol => Written["protocol"] is not null;

    /// <summary>By the key that chooses each, such as "compass" or "sensors.speed".</summary>
    public IReadOnlyDictionary<string, PluginChoice> Plugins => field ??= Slots().Where(slot => slot.Node is not null)
        .ToDictionary(slot => slot.Key, slot => PluginChoice.Of(slot.Node!, slot.Key, slot.Kind));

    public static ExperimentSpec Of(Mapping document) => Binder.Plain.Read<ExperimentSpec>(document, "scenario");

    /// <summary>This experiment with some keys changed.</summary>
    public ExperimentSpec With(Mapping? changes) =>
        changes is null ? this : Of(Overlay.Apply(Written, changes).Without("readings"));

    /// <summary>The stages of its evolution in order, each with its conditions. There is at least one.</summary>
    public List<(string Name, StageSpec Stage, ExperimentSpec Conditions)> Stages()
    {
        var common = With(Evolution!.Set);
        return Evolution.Stages.Count == 0
            ? [("search", new(), common)]
            : [.. Evolution.Stages.Select(stage => (stage.Key, stage.Value, common.With(stage.Value.Set)))];
    }

    private IEnumerable<(string Key, Node? Node, PluginKind Kind)> Slots()
    {
        if (Sensors.GetValueOrDefault("compass") is { } misplaced)
        {
            throw misplaced.Place.Error("the compass has a key of its own. Move it out of 'sensors'.");
        }

        return
        [
            ("task", HasProtocol ? null : Task ?? throw Written.Place.Error("add the key 'task', or a 'protocol'."),
                PluginKind.Task),
            ("body", Body, PluginKind.Hardware),
            ("neuron", Neuron, PluginKind.Neuron),
            ("encoding", Encoding, PluginKind.Encoding),
            ("selection", Selection, PluginKind.Selection),
            ("fitness", Fitness, PluginKind.Fitness),
            ("compass", Compass, PluginKind.Sensor),
            .. Sensors.Select(sensor => (SensorsPrefix + sensor.Key, (Node?)sensor.Value, PluginKind.Sensor)),
        ];
    }
}

public sealed class ScaleSpec : Section
{
    [Parameter("Metres in one unit of length", Min = 1e-9, Max = 1e9)]
    public double Length { get; init; } = 1;

    [Parameter("Seconds in one unit of time, for an ant that walks at 1 m/s", Min = 1e-9, Max = 1e9)]
    public double Time { get; init; } = 1;
}
