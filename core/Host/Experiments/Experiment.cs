using PiHarness.Engine.Loop;
using PiHarness.Engine.Networks;
using PiHarness.Host.Binding;
using PiHarness.Host.Plugins;
using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Experiments;

/// <summary>An agent in its world, with every name resolved. It makes a fresh closed loop for each use.</summary>
public sealed class Experiment
{
    private const string SensorsPrefix = "sensors.";

    private readonly PluginCatalog _catalog;
    private readonly Dictionary<string, Choice> _plugins = [];

    public Experiment(Mapping document, PluginCatalog catalog, IReadOnlyDictionary<string, Table> tables)
    {
        (_catalog, Tables) = (catalog, tables);
        Spec = Binder.Plain.Read<ExperimentSpec>(document.Without(Readings.Key), "scenario");
        var problems = new ProblemList();
        foreach (var (key, node, kind) in Slots().Where(slot => slot.Node is not null))
        {
            problems.Try(() =>
            {
                var choice = _plugins[key] = new(node!, key, kind, catalog);
                if (!choice.Entry.IsRule)
                {
                    choice.Create<object>(tables);
                }
            });
        }

        problems.ThrowIfAny();
        IsLive = BodyIsLive();
        if (Neuron is { Entry.IsRule: true } neuron)
        {
            Rules = RulesOf(neuron);
            var replaced = neuron.Replaced.SelectMany(old => old.Parameters).Select(parameter => parameter.Key);
            Network = Spec.Network?.ToNetwork(Rules, [.. replaced]);
        }
    }

    public ExperimentSpec Spec { get; }

    public IReadOnlyDictionary<string, Table> Tables { get; }

    /// <summary>By the key that chooses each, such as "compass" or "sensors.speed".</summary>
    public IReadOnlyDictionary<string, Choice> Plugins => _plugins;

    /// <summary>Whether the body is a real robot, which makes one trial.</summary>
    public bool IsLive { get; }

    /// <summary>Null unless the neuron is a cell or link rule.</summary>
    public RuleSet? Rules { get; }

    /// <summary>The network that the scenario gives, before any lesion.</summary>
    public Network? Network { get; }

    /// <summary>Every neuron plugin that is loaded.</summary>
    internal IEnumerable<PluginEntry> KnownNeurons => _catalog.Entries.Where(entry => entry.Kind == PluginKind.Neuron);

    internal PluginCatalog Catalog => _catalog;

    private Choice? Neuron => _plugins.GetValueOrDefault("neuron");

    /// <summary>This experiment with some keys changed.</summary>
    public Experiment With(Mapping changes) => new(Overlay.Apply(Spec.Written, changes), _catalog, Tables);

    public Setup NewSetup() => new()
    {
        Step = Spec.Step,
        Scale = new(Spec.Scale.Length, Spec.Scale.Time),
        Task = _plugins["task"].Create<ITask>(Tables),
        Body = _plugins["body"].Create<IBody>(Tables),
        Sensors = _plugins.Where(slot => slot.Value.Entry.Kind == PluginKind.Sensor)
            .ToDictionary(slot => SensorName(slot.Key), slot => slot.Value.Create<ISensor>(Tables)),
        Controller = Rules is null ? Neuron?.Create<IController>(Tables) : null,
        Rules = Rules,
        Fitness = _plugins.GetValueOrDefault("fitness")?.Create<IFitness>(Tables),
    };

    /// <summary>Does some setting up, and blames a refusal on the line that is most to blame.</summary>
    public T Blaming<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (MisfitException misfit)
        {
            var plugin = _plugins.Values.FirstOrDefault(choice => choice.Entry.Name == misfit.Subject);
            throw (Spec.Network?.PlaceOf(misfit.Subject) ?? plugin?.Place ?? Spec.Written.Place).Error(misfit.Message);
        }
        catch (RefusalException refusal)
        {
            throw Spec.At("network").Error(refusal.Message);
        }
    }

    private bool BodyIsLive()
    {
        var body = _plugins["body"];
        if (!body.Entry.Is<IBody>())
        {
            var key = body.Entry.Is<IEmulator>() ? "port" : "driver";
            throw body.Place.Error($"'{body.Entry.Name}' is no body by itself. Write {{ use: robot, {key}: {body.Entry.Name} }}");
        }

        var isLive = body.Create<IBody>(Tables).Call(plugin => plugin.IsLive);
        return isLive && Spec.Evolution is not null
            ? throw body.Place.Error("a real robot cannot run an evolution. Use an emulator.")
            : isLive;
    }

    private IEnumerable<(string Key, Node? Node, PluginKind Kind)> Slots()
    {
        if (Spec.Sensors.GetValueOrDefault("compass") is { } misplaced)
        {
            throw misplaced.Place.Error("the compass has a key of its own. Move it out of 'sensors'.");
        }

        return
        [
            ("task", Spec.Task, PluginKind.Task),
            ("body", Spec.Body, PluginKind.Hardware),
            ("neuron", Spec.Neuron, PluginKind.Neuron),
            ("encoding", Spec.Encoding, PluginKind.Encoding),
            ("selection", Spec.Selection, PluginKind.Selection),
            ("fitness", Spec.Fitness, PluginKind.Fitness),
            ("compass", Spec.Compass, PluginKind.Sensor),
            .. Spec.Sensors.Select(sensor => (SensorsPrefix + sensor.Key, (Node?)sensor.Value, PluginKind.Sensor)),
        ];
    }

    private static string SensorName(string slot) => slot == "compass" ? slot : slot[SensorsPrefix.Length..];

    /// <summary>A neuron replaces only the rules that it defines. The others come from the neurons that it replaced.</summary>
    private RuleSet RulesOf(Choice neuron)
    {
        var rules = neuron.Replaced.Prepend(neuron.Entry).SelectMany(_catalog.RulesOf).ToList();
        var cell = rules.Find(rule => rule.IsCell)
            ?? throw neuron.Place.Error(
                $"'{neuron.Entry.Name}' is a rule for links alone. Name the cells' rule too, with 'over'.");
        var link = rules.Find(rule => !rule.IsCell) ?? Rule.Fixed;

        var declared = cell.Parameters.Concat(link.Parameters).ToList();
        double ValueOf(Field field)
        {
            var facts = declared.Find(parameter => parameter.Key == field.Key)?.Facts
                ?? throw Binder.UnknownKey(field, neuron.UnknownParameter, declared.Select(parameter => parameter.Key));
            return Binder.Number(field.Value, field.Key, facts);
        }

        return new(neuron.Entry.Name, cell, link, FindRules)
        {
            Pinned = neuron.Values.Fields.Where(field => !field.IsLeftOver).ToDictionary(field => field.Key, ValueOf),
            StateNoise = Spec.StateNoise,
            OutputNoise = Spec.OutputNoise,
        };
    }

    private IReadOnlyList<Rule> FindRules(string name)
    {
        var neuron = _catalog.Find(PluginKind.Neuron, name)
            ?? throw new RefusalException(_catalog.Unknown(PluginKind.Neuron, name));
        return _catalog.RulesOf(Units.CalledPlugins.Note(neuron));
    }
}
