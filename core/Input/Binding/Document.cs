using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;
using YamlDotNet.Serialization;
using Style = YamlDotNet.Core.Events;

namespace PiHarness.Input.Binding;

/// <summary>Reads and writes the YAML files that are ours: scenarios, champions and robots' profiles.</summary>
public static class Document
{
    /// <summary>Checks the file's version, and leaves it out. A file that gives none has the first.</summary>
    /// <param name="userFolder">Messages name the file by its path from there.</param>
    /// <param name="what">The kind of file, such as "champion".</param>
    public static Mapping Read(string path, string userFolder, string what)
    {
        var text = TextFile.Read(path, Limits.YamlBytes);
        var document = Binder.AsMapping(Yaml.Parse(text, Paths.Shorten(path, userFolder)), $"a {what}");
        if (document[FormatVersion.Key] is { } version)
        {
            FormatVersion.Check(Numbers.Whole(Binder.AsScalar(version, FormatVersion.Key)), version.Place, what);
        }

        return document.Without(FormatVersion.Key);
    }

    /// <param name="oneLineFrom">The depth from which a list or mapping is written on one line.</param>
    public static string Text(Mapping document, int oneLineFrom)
    {
        YamlNode Convert(Node node, int depth) => node switch
        {
            Mapping mapping => new YamlMappingNode(
                mapping.Fields.Select(field => KeyValuePair.Create((YamlNode)Word(field.Key), Convert(field.Value, depth + 1))))
            {
                Style = depth < oneLineFrom ? Style.MappingStyle.Block : Style.MappingStyle.Flow,
            },
            Sequence list => new YamlSequenceNode(list.Items.Select(item => Convert(item, depth + 1)))
            {
                Style = depth < oneLineFrom ? Style.SequenceStyle.Block : Style.SequenceStyle.Flow,
            },
            _ => Word(((Scalar)node).Text),
        };
        return new SerializerBuilder().WithIndentedSequences().WithNewLine("\n").Build().Serialize(Convert(document, 0));
    }

    /// <summary>Without quotes, these would be read as no value at all.</summary>
    private static YamlScalarNode Word(string text) => new(text)
    {
        Style = text is "" or "~" or "null" or "Null" or "NULL" ? ScalarStyle.DoubleQuoted : ScalarStyle.Any,
    };
}
