namespace PiHarness.Input;

/// <summary>Finds blanks that look like spaces. The parser takes them for part of a key, or blames another line.</summary>
internal sealed class YamlBlanks(string[] lines)
{
    private int checkedLine;

    public string? InIndentation(int line)
    {
        // One long line can hold a great many values, and is looked at only once.
        var isNew = line != checkedLine;
        checkedLine = line;
        return isNew ? IndentationFault(lines.ElementAtOrDefault(line - 1)) : null;
    }

    public IEnumerable<(int Line, string Fault)> Between(int first, int last) =>
        from line in Enumerable.Range(1, lines.Length)
        where line >= first && line <= last
        let fault = IndentationFault(lines[line - 1]) ?? ColonFault(lines[line - 1])
        where fault is not null
        select (line, fault);

    private static string? IndentationFault(ReadOnlySpan<char> line)
    {
        var content = line.TrimStart();
        var indentation = line[..^content.Length];
        return content.IsEmpty || content[0] == '#' || !indentation.ContainsAnyExcept(' ') ? null
            : indentation.Contains('\t') ? "this line is indented with a tab, which YAML forbids. Use spaces."
            : "this line is indented with no-break spaces, as text copied from a web page often is. Type the spaces again.";
    }

    private static string? ColonFault(string line) => line.Contains(":\u00A0", StringComparison.Ordinal)
        ? "a no-break space follows the colon, as it often does in text copied from a web page. Type the space again."
        : null;
}
