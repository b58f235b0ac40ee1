using System.Text.Json;
using System.Text.Json.Nodes;

namespace PiHarness.Host.Scenarios;

/// <summary>The user's scenario files as results.json keeps them: their keys and values, without comments.</summary>
public static class ScenarioSources
{
    /// <summary>A kept file as it was read, all on line 1.</summary>
    public static Mapping Read(string file, JsonElement kept) => Binder.AsMapping(FromJson(kept, new(file, 1)), "a scenario");

    /// <summary>Those that a scenario was laid from. If one holds a secret, none is kept.</summary>
    internal static Dictionary<string, JsonNode> Of(Scenario scenario, DocumentReader reader, Workspace workspace)
    {
        // A model's file is named by no 'extends', but its keys know where they were written.
        var laid = from variant in scenario.Variants
                   from field in variant.Document.Fields
                   where field.Place.Line > 0
                   select field.Place.File;
        var extended = from variant in scenario.Spec.Variants.Values
                       from name in Overlay.Items(variant[DocumentReader.Extends]).OfType<Scalar>()
                       select workspace.Resolve(name);
        var files = laid.Distinct().Select(file => Path.GetFullPath(file, workspace.UserFolder)).Prepend(scenario.File.Path)
            .Union(extended).Where(path => !workspace.Carries(path)).SelectMany(reader.Files)
            .Where(file => !workspace.Carries(file.Path)).DistinctBy(file => file.Path).ToList();
        return files.Exists(file => HoldsSecret(file.Keys))
            ? []
            : files.ToDictionary(file => NameOf(file.Path, workspace), file => ToJson(file.Keys));
    }

    internal static string NameOf(string path, Workspace workspace) =>
        Paths.IsWithin(path, workspace.UserFolder) ? workspace.Shorten(path).Replace('\\', '/') : path;

    internal static bool HoldsSecret(Field field) => SettingGroup.IsSecret(field.Key) || HoldsSecret(field.Value);

    private static bool HoldsSecret(Node node) => node is Mapping mapping
        ? mapping.Fields.Any(HoldsSecret)
        : node is Sequence list && list.Items.Any(HoldsSecret);

    private static JsonNode ToJson(Node node) => node switch
    {
        Mapping mapping => new JsonObject(
            mapping.Fields.Select(field => KeyValuePair.Create(field.Key, (JsonNode?)ToJson(field.Value)))),
        Sequence list => Json.List(list.Items, ToJson),
        _ => ((Scalar)node).Text,
    };

    private static Node FromJson(JsonElement json, Place place) => json.ValueKind switch
    {
        JsonValueKind.Object => new Mapping(
            place, [.. json.EnumerateObject().Select(field => new Field(place, field.Name, FromJson(field.Value, place)))]),
        JsonValueKind.Array => new Sequence(place, [.. json.EnumerateArray().Select(item => FromJson(item, place))]),
        _ => new Scalar(place, json.ToString()),
    };
}
