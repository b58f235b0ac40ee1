namespace PiHarness.Robots.Bags;

/// <summary>A message, or any part of one. Asking for what it lacks is an <see cref="InvalidDataException"/>.</summary>
/// <param name="item">Its place, if it is one of a list of numbers.</param>
internal readonly struct MessageField(MessageReader reader, int index, int item = -1)
{
    public bool IsNumber => Spot.Type.Size > 0 && !IsList;

    public double Number =>
        IsNumber ? reader.NumberAt(Spot.Start + Math.Max(item, 0) * Spot.Type.Size, Spot.Type) : throw IsNo("number");

    /// <summary>In UTF-8, without the closing zero that CDR adds.</summary>
    public ReadOnlySpan<byte> Text => Spot.Type.Primitive == Primitive.Text && !IsList
        ? reader.BytesAt(Spot.Start, Spot.Count).TrimEnd((byte)0)
        : throw IsNo("text");

    public int Count => IsList ? Spot.Count : throw IsNo("list");

    /// <summary>The time in its header, in nanoseconds. Null if it has none.</summary>
    public long? Stamp => (Find("header") ?? this).Find("stamp") is { } stamp && stamp.Find("sec") is { } seconds
        ? (long)seconds.Number * 1_000_000_000 + (long)stamp["nanosec"].Number
        : null;

    private ref readonly FieldSpot Spot => ref reader[index];

    private bool IsList => Spot.IsList && item < 0;

    public MessageField this[string name] => Find(name) ?? throw new InvalidDataException(
        IsList ? $"'{Spot.Type.Name}' is a list, and needs a place such as [0] before '{name}'"
        : Spot.Type.Type is { } type
            ? $"there is no field '{name}' among {string.Join(", ", type.Fields.Select(field => field.Name))}"
            : $"'{Spot.Type.Name}' has no field '{name}'");

    public MessageField? Find(string name)
    {
        for (var part = index + 1; !Spot.IsList && part < Spot.Next; part = reader[part].Next)
        {
            if (reader[part].Type.Name == name)
            {
                return new(reader, part);
            }
        }

        return null;
    }

    /// <returns>Null beyond the list's end.</returns>
    public MessageField? At(int place)
    {
        if (place >= Count || Spot.Type.Size > 0)
        {
            return place < Count ? new(reader, index, place) : null;
        }

        // Texts take one spot each, so a long list of names needs no walk.
        var (part, walk) = Spot.Type.Type is null ? (index + 1 + place, 0) : (index + 1, place);
        for (; walk > 0; walk--)
        {
            part = reader[part].Next;
        }

        return new(reader, part);
    }

    /// <summary>A list's first item in which a field has this text.</summary>
    public MessageField? ItemWith(string name, ReadOnlySpan<byte> text)
    {
        for (int part = index + 1, left = Spot.Type.Type is null ? throw IsNo("list of messages") : Count; left > 0; left--)
        {
            // ROS 1 writes a frame with or without a slash in front.
            if (new MessageField(reader, part)[name].Text.TrimStart((byte)'/').SequenceEqual(text.TrimStart((byte)'/')))
            {
                return new(reader, part);
            }

            part = reader[part].Next;
        }

        return null;
    }

    private InvalidDataException IsNo(string what) =>
        new(index == 0 ? $"the whole message is no {what}, so name one of its fields" : $"'{Spot.Type.Name}' is no {what}");
}
