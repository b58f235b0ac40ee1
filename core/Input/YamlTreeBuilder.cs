using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using ScalarEvent = YamlDotNet.Core.Events.Scalar;

namespace PiHarness.Input;

/// <summary>Builds nodes from parser events. YamlDotNet's own builders check neither depth, aliases nor keys.</summary>
/// <param name="skipsEmptyKeys">Whether a key with no value is left out, and not refused.</param>
internal sealed class YamlTreeBuilder(YamlEvents events, bool skipsEmptyKeys = false)
{
    private const string MergeKey = "<<";

    private readonly YamlAnchors anchors = new();
    private int valuesRead;

    public Node ReadDocument()
    {
        var start = events.Next();
        if (events.Next() is not DocumentStart || events.Next() is not { } first || IsMissing(first))
        {
            throw events.PlaceOf(start).Error("this is empty. Write a value, or lines of the form 'key: value'.");
        }

        var root = Read(first, depth: 0);
        for (var item = events.Next(); item is not StreamEnd; item = events.Next())
        {
            // A closing '---' with nothing after it does no harm.
            if (item is NodeEvent && !IsMissing(item))
            {
                throw events.PlaceOf(item).Error("a second document starts here. Remove the '---', or split the file.");
            }
        }

        return root;
    }

    private static bool IsMissing(ParsingEvent item) =>
        item is ScalarEvent { Style: ScalarStyle.Plain, Tag.IsEmpty: true, Value: "" or "~" or "null" or "Null" or "NULL" };

    private Node Read(ParsingEvent item, int depth)
    {
        var place = events.PlaceOf(item);
        if (++valuesRead > Limits.YamlValues)
        {
            throw place.Error($"there are more keys and values than the limit of {Limits.YamlValues}. Split the file.");
        }

        if (item is AnchorAlias alias)
        {
            return anchors.Expand(alias.Value.Value, place, depth);
        }

        if (item is NodeEvent { Tag.IsEmpty: false })
        {
            throw place.Error("tags, which start with '!', are not supported. Remove the tag, or put the text in quotes.");
        }

        if (item is not ScalarEvent && depth == Limits.YamlDepth)
        {
            throw YamlAnchors.TooDeep(place);
        }

        Node node = item switch
        {
            ScalarEvent scalar => new Scalar(place, scalar.Value),
            SequenceStart => ReadSequence(place, depth + 1),
            MappingStart => ReadMapping(place, depth + 1),
            _ => throw place.Error("this is not valid YAML. Check the indentation, quotes and brackets."),
        };
        if (item is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            anchors.Define(anchored.Anchor.Value, node);
        }

        return node;
    }

    private Sequence ReadSequence(Place place, int depth)
    {
        var (items, starts) = (new List<Node>(), new List<ParsingEvent>());
        for (var item = events.Next(); item is not SequenceEnd; item = events.Next())
        {
            starts.Add(item);
            items.Add(IsMissing(item)
                ? throw events.PlaceOf(item).Error("an item of this list has no value. Give it one, or remove it.")
                : Read(item, depth));
        }

        return YamlDecimalCommas.InList(starts) is { } advice ? throw place.Error(advice) : new Sequence(place, items);
    }

    private Mapping ReadMapping(Place place, int depth)
    {
        var fields = new OrderedDictionary<string, Field>(StringComparer.Ordinal);
        ParsingEvent? previousValue = null;
        for (var item = events.Next(); item is not MappingEnd; item = events.Next())
        {
            var key = Read(item, depth) as Scalar
                ?? throw events.PlaceOf(item).Error("a key must be a name, not a list or mapping. If it is text, quote it.");
            if (key.Text.Length == 0)
            {
                throw key.Place.Error("a key is missing before the colon. Write 'key: value'.");
            }

            var value = events.Next();
            if (IsMissing(value) && skipsEmptyKeys)
            {
                continue;
            }

            if (IsMissing(value))
            {
                throw key.Place.Error(YamlDecimalCommas.Between(previousValue, item) ?? NoValue(key.Text));
            }

            if (fields.TryGetValue(key.Text, out var earlier))
            {
                var where = earlier.Place.Line > 0 ? $", first on line {earlier.Place.Line}" : "";
                throw key.Place.Error($"the key {Excerpt.Of(key.Text)} is given twice{where}. Remove one.");
            }

            fields.Add(key.Text, new Field(key.Place, key.Text, Read(value, depth)));
            previousValue = value;
        }

        if (fields.Remove(MergeKey, out var merge))
        {
            foreach (var field in MergedFields(merge))
            {
                fields.TryAdd(field.Key, field);
            }
        }

        return new Mapping(place, [.. fields.Values]);
    }

    private static string NoValue(string key) => key.Contains(':', StringComparison.Ordinal)
        ? $"{Excerpt.Of(key)} is read as a key with no value. Put a space after the colon."
        : $"the key {Excerpt.Of(key)} has no value. Give it one, or remove it.";

    private static IEnumerable<Field> MergedFields(Field merge) =>
        (merge.Value is Sequence several ? several.Items : [merge.Value]).SelectMany(source => source is Mapping mapping
            ? mapping.Fields
            : throw merge.Place.Error("'<<' merges mappings only. Write '<<: *name', where '&name' marks a mapping."));
}
