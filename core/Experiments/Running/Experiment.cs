using PiHarness.Engine.Loop;
using PiHarness.Engine.Networks;
using PiHarness.Engine.Populations;
using PiHarness.Engine.Protocols;
using PiHarness.Experiments.Circuits;
using PiHarness.Experiments.Plugins;
using PiHarness.Experiments.Protocols;
using PiHarness.Experiments.Specs;

namespace PiHarness.Experiments.Running;

/// <summary>An agent in its world, with every name resolved. It makes a fresh closed loop for each use.</summary>
public sealed class Experiment
{
    private readonly CircuitReader? _circuit;
    private readonly bool _testsChampion;
    private Dictionary<string, FormerParameter> _former = [];

    /// <param name="testsChampion">Whether it is to take a stored champion, though its keys may not say so.</param>
    public Experiment(
        ExperimentSpec spec, IReadOnlyDictionary<string, Table> tables, PluginFactory factory, bool testsChampion = false)
    {
        (Spec, Tables, Factory, _testsChampion) = (spec, tables, factory, testsChampion);
        ProblemList.ForEach(spec.Plugins.Keys, slot => _ = EntryOf(slot)!.IsRule ? null : Create<object>(slot));
        (IsLive, Protocol) = (BodyIsLive(), spec.HasProtocol ? ProtocolReader.Read(spec, tables) : null);
        if (EntryOf("neuron") is { IsRule: true } entry)
        {
            var neuron = spec.Plugins["neuron"];
            var replaced = neuron.Replaced.Select(name => factory.Catalog.Get(neuron.Kind, name)).ToList();
            Rules = RulesOf(neuron, [entry, .. replaced]);
        }

        if (spec.Populations.Count + spec.Projections.Count > 0)
        {
            var named = new RuleSet("", Rule.Fixed, Rule.Fixed, FindRules)
            {
                StateNoise = spec.StateNoise,
                OutputNoise = spec.OutputNoise,
            };
            _circuit = new(spec, factory, Rules, named.CellRule, _former);

            // Without a neuron, the network that carries the gains takes the rule of the first population.
            Rules ??= spec.Neuron is null && _circuit.Populations is [{ Rule: var first }, ..]
                ? named with { Name = first.Name, Cell = first }
                : null;
        }

        if (IsWholeModel && (testsChampion || spec.Evolution is not null)
            && (_circuit is not null || EntryOf("neuron")!.Parameters.Any(parameter => parameter.Facts.Evolvable)))
        {
            Rules = new(spec.Plugins["neuron"].Name.Text, Rule.Fixed, Rule.Fixed, FindRules);
        }

        var bare = _circuit is null && !IsWholeModel ? null : Network.Empty;
        Network = Rules is null ? null : IsWholeModel ? bare : spec.Network?.ToNetwork(Rules, _former) ?? bare;
    }

    public ExperimentSpec Spec { get; }

    public IReadOnlyDictionary<string, Table> Tables { get; }

    public PluginFactory Factory { get; }

    /// <summary>Whether the body is a real robot, which makes one trial.</summary>
    public bool IsLive { get; }

    /// <summary>Null if it has a task.</summary>
    public Protocol? Protocol { get; private init; }

    public bool IsWholeModel => EntryOf("neuron") is { IsRule: false };

    /// <summary>Null if there are no cells, and no network has evolved numbers to carry.</summary>
    public RuleSet? Rules { get; }

    /// <summary>The network that the scenario gives, before any lesion.</summary>
    public Network? Network { get; }

    /// <summary>Its populations and projections, before any lesion. Null if it has none.</summary>
    public Circuit? Circuit => field ??= _circuit?.Read(Blaming(() => new Bench(World())));

    /// <param name="slot">The key that chooses a plugin, such as "compass" or "sensors.speed".</param>
    public PluginEntry? EntryOf(string slot) =>
        Spec.Plugins.GetValueOrDefault(slot) is { } choice ? Factory.Catalog.Get(choice.Kind, choice.Name) : null;

    /// <summary>A new instance of the plugin that a key chooses.</summary>
    public Named<T> Create<T>(string slot) => Factory.Create<T>(Spec.Plugins[slot], Tables);

    /// <summary>The parameters of the neurons that its own has replaced.</summary>
    public IReadOnlyDictionary<string, FormerParameter> Former => _former;

    /// <summary>The key of a range, with the parameter of a replaced neuron under the name that it has now.</summary>
    public string Renamed(string key) => key.Split('.') switch
    {
        [var name] => _former.GetValueOrDefault(name)?.Heir ?? key,
        ["neuron", var name] => $"neuron.{Renamed(name)}",
        _ => key,
    };

    /// <summary>This experiment with some keys changed.</summary>
    public Experiment With(Mapping changes) => new(Spec.With(changes), Tables, Factory, _testsChampion);

    /// <param name="tuned">A network that may set parameters of the whole model.</param>
    public Setup NewSetup(Network? tuned = null) => World() with
    {
        Circuit = Circuit,
        Controller = IsWholeModel ? Factory.Create<IController>(Tuned(Spec.Plugins["neuron"], tuned), Tables) : null,
        Rules = Rules,
        Fitness = Spec.Fitness is null ? null : Create<IFitness>("fitness"),
        Later = LaterLoop(tuned, lesion: []),
    };

    /// <summary>As <see cref="NewSetup"/>, with the lesion of its populations and projections.</summary>
    public Setup NewTest(Network? tuned = null) => NewSetup(tuned) with
    {
        Circuit = Circuit is null ? null : Circuit with { Lesion = Lesioned().ToHashSet() },
        Later = LaterLoop(tuned, Spec.Lesion),
    };

    /// <summary>The experiment as it goes on after its protocol's next change of settings. Null if there is none.</summary>
    /// <param name="lesion">What has been cut before that.</param>
    public Experiment? Later(IReadOnlyList<Scalar> lesion) => Protocol?.Change is { } step
        ? new(SettingsChange.After(step, Spec, lesion), Tables, Factory, _testsChampion)
        {
            Protocol = Protocol with { First = step.Number },
        }
        : null;

    /// <summary>A network as it is tested: flattened, and then lesioned.</summary>
    public Network Damaged(Network intact) =>
        (Spec.Flatten is { } links ? Blaming(() => Flattening.Of(intact, links, Rules!)) : intact).Without(Lesioned());

    /// <summary>The names in its lesion, where a name that stands for several cells is spelt out.</summary>
    private IEnumerable<string> Lesioned()
    {
        List<string> cells =
            [.. Circuit?.Populations.SelectMany(each => each.Cells).Select(cell => cell.Name) ?? [], .. Circuit?.Inputs ?? []];
        return Spec.Lesion.SelectMany(name => CellNames.Find(name.Text, cells).Select(at => cells[at]).Prepend(name.Text));
    }

    /// <summary>Does some setting up, and blames a refusal on the line that is most to blame.</summary>
    public T Blaming<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (MisfitException misfit)
        {
            var plugin = Spec.Plugins.Values.FirstOrDefault(choice => choice.Name.Text == misfit.Subject)?.Name;
            var own = Spec.Network?.PlaceOf(misfit.Subject) ?? Spec.Populations.GetValueOrDefault(misfit.Subject)?.Place;
            own ??= Protocol?.Steps.Zip(Spec.Protocol).FirstOrDefault(step => step.First.Subject == misfit.Subject).Second?.Place;
            own ??= Spec.Written[misfit.Subject]?.Place;
            throw (own ?? plugin?.Place ?? Spec.Written.Place).Error(misfit.Message);
        }
        catch (RefusalException refusal)
        {
            throw Spec.At("network").Error(refusal.Message);
        }
    }

    private static string SensorName(string slot) => slot == "compass" ? slot : slot[ExperimentSpec.SensorsPrefix.Length..];

    private static PluginChoice Tuned(PluginChoice model, Network? network) => model with
    {
        Values = Overlay.Merge(model.Values, new(model.Values.Place,
        [
            .. from tuning in network?.Tunings.Where(RuleSet.IsOfModel) ?? []
               select Setting.Of(tuning.Key[RuleSet.ModelPrefix.Length..], tuning.Value),
        ])),
    };

    private (Setup, Func<Network, Network>)? LaterLoop(Network? tuned, IReadOnlyList<Scalar> lesion)
    {
        if (Later(lesion) is not { } later)
        {
            return null;
        }

        var own = SettingsChange.SetsNetwork(Protocol!.Change!, Spec) ? later.Network : null;
        return (later.NewTest(tuned), network => own is null ? network.Without(later.Lesioned()) : later.Damaged(own));
    }

    private Setup World() => new()
    {
        Step = Spec.Step,
        Scale = new(Spec.Scale.Length, Spec.Scale.Time),
        Task = Protocol?.NewTask() ?? Create<ITask>("task"),
        Body = Create<IBody>("body"),
        Sensors = Spec.Plugins.Where(slot => slot.Value.Kind == PluginKind.Sensor)
            .ToDictionary(slot => SensorName(slot.Key), slot => Create<ISensor>(slot.Key)),
    };

    private bool BodyIsLive()
    {
        var (body, place) = (EntryOf("body")!, Spec.Plugins["body"].Name.Place);
        if (!body.Is<IBody>())
        {
            var key = body.Is<IEmulator>() ? "port" : "driver";
            throw place.Error($"'{body.Name}' is no body by itself. Write {{ use: robot, {key}: {body.Name} }}");
        }

        var isLive = Create<IBody>("body").Call(plugin => plugin.IsLive);
        return isLive && Spec.Evolution is not null
            ? throw place.Error("a real robot cannot run an evolution. Use an emulator.")
            : isLive;
    }

    /// <summary>A neuron replaces only the rules that it defines. The others come from the neurons that it replaced.</summary>
    private RuleSet RulesOf(PluginChoice neuron, List<PluginEntry> latestFirst)
    {
        var (name, rules) = (neuron.Name.Text, latestFirst.SelectMany(Factory.RulesOf).ToList());
        var cell = rules.Find(rule => rule.IsCell)
            ?? throw neuron.Name.Place.Error($"'{name}' is a rule for links alone. Name the cells' rule too, with 'over'.");
        var link = rules.Find(rule => !rule.IsCell) ?? Rule.Fixed;

        _former = CarriedOver.Of(neuron, [cell, link], rules);
        var declared = cell.Parameters.Concat(link.Parameters).ToList();
        double ValueOf(Field field)
        {
            var facts = declared.Find(parameter => parameter.Key == field.Key)?.Facts
                ?? throw Binder.UnknownKey(field, $"parameter of '{name}'", declared.Select(parameter => parameter.Key));
            return Binder.Number(field.Value, field.Key, facts);
        }

        // What was set for a replaced neuron holds for this one too, unless it is set anew.
        var pinned = neuron.Values.Without(CarriedOver.Without).Fields.OrderBy(field => field.IsLeftOver)
            .Select(field => !field.IsLeftOver || declared.Exists(parameter => parameter.Key == field.Key) ? field
                : _former.GetValueOrDefault(field.Key)?.Take(field));
        List<string> noisy =
            [
                .. from rule in rules
                   from each in rule.Parameters
                   where each.Facts.Role == ParameterRole.InitialState
                   select each.Key,
            ];
        return new(name, cell.TakingStateNoiseOn(noisy), link, FindRules)
        {
            Pinned = pinned.OfType<Field>().DistinctBy(field => field.Key).ToDictionary(field => field.Key, ValueOf),
            StateNoise = Spec.StateNoise,
            OutputNoise = Spec.OutputNoise,
        };
    }

    private IReadOnlyList<Rule> FindRules(string name) => Factory.RulesOf(
        Factory.Catalog.Find(PluginKind.Neuron, name)
            ?? throw new RefusalException(Factory.Catalog.List.Unknown(PluginKind.Neuron, name)));
}
