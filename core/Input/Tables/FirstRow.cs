namespace PiHarness.Input;

/// <summary>Where a table's numbers begin, found without knowing its columns.</summary>
internal sealed record FirstRow(int Line, int Position, char Separator, IReadOnlyList<string> Cells)
{
    private const int LongestLine = 100_000;

    // A decimal comma must not be taken for the separator, so the comma comes late.
    private static readonly char[] Separators = [';', '\t', '|', ',', ' '];

    public IReadOnlyList<string> Titles { get; private init; } = [];

    public bool HasRowName { get; private init; }

    /// <summary>The first line with several numbers, if the line after it is of the same make.</summary>
    public static FirstRow? Find(string text, string path)
    {
        var lines = TopLines(text, path).ToList();
        for (var index = 0; index < lines.Count; index++)
        {
            foreach (var separator in Separators)
            {
                var cells = lines[index].Cut(separator);
                var next = index + 1 < lines.Count ? lines[index + 1].Cut(separator) : cells;
                if (IsData(cells, separator) && IsData(next, separator) && next.Count == cells.Count)
                {
                    return Describe(new(lines[index].Place.Line, lines[index].Position, separator, cells), lines[..index]);
                }
            }
        }

        return null;
    }

    private static FirstRow Describe(FirstRow row, List<TextLine> above)
    {
        // A row of units or a rule may stand between the header and the data.
        var titles = above.TakeLast(2).Select(line => line.Cut(row.Separator))
            .FirstOrDefault(cells => row.Cells.Count - cells.Count is 0 or 1 && cells.Skip(1).All(cell => cell != "")) ?? [];
        var hasRowName = titles.Count > 0 && (titles[0] == "" || titles.Count < row.Cells.Count);
        var width = titles.Count > 0 ? row.Cells.Count : row.Cells.ToList().FindLastIndex(cell => cell != "") + 1;
        return row with
        {
            Titles = [.. titles.Skip(titles is ["", ..] ? 1 : 0).Select(title => title.TrimStart('#', ' '))],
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

    private static IEnumerable<TextLine> TopLines(string text, string path)
    {
        for (int position = 0, number = 1, rows = 0; position < text.Length && rows <= Limits.TableTitleRows + 3; number++)
        {
            var end = text.IndexOf('\n', position) is var lineEnd and >= 0 ? lineEnd : text.Length;
            if (text.AsSpan(position, end - position).ContainsAnyExcept(Separators))
            {
                rows++;
                yield return new(new(path, number), position, text.Substring(position, Math.Min(end - position, LongestLine)));
            }

            position = end + 1;
        }
    }

    private sealed record TextLine(Place Place, int Position, string Text)
    {
        public List<string> Cut(char separator)
        {
            var scanner = new RowScanner(Text, separator, Place, position: 0);
            return scanner.Next() ? [.. scanner.Cells.Select(cell => cell.ToText(Text))] : [];
        }
    }
}
