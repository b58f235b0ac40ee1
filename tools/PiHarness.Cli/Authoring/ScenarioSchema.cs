using System.Text.Json.Nodes;
using PiHarness.Experiments.Plugins;
using PiHarness.Host.Scenarios;

namespace PiHarness.Cli.Authoring;

/// <summary>
/// The JSON Schema of a scenario file, for editors, made from the declarations that the <see cref="Binder"/> reads. A file is
/// only one layer, so no key is required, and it may name a plugin that is not loaded now.
/// </summary>
internal sealed class ScenarioSchema
{
    public const string FileName = "scenario.schema.json";

    private const string Layer = "layer", Changes = "changes";

    /// <summary>The keys that name a plugin, or a map of them.</summary>
    private static readonly Dictionary<string, PluginKind> Slots = new()
    {
        ["task"] = PluginKind.Task,
        ["body"] = PluginKind.Hardware,
        ["compass"] = PluginKind.Sensor,
        ["sensors"] = PluginKind.Sensor,
        ["neuron"] = PluginKind.Neuron,
        ["model"] = PluginKind.Neuron,
        ["encoding"] = PluginKind.Encoding,
        ["selection"] = PluginKind.Selection,
        ["fitness"] = PluginKind.Fitness,
        ["analyses"] = PluginKind.Analysis,
    };

    private readonly JsonObject _definitions = [];

    public static string Text(PluginCatalog catalog) => Json.Text(new ScenarioSchema().Document(catalog));

    private static JsonObject Reference(string name) => new() { ["$ref"] = $"#/definitions/{name}" };

    private static Type Plain(Type type) => Nullable.GetUnderlyingType(type) ?? type;

    private static JsonObject Typed(string type) => new() { ["type"] = type };

    private static JsonObject AnyOf(params JsonNode[] choices) => new() { ["anyOf"] = new JsonArray(choices) };

    private static JsonObject Words(IEnumerable<string> words) =>
        new() { ["enum"] = new JsonArray([.. words.Select(word => (JsonNode)word)]) };

    private static JsonObject MapOf(JsonObject value) => new() { ["type"] = "object", ["additionalProperties"] = value };

    private static JsonObject OneOrMore(JsonObject item) =>
        AnyOf(item, new JsonObject { ["type"] = "array", ["items"] = item.DeepClone() });

    private static JsonObject Closed(JsonObject keys) =>
        new() { ["type"] = "object", ["properties"] = keys, ["additionalProperties"] = false };

    /// <summary>Draft 7 ignores whatever stands beside a reference.</summary>
    private static JsonObject Described(JsonObject schema, string description)
    {
        schema = schema.ContainsKey("$ref") ? new() { ["allOf"] = new JsonArray(schema) } : schema;
        schema["description"] = description;
        return schema;
    }

    private static JsonObject Number(string type, ParameterAttribute facts)
    {
        var number = Typed(type);
        (string Key, double Value)[] ends = [("minimum", facts.Min), ("maximum", facts.Max)];
        foreach (var (key, end) in ends.Where(end => double.IsFinite(end.Value)))
        {
            number[key] = end;
        }

        // Editors take 1e6, 100_000 and infinity for text.
        return AnyOf(
            number, new JsonObject { ["type"] = "string", ["pattern"] = @"^[-+]?([0-9.][0-9._eE+-]*|\.?[Ii]nf(inity)?)$" });
    }

    /// <summary>A key at the top of a layer may also be a dotted path from one of the others.</summary>
    private static JsonObject AsLayer(JsonObject keys)
    {
        var layer = Closed(keys);
        layer["patternProperties"] = new JsonObject { [$@"^({string.Join('|', keys.Select(key => key.Key))})\."] = true };
        return layer;
    }

    private JsonObject Document(PluginCatalog catalog)
    {
        foreach (var kind in Enum.GetValues<PluginKind>())
        {
            _definitions[kind.Word()] = Choice(kind, [.. catalog.Entries.Where(entry => entry.Kind == kind)]);
        }

        var changes = Keys(Declaration.Of(typeof(ExperimentSpec)), inScenario: true);
        changes[DocumentReader.Extends] = Described(OneOrMore(Typed("string")), "Scenarios or files that this one changes");
        changes["drop"] = Described(OneOrMore(Typed("string")), "Dotted paths to remove from the layers below");
        changes[Sweep.Key] = Described(Typed("object"), "A list of values for each key. Every combination is run");
        changes[Readings.Key] = Described(MapOf(Of(typeof(ReadingSpec), new(""))), "The choices that the source leaves open");

        var all = Keys(Declaration.Of(typeof(ScenarioSpec)), inScenario: true);
        changes.ToList().ForEach(key => all[key.Key] = key.Value!.DeepClone());
        all[FormatVersion.Key] = Described(new() { ["const"] = 1 }, "The version of this format");
        var tiers = Tiers.WithGoldens.Select(tier => KeyValuePair.Create(tier.Word(), (JsonNode?)Reference(Layer)));
        all["tiers"] = Described(Closed(new(tiers)), "Changes for one tier");
        (_definitions[Changes], _definitions[Layer]) = (AsLayer(changes), AsLayer(all));
        return new()
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = "A PiHarness scenario",
            ["allOf"] = new JsonArray(Reference(Layer)),
            ["definitions"] = _definitions,
        };
    }

    /// <summary>
    /// A name, or a name with parameters. Where the name comes from a lower layer, those of the whole kind are offered.
    /// </summary>
    private JsonObject Choice(PluginKind kind, List<PluginEntry> plugins)
    {
        _definitions[$"{kind.Word()}-name"] = AnyOf(
        [
            .. plugins.Select(plugin => new JsonObject { ["const"] = plugin.Name, ["description"] = plugin.Facts.Summary }),
            Typed("string"),
        ]);
        var rules = new JsonArray();
        foreach (var plugin in plugins)
        {
            var keys = Keys(plugin.Parameters, inScenario: false);
            keys[Overlay.Use] = true;
            keys[Overlay.Over] = true;
            if (kind == PluginKind.Analysis)
            {
                keys["variants"] = Described(OneOrMore(Typed("string")), "Those whose trials it reads; all by default");
                keys["under"] =
                    Described(Reference(Changes), "Changes under which it meets the same network in trials of its own");
            }

            // A rule also takes the parameters of the rule that it is paired with in the scenario.
            var parameters = Closed(keys);
            parameters["additionalProperties"] = plugin.IsRule;
            var named = new JsonObject { [Overlay.Use] = new JsonObject { ["const"] = plugin.Name } };
            rules.Add(When(new() { ["required"] = new JsonArray(Overlay.Use), ["properties"] = named }, parameters));
        }

        var offered = plugins.SelectMany(plugin => plugin.Parameters).DistinctBy(declared => declared.Key)
            .Select(declared => KeyValuePair.Create(declared.Key, (JsonNode?)Described([], declared.Facts.Summary)));
        rules.Add(When(
            new() { ["not"] = new JsonObject { ["required"] = new JsonArray(Overlay.Use) } },
            new() { ["properties"] = new JsonObject(offered) }));
        return AnyOf(Reference($"{kind.Word()}-name"), new JsonObject
        {
            ["type"] = "object",
            ["properties"] = new JsonObject { [Overlay.Use] = Reference($"{kind.Word()}-name") },
            ["allOf"] = rules,
        });

        static JsonObject When(JsonObject condition, JsonObject then) => new() { ["if"] = condition, ["then"] = then };
    }

    private JsonObject Keys(IEnumerable<Declaration> declarations, bool inScenario) => new(
        from declared in declarations.DistinctBy(declared => declared.Key)
        let open = !inScenario ? null
            : Slots.TryGetValue(declared.Key, out var kind) ? kind.Word()
            : declared.Key is "variants" or "set" ? Changes
            : null
        let unit = declared.Facts.Unit == "" ? "" : $" ({declared.Facts.Unit})"
        select KeyValuePair.Create(
            declared.Key, (JsonNode?)Described(Of(declared.Type, declared.Facts, open), declared.Facts.Summary + unit)));

    /// <param name="open">The definition that stands for a value which the binder passes on unread.</param>
    private JsonObject Of(Type type, ParameterAttribute facts, string? open = null) => Plain(type) switch
    {
        var known when known == typeof(double) || known == typeof(Lanes) => Number("number", facts),
        var known when known == typeof(int) || known == typeof(long) => Number("integer", facts),
        var known when known == typeof(bool) => AnyOf(Typed("boolean"), Words(["yes", "no", "on", "off"])),
        var known when known == typeof(Node) || known == typeof(Mapping) => open is null ? [] : Reference(open),
        var known when known == typeof(Weights) => Section(typeof(MatrixSpec)),
        { IsEnum: true } known => Words(Enum.GetValues(known).Cast<Enum>().Select(Wording.Word)),
        var known when known.IsSubclassOf(typeof(Section)) => Section(known),
        { GenericTypeArguments: [var item] } => OneOrMore(Of(item, facts, open)),
        { GenericTypeArguments: [_, var value] } => MapOf(Of(value, facts, open)),
        _ => new() { ["type"] = new JsonArray("string", "number", "boolean") },
    };

    private JsonObject Section(Type type)
    {
        if (_definitions.TryAdd(type.Name, null))
        {
            _definitions[type.Name] = Closed(Keys(Declaration.Of(type), inScenario: true));
        }

        return Reference(type.Name);
    }
}
