using System.Text.Encodings.Web;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace PiHarness.Reporting.Files;

/// <summary>
/// Takes the absolute paths out of what is written for others to read. They come with the messages of the system and of plugins,
/// so they are looked for in the finished text, in each form that a format gives them.
/// </summary>
public sealed class PathShortener
{
    private readonly Dictionary<string, string> _short = [];
    private readonly Regex? _pattern;

    /// <param name="folders">Each with what is to stand for it.</param>
    /// <param name="escapes">What other formats make of plain text.</param>
    public PathShortener(IEnumerable<(string Folder, string Name)> folders, params Func<string, string>[] escapes)
    {
        Func<string, string>[] forms =
        [
            text => text, HtmlEncoder.Create(UnicodeRanges.All).Encode, JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode,
            text => new System.Xml.Linq.XText(text).ToString(), .. escapes,
        ];
        foreach (var (folder, name) in folders.Where(each => Path.GetDirectoryName(each.Folder) is not null))
        {
            foreach (var form in forms)
            {
                _short.TryAdd(
                    form(folder + Path.DirectorySeparatorChar), name == "." ? "" : form(name + Path.DirectorySeparatorChar));
                _short.TryAdd(form(folder), form(name));
            }
        }

        // Only a whole path counts, even before a full stop, and never a stretch of a picture's base64.
        var longestFirst = _short.Keys.OrderByDescending(path => path.Length)
            .Select(path => Regex.Escape(path) + (Path.EndsInDirectorySeparator(path) ? "" : @"(?![\w+-]|\.\w)"));
        _pattern = _short.Count == 0 ? null : new($@"(?<![\w+/.])({string.Join('|', longestFirst)})");
    }

    public static PathShortener None { get; } = new([]);

    public string Shorten(string text) =>
        _short.Keys.Any(path => text.Contains(path, StringComparison.Ordinal))
            ? _pattern!.Replace(text, path => _short[path.Value])
            : text;
}
