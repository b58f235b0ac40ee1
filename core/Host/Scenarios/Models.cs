namespace PiHarness.Host.Scenarios;

/// <summary>
/// What the key <c>model</c> can name: every whole-model plugin, and every file of <c>scenarios/_models</c>. A model is the
/// lowest layer of its experiment, and brings the agent, the step and the scale.
/// </summary>
public sealed class Models(Workspace workspace, IPluginRunner runner)
{
    public const string Key = "model";

    /// <summary>In a sweep, it stands for every model that the sweep does not name.</summary>
    public const string Others = "others";

    private const string Folder = "_models";

    private static readonly string[] AgentKeys =
    [
        "step", "scale", "body", "compass", "sensors", "neuron", "populations", "projections", "network", "champions", "lesion",
        "flatten", "stateNoise", "outputNoise", "memory",
    ];

    private readonly DocumentReader _reader = new(workspace);

    public IReadOnlyList<string> Names =>
    [
        .. runner.Plugins.All.Where(plugin => plugin.IsWholeModel).Select(plugin => plugin.Name)
            .Union(Files().Select(file => Path.GetFileNameWithoutExtension(file)).Where(name => !name.StartsWith('_')))
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>Null for a model that is only a plugin.</summary>
    public string? FileOf(string name) => Files().FirstOrDefault(file => Path.GetFileNameWithoutExtension(file) == name);

    /// <summary>The plugin that stands as a model's neuron. Null if its populations name their own rules.</summary>
    public PluginInfo? NeuronOf(Scalar name) => Layer(name) is var layer && layer["neuron"] is { } neuron
        ? runner.Plugins.Get(PluginChoice.Of(neuron, "neuron", PluginKind.Neuron))
        : layer["populations"] is null
            ? throw name.Place.Error($"the file of the model '{name.Text}' needs a 'neuron' or 'populations'.")
            : null;

    /// <summary>The scenarios under animals/ to whose data a model's file says that it was fitted.</summary>
    public IEnumerable<Scalar> FittedOn(string name) => FileOf(name) is { } path
        ? Overlay.Items(_reader.Read(path)["fittedOn"]).Select(test => Binder.AsScalar(test, "fittedOn"))
        : [];

    /// <summary>The gains of a model's projections, under their whole keys. Those with a 'range' are fitted unasked.</summary>
    public IEnumerable<ParameterFacts> GainsOf(Scalar name) =>
        from each in Layer(name)["projections"] is { } projections ? Binder.AsMapping(projections, "projections").Fields : []
        let spec = Binder.Plain.Read<ProjectionSpec>(each.Value, each.Key)
        let gain = spec.GainOf(each.Key)
        select new ParameterFacts($"projections.{each.Key}.gain", "", "", FormattableString.Invariant($"{gain.Default}"), "")
        {
            Min = gain.Min,
            Max = gain.Max,
            IsReal = true,
            IsFitted = spec.Range is not null,
        };

    /// <summary>The keys that a model brings, under their dotted paths.</summary>
    public IEnumerable<Field> KeysOf(Scalar name) => Overlay.Flatten(Layer(name));

    /// <summary>Lays a document over the model that it names, if it names one. The model's parameters go to its neuron.</summary>
    internal Mapping Resolve(Mapping document)
    {
        if (document[Key] is not { } node)
        {
            return document;
        }

        var model = Overlay.AsPlugin(node, Key);
        if (document["network"] is not null || Overlay.Find(document, $"neuron.{Overlay.Use}") is not null)
        {
            throw model.Place.Error("a model brings its own neuron, and this scenario has one already. Give one of the two.");
        }

        var name = model[Overlay.Use] ?? throw model.Place.Error($"'{Key}' needs 'use', with the name of a model.");
        var (agent, parameters) = (Layer(Binder.AsScalar(name, Key)), model.Without(Overlay.Use, Overlay.Over));
        agent = agent["neuron"] is not null ? Overlay.Merge(agent, new(model.Place, [new(model.Place, "neuron", parameters)]))
            : parameters.Fields is [var first, ..] ? throw first.Place.Error(
                "this model has no neuron to take parameters. Set a key under 'populations' or 'projections'.")
            : agent;

        // A model offers its scale and its memory to any task, and not every task needs them.
        agent = agent with
        {
            Fields = [.. agent.Fields.Select(field => field with { IsLeftOver = field.Key is "scale" or "memory" })],
        };
        return Overlay.Merge(agent, document.Without(Key)) with { Place = document.Place };
    }

    private Mapping Layer(Scalar name)
    {
        if (FileOf(name.Text) is { } path)
        {
            var model = _reader.Read(path);
            return model with { Fields = [.. model.Fields.Where(field => AgentKeys.Contains(field.Key))] };
        }

        var plugin = runner.Plugins.Find(PluginKind.Neuron, name.Text)
            ?? throw name.Place.Error(PluginList.Unknown("model", name.Text, Names));
        if (plugin.IsRule)
        {
            throw name.Place.Error($"'{name.Text}' is a rule for cells or links. Name a whole model, such as sam, "
                + $"or give a network of such cells a file in {Workspace.Scenarios}/{Folder}.");
        }

        var scale = runner.Describe(plugin).Scale!;
        Field[] own =
            [Setting.Of("step", scale.Step), Setting.Of("scale.length", scale.Length), Setting.Of("scale.time", scale.Time)];
        return Overlay.Apply(
            _reader.Read(workspace.Resource("whole-model").Path),
            Setting.All(
                [Setting.Of("neuron", name), .. own.Select(key => Setting.Of(key.Key, key.Value with { Place = name.Place }))]));
    }

    private IEnumerable<string> Files() => workspace.Folders
        .Select(folder => Path.Combine(folder, Workspace.Scenarios, Folder))
        .SelectMany(folder => workspace.Kept.Keys.Where(path => Path.GetDirectoryName(path) == folder)
            .Union(Directory.Exists(folder) ? Directory.EnumerateFiles(folder) : []))
        .Where(ScenarioSearch.HasEnding);
}
