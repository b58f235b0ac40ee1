using System.Text.RegularExpressions;
using Sylvan.Data.Csv;

namespace PiHarness.Input;

/// <summary>Hands a table to the CSV parser, rid of what people type and RFC 4180 does not allow.</summary>
internal static partial class StandardCsv
{
    /// <summary>Takes the place of a separator that is not ASCII, which the parser would refuse.</summary>
    public const char StandIn = '\u001F';

    private const string QuotedCell = "\"(?>(?:[^\"]+|\"\")*)\"";
    private const string PaddedQuote = "\u00A0\"";
    private const int MinCompiledLetters = 20_000;

    /// <param name="separator">A space stands for any run of blanks.</param>
    public static CsvDataReader Open(string text, char separator)
    {
        var delimiter = char.IsAscii(separator) ? separator : StandIn;
        text = separator == ' ' ? SurplusSpaces().Replace(text.Replace('\t', ' '), "$1") : text.Replace(separator, delimiter);
        return CsvDataReader.Create(new StringReader(WithPlainQuotes(text, delimiter)), new()
        {
            Delimiter = delimiter,
            HasHeaders = false,
            MaxBufferSize = (int)Limits.RowBytes,

            // No line starts with this. Whether one with # is a comment depends on its cells.
            Comment = '\r',
        });
    }

    /// <summary>
    /// The parser heeds a quote only as a cell's first character. So a quoted cell loses its padding, and one that merely
    /// starts with a quote, as in <c>"Big" ant</c> or in a comment, gains some.
    /// </summary>
    private static string WithPlainQuotes(string text, char delimiter)
    {
        if (!text.Contains('"', StringComparison.Ordinal))
        {
            return text;
        }

        var mark = $@"\u{(int)delimiter:X4}";
        var (start, end, padding) = ($"(?m)(?<=^|{mark})", $"(?={mark}|$)", $@"[ \t-[{mark}]]*");
        var options = text.Length > MinCompiledLetters ? RegexOptions.Compiled : RegexOptions.None;
        foreach (var quoted in Regex.EnumerateMatches(text, $"{start}{QuotedCell}{end}|\"", options))
        {
            // Only a text with a quote out of place is worth copying.
            if (quoted.Length == 1)
            {
                var opening = $"""{start}{padding}(?:({QuotedCell}){padding}{end}|"(?=.*?")|"(?<=^#.*))""";
                return Regex.Replace(
                    text, opening, match => match.Groups[1].Success ? match.Groups[1].Value : PaddedQuote, options);
            }
        }

        return text;
    }

    [GeneratedRegex($@"((?<!\S){QuotedCell}(?!\S))| +$|(?<=^| ) +", RegexOptions.Multiline)]
    private static partial Regex SurplusSpaces();
}
