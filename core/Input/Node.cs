namespace PiHarness.Input;

/// <summary>A piece of a YAML document that remembers where it was written.</summary>
public abstract record Node(Place Place);

/// <summary>Text as it was typed. Whoever reads it decides whether it is a number.</summary>
public sealed record Scalar(Place Place, string Text) : Node(Place);

public sealed record Sequence(Place Place, IReadOnlyList<Node> Items) : Node(Place);

/// <summary>Fields in the order in which they were written. No two have the same key.</summary>
public sealed record Mapping(Place Place, IReadOnlyList<Field> Fields) : Node(Place)
{
    public Node? this[string key] => Fields.FirstOrDefault(candidate => candidate.Key == key)?.Value;

    public Mapping Without(params string[] keys) => this with { Fields = [.. Fields.Where(kept => !keys.Contains(kept.Key))] };
}

/// <param name="Place">Where the key stands.</param>
public sealed record Field(Place Place, string Key, Node Value)
{
    /// <summary>
    /// Set for a plugin that has since been replaced: the new plugin takes the value only if it has such a parameter.
    /// </summary>
    public bool IsLeftOver { get; init; }
}
