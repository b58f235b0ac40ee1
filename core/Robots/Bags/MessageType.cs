using System.Globalization;
using System.Text.RegularExpressions;

namespace PiHarness.Robots.Bags;

internal enum Primitive
{
    /// <summary>A message within the message.</summary>
    None,
    Text,
    UInt8,
    Int8,
    UInt16,
    Int16,
    UInt32,
    Int32,
    Float32,
    UInt64,
    Int64,
    Float64,
}

/// <param name="Length">Of a list whose length is fixed. Else <see cref="Single"/> or <see cref="Varying"/>.</param>
internal sealed record FieldType(string Name, Primitive Primitive, MessageType? Type, int Length)
{
    public const int Single = -1, Varying = -2;

    /// <summary>The bytes of one number, and 0 for anything else.</summary>
    public int Size { get; } = Primitive switch
    {
        >= Primitive.UInt64 => 8,
        >= Primitive.UInt32 => 4,
        >= Primitive.UInt16 => 2,
        >= Primitive.UInt8 => 1,
        _ => 0,
    };
}

/// <summary>The fields of a ROS message, from the text that defines it.</summary>
internal sealed partial class MessageType
{
    private static readonly Dictionary<string, Primitive> Primitives = Enum.GetValues<Primitive>()[2..]
        .Select(number => (Name: $"{number}".ToLowerInvariant(), number))
        .Concat([("string", Primitive.Text), ("bool", Primitive.UInt8), ("char", Primitive.UInt8), ("byte", Primitive.UInt8)])
        .ToDictionary();

    private MessageType(FieldType[] fields) => Fields = fields;

    public FieldType[] Fields { get; }

    /// <summary>The way to each number, as a profile's 'fields' would have it.</summary>
    public IEnumerable<string> NumberPaths =>
        from part in Fields
        where part.Name is not ("header" or "layout") && part.Primitive != Primitive.Text
        let name = part.Length == FieldType.Single ? part.Name : $"{part.Name}[0]"
        from path in part.Type is null ? [name] : part.Type.NumberPaths.Select(inner => $"{name}.{inner}")
        select path;

    public static string PlainName(string type) => type.Replace("/msg/", "/", StringComparison.Ordinal);

    /// <param name="definition">The type's own fields, and then each type that it uses, after a line "MSG: its/Name".</param>
    /// <exception cref="InvalidDataException">A type is not defined, or a line is no field.</exception>
    public static MessageType Parse(string name, string definition, bool isRos1)
    {
        var (sections, known) = (Sections(name, definition), new Dictionary<string, MessageType>());
        MessageType Build(string type, int depth)
        {
            if (known.TryGetValue(type, out var built))
            {
                return built;
            }

            var lines = depth > BagLimits.Depth
                ? throw new InvalidDataException($"its types lie within each other past the limit of {BagLimits.Depth}")
                : sections.GetValueOrDefault(type) ?? UsualTypes.FieldsOf(type, isRos1) ?? throw new InvalidDataException(
                    $"the bag does not define {type}, so give the text of its .msg file under 'definitions' in the profile");
            return known[type] = new([.. lines.Select(line => FieldIn(line, type, part => Build(part, depth + 1)))]);
        }

        return Build(name, 0);
    }

    /// <summary>Each type's lines, without comments and constants.</summary>
    private static Dictionary<string, List<string>> Sections(string name, string definition)
    {
        var (sections, lines) = (new Dictionary<string, List<string>>(), new List<string>());
        if (!string.IsNullOrWhiteSpace(definition) && !definition.StartsWith("MSG:", StringComparison.Ordinal))
        {
            sections[name] = lines;
        }

        foreach (var line in definition.Split('\n').Select(line => line.Split('#')[0].Trim()))
        {
            if (line.StartsWith("MSG:", StringComparison.Ordinal))
            {
                sections.TryAdd(PlainName(line[4..].Trim()), lines = []);
            }
            else if (line.Trim('=') != "" && !Constant().IsMatch(line))
            {
                lines.Add(line);
            }
        }

        return sections;
    }

    private static FieldType FieldIn(string line, string owner, Func<string, MessageType> build)
    {
        var parts = FieldLine().Match(line) is { Success: true } match
            ? match.Groups
            : throw new InvalidDataException($"a line in the definition of {owner} is no field");
        var (type, name) = (PlainName(parts["type"].Value), string.Intern(parts["name"].Value));
        var length = parts["length"].Success ? int.Parse(parts["length"].Value, CultureInfo.InvariantCulture)
            : parts["list"].Success ? FieldType.Varying
            : FieldType.Single;
        return Primitives.TryGetValue(type, out var primitive)
            ? new(name, primitive, null, length)
            : new(name, Primitive.None, build(FullName(type, owner)), length);
    }

    private static string FullName(string type, string owner) => type switch
    {
        "wstring" => throw new InvalidDataException("it has a wstring, whose bytes differ from one middleware to the next"),
        "Header" => "std_msgs/Header",
        "time" or "duration" => "builtin_interfaces/Time",
        _ => type.Contains('/', StringComparison.Ordinal) ? type : $"{owner.Split('/')[0]}/{type}",
    };

    [GeneratedRegex(@"^\S+\s+\w+\s*=")]
    private static partial Regex Constant();

    [GeneratedRegex(@"^(?<type>[\w/]+)(<=[0-9]+)?(?<list>\[(<=[0-9]+|(?<length>[0-9]{1,9}))?\])?\s+(?<name>\w+)")]
    private static partial Regex FieldLine();
}
