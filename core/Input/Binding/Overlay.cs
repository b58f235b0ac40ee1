namespace PiHarness.Input.Binding;

/// <summary>
/// Lays one piece of a scenario over another. Extending, tiers, variants, sweeps, stages and --set all go through here.
/// </summary>
public static class Overlay
{
    /// <summary>The key that names a plugin. A bare name stands for it: <c>compass: cosine</c>.</summary>
    public const string Use = "use";

    /// <summary>The plugins that this one has replaced, latest first.</summary>
    public const string Over = "over";

    private const string Drop = "drop";

    /// <summary>The top layer's own keys may be dotted paths, and its <c>drop</c> lists paths to remove from below.</summary>
    public static Mapping Apply(Mapping below, Mapping top)
    {
        foreach (var path in Items(top[Drop]).Select(item => Binder.AsScalar(item, Drop)))
        {
            below = Remove(below, path.Text, path.Place);
        }

        return top.Without(Drop).Fields.Aggregate(below, (merged, field) => Merge(merged, Nest(merged, field)));
    }

    /// <summary>Keys merge, and anything else replaces.</summary>
    public static Mapping Merge(Mapping below, Mapping top)
    {
        var fields = Replacing(below, top[Use]).ToList();
        var positions = fields.Index().ToDictionary(field => field.Item.Key, field => field.Index);
        foreach (var field in top.Fields)
        {
            if (positions.TryGetValue(field.Key, out var at))
            {
                fields[at] = field with { Value = MergeValues(fields[at].Value, field.Value) };
            }
            else
            {
                fields.Add(field);
            }
        }

        return new(top[Use] is null && below.Fields.Count > 0 ? below.Place : top.Place, fields);
    }

    public static Node? Find(Mapping root, string path) =>
        root[path] ?? (Split(root, path) is (var head, { } rest) ? FindIn(root[head], rest) : null);

    public static Mapping AsPlugin(Node node, string key) =>
        node is Scalar name ? new(name.Place, [new(name.Place, Use, name)]) : Binder.AsMapping(node, key);

    public static IReadOnlyList<Node> Items(Node? node) => node is null ? [] : (node as Sequence)?.Items ?? [node];

    /// <summary>On one line, without places: for showing a value, and for telling whether two are the same.</summary>
    public static string Text(Node node) => node switch
    {
        Scalar scalar => scalar.Text,
        Sequence list => $"[{string.Join(", ", list.Items.Select(Text))}]",
        Mapping { Fields: [{ Key: Use } only] } => Text(only.Value),
        _ => $"{{{string.Join(", ", ((Mapping)node).Fields.Select(field => $"{field.Key}: {Text(field.Value)}"))}}}",
    };

    /// <summary>Every value under its dotted path, as --set would name it.</summary>
    public static IEnumerable<Field> Flatten(Mapping values, string prefix = "") =>
        values.Fields.SelectMany(field => field.Value is Mapping inner && prefix is not ("network.cells." or "network.links.")
            ? Flatten(inner, $"{prefix}{field.Key}.")
            : [field with { Key = field.Key == Use ? prefix.TrimEnd('.') : prefix + field.Key }]);

    /// <summary>The first part of a dotted key.</summary>
    public static string RootOf(Field field) => field.Key.Split('.')[0];

    private static Node? FindIn(Node? node, string path) => node switch
    {
        Mapping inner => Find(inner, path),
        Sequence list when ItemAt(list, path) is ( >= 0 and var at, var rest) =>
            rest is null ? list.Items[at] : FindIn(list.Items[at], rest),
        _ => null,
    };

    /// <summary>
    /// In a path, a list's item goes by its number from 1, or by a key that no other item has: 'protocol.2', 'protocol.hold'.
    /// </summary>
    private static (int Index, string? Tail) ItemAt(Sequence list, string path)
    {
        var parts = path.Split('.', 2);
        return int.TryParse(parts[0], System.Globalization.CultureInfo.InvariantCulture, out var number)
            ? (number <= list.Items.Count ? number - 1 : -1, parts.ElementAtOrDefault(1))
            : (list.Items.Index().Where(item => (item.Item as Mapping)?[parts[0]] is not null)
                .ToList() is [var only] ? only.Index : -1, path);
    }

    private static Sequence WithItem(Sequence list, Field field)
    {
        var (at, rest) = ItemAt(list, field.Key);
        var item = at < 0 ? throw field.Place.Error(FormattableString.Invariant(
                $"'{field.Key}' picks no single item of the list. Give the item's number first, from 1 to {list.Items.Count}."))
            : rest is null ? field.Value
            : list.Items[at] is Sequence inner ? WithItem(inner, field with { Key = rest })
            : Apply(Binder.AsMapping(list.Items[at], field.Key), new(field.Place, [field with { Key = rest }]));
        return list with { Items = [.. list.Items.Select((old, index) => index == at ? item : old)] };
    }

    private static Node MergeValues(Node below, Node top) => (below, top) switch
    {
        (Mapping old, Mapping fresh) => Merge(old, fresh),
        (Mapping old, Scalar) when old[Use] is not null => Merge(old, AsPlugin(top, Use)),
        (Scalar, Mapping fresh) => Merge(AsPlugin(below, Use), fresh),
        _ => top,
    };

    /// <summary>When another plugin takes the place, the old one's parameters stay on offer to it.</summary>
    private static IEnumerable<Field> Replacing(Mapping below, Node? use)
    {
        if (below[Use] is not Scalar old || use is not Scalar fresh || old.Text == fresh.Text)
        {
            return below.Fields;
        }

        var replaced = new Field(old.Place, Over, new Sequence(old.Place, [old, .. Items(below[Over])]));
        return below.Without(Over).Fields.Append(replaced).Select(field => field with { IsLeftOver = true });
    }

    private static Mapping Nest(Mapping below, Field field)
    {
        if (field.Key.Count(letter => letter == '.') > Limits.YamlDepth)
        {
            throw field.Place.Error("this key has too many dots to be a path.");
        }

        var (head, rest) = Split(below, field.Key);

        // A neuron replaces only the rules that it defines, so even a bare name must remember what it replaced.
        var value = rest is not null && below[head] is Sequence list ? WithItem(list, field with { Key = rest })
            : rest is not null ? Nest(below[head] as Mapping ?? new(field.Place, []), field with { Key = rest })
            : head == "neuron" && field.Value is Scalar ? AsPlugin(field.Value, head)
            : field.Value;
        return new(field.Place, [new(field.Place, head, value)]);
    }

    private static Mapping Remove(Mapping root, string path, Place place)
    {
        var (head, rest) = Split(root, path);
        if (root[head] is null || (rest is not null && root[head] is not Mapping))
        {
            var known = root.Fields.Select(field => field.Key);
            throw place.Error($"cannot drop an {Spelling.Unknown("key", root[head] is null ? head : path, known)}");
        }

        if (rest is null)
        {
            return root.Without(head);
        }

        Field Pruned(Field field) => field.Key == head ? field with { Value = Remove((Mapping)field.Value, rest, place) } : field;
        return root with { Fields = [.. root.Fields.Select(Pruned)] };
    }

    /// <summary>Some keys hold dots themselves, such as "motor.left", so the longest key that exists wins.</summary>
    private static (string Head, string? Tail) Split(Mapping root, string path)
    {
        var head = root.Fields.Select(field => field.Key)
            .Where(key => path == key || path.StartsWith(key + ".", StringComparison.Ordinal))
            .MaxBy(key => key.Length) ?? path.Split('.')[0];
        return (head, head.Length < path.Length ? path[(head.Length + 1)..] : null);
    }
}
