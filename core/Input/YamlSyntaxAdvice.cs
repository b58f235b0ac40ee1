using System.Text.RegularExpressions;
using YamlDotNet.Core.Events;

namespace PiHarness.Input;

/// <summary>Says in plain words what the YAML parser stumbled over.</summary>
internal sealed partial class YamlSyntaxAdvice(string[] lines)
{
    private const string CheckIndentation =
        "the indentation does not fit. Line up the keys of a mapping, and the dashes of a list, under each other.";

    private const string StrayText = CheckIndentation + " If a text starts with a quote or bracket, put all of it in quotes.";

    private const string MissingColon = "a key lacks its colon. Write 'key: value', with a space after the colon.";

    private const string QuoteColon =
        "a colon stands where no key can. Line the key up with its neighbours or, if it is no key, put the text in quotes.";

    private static readonly (string Symptom, string Advice)[] Remedies =
    [
        ("escape", "a backslash in double quotes starts an escape. Use single quotes, or write \\\\."),
        ("quoted scalar", "a quote is not closed. Add the closing quote."),
        ("anchor", "a value that starts with * or & is read as an alias or anchor. If it is text, put it in quotes."),
        ("cannot start any token", "a value cannot start with this character. Put the value in quotes."),
        ("invalid mapping", QuoteColon),
        ("mapping values are not allowed", QuoteColon),
        ("expected ':'", MissingColon),
        ("expected key", StrayText),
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

        // For some tabs the parser blames the start of the mapping, far above.
        var lastSuspect = parserMessage.Contains(" tab ", StringComparison.Ordinal) ? lines.Length : endLine + 1;
        for (var line = firstLine - 1; line <= lastSuspect; line++)
        {
            if ((IndentationFault(line) ?? PastingFault(line)) is { } fault)
            {
                return (line, fault);
            }
        }

        var advice = Remedies.FirstOrDefault(
            remedy => parserMessage.Contains(remedy.Symptom, StringComparison.OrdinalIgnoreCase)).Advice;
        if (openBracket is not null && advice is (null or QuoteColon))
        {
            var (opening, closing) = openBracket is SequenceStart ? ('[', ']') : ('{', '}');
            return ((int)openBracket.Start.Line,
                $"the '{opening}' here is not closed. Add its '{closing}', and put one comma between items.");
        }

        var blamed = Math.Clamp(advice is QuoteColon ? endLine : firstLine, 1, lines.Length);
        if (advice is StrayText && BareWord().IsMatch(lines[blamed - 1]))
        {
            advice = MissingColon;
        }

        return (blamed, advice ?? "this is not valid YAML. Check the indentation, quotes and brackets.");
    }

    private string? PastingFault(int line) => lines.ElementAtOrDefault(line - 1) switch
    {
        ['`', '`', '`', ..] => "this line is a Markdown fence. Remove it.",
        { } text when text.Contains(":\u00A0", StringComparison.Ordinal) =>
            "a no-break space follows the colon, as it often does in text copied from a web page. Type the space again.",
        _ => null,
    };

    [GeneratedRegex(@"^ *\w[\w.-]*(:\S+| [^:]*)?$")]
    private static partial Regex BareWord();
}
