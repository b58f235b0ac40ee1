using System.Text.RegularExpressions;

namespace PiHarness.Input;

/// <summary>
/// Finds the header, and with it the separator: the line that, cut at some separator, names the wanted columns.
/// </summary>
internal static partial class HeaderSearch
{
    // Bounds the work on a file that is no table at all.
    private const int MaxCharactersTried = 200_000;

    // A quoted title can run over several lines, as "X" above "(cm)" does in a spreadsheet.
    private const int MaxWrappedCharacters = 1000;

    private static readonly char[] Separators = [',', ';', '\t', '|', ' '];

    /// <param name="firstLine">The number of the text's first line, where the text is part of a file.</param>
    public static Header Find(string text, string path, IReadOnlyList<WantedColumn> columns, int firstLine = 1)
    {
        Header? complete = null, nearest = null;
        var separators = Separators;
        foreach (var (place, position, line) in TopLines(text, path, firstLine))
        {
            if (SeparatorLine().Match(line) is { Success: true } declared)
            {
                separators = [declared.Groups[1].Value[0], .. Separators];
                continue;
            }

            // A title such as "x, y of ant 3" can pass for a header, so the last candidate above the numbers wins.
            if (complete is not null && Cut(line, complete.Separator, place).Any(cell => CellNumbers.LooksLikeOne(cell)))
            {
                break;
            }

            // NumPy writes the header as a comment.
            var comment = line.Length - line.AsSpan().TrimStart('#').Length;
            var start = position + comment;
            var row = text[start..Math.Min(text.Length, position + line.Length + MaxWrappedCharacters)];
            var header = separators
                .Select(separator => new Header(place, start, separator, Cut(row, separator, place), columns))
                .MaxBy(candidate => (candidate.IsComplete, KeepsTitlesWhole(candidate, line), candidate.ColumnsFound))!;
            complete = header.IsComplete ? header : complete;
            nearest = header.ColumnsFound > (nearest?.ColumnsFound ?? -1) ? header : nearest;
        }

        return complete ?? throw nearest?.Incomplete() ?? new Place(path).Error("the file is empty. Add a header and data.");
    }

    // Cut at spaces, "x (cm), y (cm)" names x and y too, and loses their units.
    private static bool KeepsTitlesWhole(Header header, string line) =>
        header.Separator != ' ' && header.ColumnsFound > 0 && line.Contains(header.Separator, StringComparison.Ordinal);

    private static IEnumerable<string> Cut(string row, char separator, Place place)
    {
        var scanner = new RowScanner(row, separator, place, position: 0);
        return scanner.Next() ? scanner.Cells.Select(cell => cell.ToText(row)) : [];
    }

    private static IEnumerable<(Place Place, int Position, string Line)> TopLines(string text, string path, int firstLine)
    {
        var (rows, characters) = (0, 0);
        for (int position = 0, number = firstLine; position < text.Length && rows <= Limits.TableTitleRows; number++)
        {
            var end = text.IndexOf('\n', position) is var lineEnd and >= 0 ? lineEnd : text.Length;
            if (text.AsSpan(position, end - position).ContainsAnyExcept(Separators))
            {
                var length = Math.Min(end - position, MaxCharactersTried - characters);
                yield return (new Place(path, number), position, text.Substring(position, length));
                (rows, characters) = (rows + 1, characters + length);
                if (characters == MaxCharactersTried)
                {
                    yield break;
                }
            }

            position = end + 1;
        }
    }

    [GeneratedRegex("^\"?sep=([^\"\\w])\"?[,;\\s]*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SeparatorLine();
}
