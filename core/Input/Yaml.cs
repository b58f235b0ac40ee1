namespace PiHarness.Input;

/// <summary>Reads YAML into nodes that know their lines, and refuses what would be misread.</summary>
public static class Yaml
{
    /// <summary>For a file that another program wrote, in which a key with no value is as good as absent.</summary>
    public static Mapping ReadForeignFile(string path)
    {
        var events = new YamlEvents(TextFile.Read(path, Limits.YamlBytes), line => new Place(path, line));
        return new YamlTreeBuilder(events, skipsEmptyKeys: true).ReadDocument() as Mapping ?? new(new(path), []);
    }

    public static Node Parse(string text, string file) => Parse(text, line => new Place(file, line));

    /// <summary>For text that has no lines of its own, such as the value of an option. Every node gets the given place.</summary>
    public static Node Parse(string text, Place place) => Parse(text, _ => place);

    private static Node Parse(string text, Func<int, Place> placeOfLine)
    {
        if (text.Length > Limits.YamlBytes)
        {
            throw placeOfLine(0).Error($"this is larger than the limit of {Limits.YamlBytes / Limits.Megabyte} MB. Split it.");
        }

        return new YamlTreeBuilder(new YamlEvents(TextFile.WithUnixLineEnds(text), placeOfLine)).ReadDocument();
    }
}
