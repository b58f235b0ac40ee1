using YamlDotNet.Core.Events;

namespace PiHarness.Input;

/// <summary>Says in plain words what the YAML parser stumbled over.</summary>
internal sealed class YamlSyntaxAdvice(string[] lines)
{
    private const string CheckIndentation =
        "the indentation does not fit. Line up the keys of a mapping, and the dashes of a list, under each other.";

    private const string QuoteColon =
        "a colon stands where no key can. Line the key up with its neighbours or, if the colon is part of a text, put the text in quotes.";

    private static readonly (string Symptom, string Advice)[] Remedies =
    [
        ("escape", "a backslash in double quotes starts an escape. Use single quotes, or write \\\\."),
        ("quoted scalar", "a quote is not closed. Add the closing quote."),
        ("anchor", "a value that starts with * or & is read as an alias or anchor. If it is text, put it in quotes."),
        ("cannot start any token", "a value cannot start with this character. Put the value in quotes."),
        ("invalid mapping", QuoteColon),
        ("mapping values are not allowed", QuoteColon),
        ("expected ':'", "a key lacks its colon. Write 'key: value', with a space after the colon."),
        ("expected key", CheckIndentation + " If a text starts with a quote or bracket, put all of it in quotes."),
        ("expected '-'", CheckIndentation),
        ("entries are not allowed", "a list cannot start here. Put each '- item' on a line of its own, or write [a, b]."),
    ];

    private int checkedLine;

    public string? IndentationFault(int line)
    {
        // One long line can hold a great many values, and is looked at only once.
        if (line == checkedLine || line < 1 || line > lines.Length)
        {
            return null;
        }

        checkedLine = line;
        var content = lines[line - 1].AsSpan().TrimStart();
        var indentation = lines[line - 1].AsSpan()[..^content.Length];
        return content.IsEmpty || content[0] == '#' || !indentation.ContainsAnyExcept(' ') ? null
            : indentation.Contains('\t') ? "this line is indented with a tab, which YAML forbids. Use spaces."
            : "this line is indented with no-break spaces, as text copied from a web page often is. Type the spaces again.";
    }

    public (int Line, string Message) Explain(string parserMessage, int firstLine, int endLine, NodeEvent? openBracket)
    {
        checkedLine = 0;
        for (var line = firstLine; line <= endLine + 1; line++)
        {
            if (IndentationFault(line) is { } fault)
            {
                return (line, fault);
            }
        }

        var advice = Remedies.FirstOrDefault(remedy => parserMessage.Contains(remedy.Symptom, StringComparison.OrdinalIgnoreCase)).Advice;
        if (openBracket is not null && advice is (null or QuoteColon))
        {
            var (opening, closing) = openBracket is SequenceStart ? ('[', ']') : ('{', '}');
            return ((int)openBracket.Start.Line, $"the '{opening}' here lacks its '{closing}', or a comma between items. Add it.");
        }

        var blamed = Math.Clamp(advice is QuoteColon ? endLine : firstLine, 1, lines.Length);
        return (blamed, advice ?? $"this is not valid YAML. Check the indentation, quotes and brackets. {parserMessage}".TrimEnd());
    }
}
