namespace PiHarness.Input;

/// <summary>A row of titles by which a format is known, before it is known which columns are wanted.</summary>
internal sealed record TitleRow(TopLine Line, char Separator, List<string> Cells)
{
    /// <param name="hint">Something that the row must contain, which spares cutting the others.</param>
    public static TitleRow? Find(LongTable table, string path, string hint, Func<List<string>, bool> fits)
    {
        var rows = from line in TopLine.Of(table.Top, new(path, 1)).Take(Limits.TableTitleRows + 4)
                   where line.Text.Contains(hint, StringComparison.OrdinalIgnoreCase)
                   from separator in HeaderSearch.Separators
                   select new TitleRow(line, separator, line.Cut(separator));
        return rows.FirstOrDefault(row => fits(row.Cells));
    }

    /// <summary>Where a title stands, whatever its letter case and punctuation; −1 if nowhere.</summary>
    public static int IndexOf(List<string> cells, string title) =>
        cells.FindIndex(cell => HeaderMatch.Words(cell) == HeaderMatch.Words(title));

    /// <summary>The first column of this title, if there is one.</summary>
    public WantedColumn? Column(string title, Quantity quantity = Quantity.Number) =>
        IndexOf(Cells, title) is >= 0 and var index ? At(index, quantity) : null;

    public WantedColumn At(int index, Quantity quantity = Quantity.Number) => new(Cells[index], quantity) { Index = index };

    public Header Header(IEnumerable<WantedColumn?> columns) =>
        new(Line.Place, Line.Position, Separator, Cells, [.. columns.OfType<WantedColumn>().Distinct()]);
}
