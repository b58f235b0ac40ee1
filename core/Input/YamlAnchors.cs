namespace PiHarness.Input;

/// <summary>A document's anchors. Aliases share nodes, but readers walk each copy, so the limits count every copy.</summary>
internal sealed class YamlAnchors
{
    private readonly Dictionary<string, Node> nodes = new(StringComparer.Ordinal);
    private long aliasedSize;

    public static InputException TooDeep(Place place) =>
        place.Error($"lists and mappings are nested deeper than the limit of {Limits.YamlDepth}. Flatten them.");

    public void Define(string name, Node node) => nodes[name] = node;

    public Node Expand(string name, Place place, int depth)
    {
        if (!nodes.TryGetValue(name, out var node))
        {
            throw place.Error($"{Excerpt.Of("*" + name)} is read as an alias, but no finished value above it has that anchor. "
                + "If it is text, put it in quotes.");
        }

        Charge(node, place, depth);
        return node;
    }

    private void Charge(Node node, Place place, int depth)
    {
        aliasedSize += 1 + (node is Scalar scalar ? scalar.Text.Length : 0);
        if (aliasedSize > Limits.YamlAliasedSize)
        {
            throw place.Error($"the aliases expand past the limit of {Limits.YamlAliasedSize} values and characters. Use fewer.");
        }

        if (node is not Scalar && depth == Limits.YamlDepth)
        {
            throw TooDeep(place);
        }

        foreach (var item in (node as Sequence)?.Items ?? [])
        {
            Charge(item, place, depth + 1);
        }

        foreach (var field in (node as Mapping)?.Fields ?? [])
        {
            aliasedSize += field.Key.Length;
            Charge(field.Value, place, depth + 1);
        }
    }
}
