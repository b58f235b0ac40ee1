namespace PiHarness.Input;

/// <summary>Where a table's numbers begin, found without knowing its columns.</summary>
internal sealed record FirstRow(int Line, int Position, char Separator, IReadOnlyList<string> Cells)
{
    // A decimal comma must not be taken for the separator, so the comma comes late.
    private static readonly char[] Separators = [';', '\t', '|', ',', ' '];

    public IReadOnlyList<string> Titles { get; private init; } = [];

    public bool HasRowName { get; private init; }

    /// <summary>The first row with several numbers, if the row after it is of the same make.</summary>
    public static FirstRow? Find(string text, string path)
    {
        var lines = TopLine.Of(text, new(path, 1)).Take(Limits.TableTitleRows + 4).ToList();
        return Separators.Select(separator => Find(lines, separator)).OfType<FirstRow>().MinBy(row => row.Line);
    }

    private static FirstRow? Find(List<TopLine> lines, char separator)
    {
        var above = new List<List<string>>();
        for (var line = lines.FirstOrDefault(); line is not null;)
        {
            var cells = line.Cut(separator);
            var lastLine = line.Place.Line + cells.Sum(cell => cell.AsSpan().Count('\n'));
            var below = lines.Find(other => other.Place.Line > lastLine);
            if (IsData(cells, separator) && (below?.Cut(separator) ?? cells) is var next
                && IsData(next, separator) && next.Count == cells.Count)
            {
                return Describe(new(line.Place.Line, line.Position, separator, cells), above);
            }

            above.Add(cells);
            line = below;
        }

        return null;
    }

    private static FirstRow Describe(FirstRow row, List<List<string>> above)
    {
        // A row of units or a rule may stand between the header and the data.
        var titles = above.TakeLast(2)
            .FirstOrDefault(cells => row.Cells.Count - cells.Count is 0 or 1 && cells.Skip(1).All(cell => cell != "")) ?? [];
        var hasRowName = titles.Count > 0 && (titles[0] == "" || titles.Count < row.Cells.Count);
        var width = titles.Count > 0 ? row.Cells.Count : row.Cells.ToList().FindLastIndex(cell => cell != "") + 1;
        return row with
        {
            Titles = [.. titles.Skip(titles is ["", ..] ? 1 : 0).Select(title => title.TrimStart('#', ' ').Replace('\n', ' '))],
            Cells = [.. row.Cells.Take(width).Skip(hasRowName ? 1 : 0)],
            HasRowName = hasRowName,
        };
    }

    private static bool IsData(List<string> cells, char separator)
    {
        // pandas numbers the columns of a table that has no titles.
        var titles = cells.SkipWhile(cell => cell == "").ToList();
        var countsUp = titles.Count > 3 && titles.Index().All(cell => cell.Item == FormattableString.Invariant($"{cell.Index}"));
        var numbers = cells.Count(cell => CellNumbers.LooksLikeOne(cell));
        return numbers >= 2 && !countsUp && (separator != ' ' || 2 * numbers > cells.Count);
    }
}
