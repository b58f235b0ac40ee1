using System.Security;
using System.Text.RegularExpressions;

namespace PiHarness.Cli.Authoring;

/// <summary>The files of some folders of <c>tools/templates</c>, under a user's name in place of the templates' own.</summary>
internal sealed partial class Scaffold
{
    /// <summary>Keeps git and the build from acting on a template.</summary>
    private const string Disguise = ".in";

    private readonly Dictionary<string, string> _fillings;

    /// <param name="folder">Where it is to be written.</param>
    public Scaffold(string name, string kind, string folder, params string[] templates)
    {
        if (!PlainName().IsMatch(name))
        {
            throw new Place(name)
                .Error("a name starts with a letter, and has at most 60 letters, digits and hyphens, such as my-model.");
        }

        var sources = templates.SelectMany(Read).ToList();
        var identifier = string.Concat(
            name.Split(['-', '_'], StringSplitOptions.RemoveEmptyEntries)
                .Select(word => char.ToUpperInvariant(word[0]) + word[1..]));

        // A type named Sigmoid or Step would hide what the code means by that word.
        var isTaken = sources.Exists(source => Regex.IsMatch(source.Text, $@"\b{identifier}\b")) && identifier != "MyPlugin";
        Identifier = isTaken ? identifier + "Plugin" : identifier;
        _fillings = new()
        {
            ["MyPlugin"] = Identifier,
            ["my-plugin"] = name,
            ["PLUGIN_KIND"] = kind,
            ["TOOL_VERSION"] = Harness.Version,
            ["TOOL_FOLDER"] = ForMsBuild(Path.GetRelativePath(folder, ToolFolder.Path)),
        };
        Files = sources.ToDictionary(source => Fill(source.Path), source => Fill(source.Text));
    }

    /// <summary>The name as that of a type.</summary>
    public string Identifier { get; }

    /// <summary>Texts by their relative paths.</summary>
    public Dictionary<string, string> Files { get; }

    private static IEnumerable<(string Path, string Text)> Read(string template)
    {
        var (assembly, prefix) = (typeof(Scaffold).Assembly, $"templates/{template}/");
        foreach (var resource in assembly.GetManifestResourceNames())
        {
            if (resource.Replace('\\', '/') is var path && path.StartsWith(prefix, StringComparison.Ordinal))
            {
                using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
                var end = path.EndsWith(Disguise, StringComparison.Ordinal) ? Disguise.Length : 0;
                yield return (path[prefix.Length..^end], reader.ReadToEnd());
            }
        }
    }

    private static string ForMsBuild(string path) => SecurityElement.Escape(
        string.Concat(path.Select(letter => "%$@';?*".Contains(letter) ? Uri.HexEscape(letter) : letter.ToString())));

    [GeneratedRegex(@"\A\p{L}[\p{L}0-9_-]{0,59}\z")]
    private static partial Regex PlainName();

    [GeneratedRegex("MyPlugin(?!s)|my-plugin|PLUGIN_KIND|TOOL_FOLDER|TOOL_VERSION")]
    private static partial Regex Placeholder();

    private string Fill(string text) => Placeholder().Replace(text, placeholder => _fillings[placeholder.Value]);
}
