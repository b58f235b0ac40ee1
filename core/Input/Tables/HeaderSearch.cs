using System.Text.RegularExpressions;

namespace PiHarness.Input;

/// <summary>
/// Finds the header, and with it the separator: the line that, cut at some separator, names the wanted columns.
/// </summary>
internal static partial class HeaderSearch
{
    public static readonly char[] Separators = [',', ';', '\t', '|', ' '];

    /// <param name="firstLine">The number of the text's first line, where the text is part of a file.</param>
    public static Header Find(string text, string path, IReadOnlyList<WantedColumn> columns, int firstLine = 1)
    {
        var (complete, nearest, lines) = Search(text, new(path, firstLine), columns);
        return complete
            ?? throw nearest?.Incomplete(lines.Count > Limits.TableTitleRows && !HasNumbers(lines[^1], nearest.Separator))
            ?? new Place(path).Error("the file is empty. Add a header and data.");
    }

    public static Header? TryFind(string text, string path, IReadOnlyList<WantedColumn> columns) =>
        Search(text, new(path, 1), columns).Complete;

    private static (Header? Complete, Header? Nearest, List<TopLine> Lines) Search(
        string text, Place first, IReadOnlyList<WantedColumn> columns)
    {
        Header? complete = null, nearest = null;
        var separators = Separators;
        var lines = TopLine.Of(text, first).Take(Limits.TableTitleRows + 1).ToList();
        foreach (var line in lines)
        {
            if (SeparatorLine().Match(line.Text) is { Success: true } declared)
            {
                separators = [declared.Groups[1].Value[0], .. Separators];
                continue;
            }

            // A title such as "x, y of ant 3" can pass for a header, so the last candidate above the numbers wins.
            if (complete is not null && HasNumbers(line, complete.Separator))
            {
                break;
            }

            // NumPy writes the header as a comment.
            var titles = line.Text.TrimStart('#');
            var row = line with { Position = line.Position + line.Text.Length - titles.Length, Text = titles };
            var header = separators
                .Select(separator => new Header(row.Place, row.Position, separator, row.Cut(separator), columns))
                .MaxBy(candidate => (candidate.IsComplete, KeepsTitlesWhole(candidate, titles), candidate.ColumnsFound))!;
            complete = header.IsComplete ? header : complete;
            nearest = header.ColumnsFound > (nearest?.ColumnsFound ?? -1) ? header : nearest;
        }

        return (complete, nearest, lines);
    }

    private static bool HasNumbers(TopLine line, char separator) =>
        line.Cut(separator).Exists(cell => CellNumbers.LooksLikeOne(cell));

    // Cut at spaces, "x (cm), y (cm)" names x and y too, and loses their units.
    private static bool KeepsTitlesWhole(Header header, string line) =>
        header.Separator != ' ' && header.ColumnsFound > 0 && line.Contains(header.Separator, StringComparison.Ordinal);

    [GeneratedRegex("^\"?sep=([^\"\\w])\"?[,;\\s]*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SeparatorLine();
}
