namespace PiHarness.Input;

/// <summary>
/// The wanted columns of a table, however a spreadsheet, R, pandas or a person saved it. It has at least one row.
/// </summary>
public sealed class SavedTable
{
    private readonly string path;
    private readonly Dictionary<WantedColumn, ColumnCells> columns;
    private readonly List<int> lines;
    private readonly CellNumbers numbers;

    internal SavedTable(Header header, List<ColumnCells> columns, List<int> lines, CellNumbers numbers)
    {
        (this.lines, this.numbers, path, HeaderPlace) = (lines, numbers, header.Place.File, header.Place);
        this.columns = columns.ToDictionary(column => column.Column);
        foreach (var column in columns.Where(column => column.Column.Quantity != Quantity.Text))
        {
            for (var row = 0; row < lines.Count; row++)
            {
                numbers.Observe(column[row]);
            }
        }
    }

    public int RowCount => lines.Count;

    public Place HeaderPlace { get; }

    /// <summary>The columns that were not asked for, as text. Empty unless it was read with them.</summary>
    public IEnumerable<WantedColumn> Others => columns.Keys.Where(column => column.IsOther);

    public static SavedTable ReadWithOthers(string path, params IReadOnlyList<WantedColumn> columns)
    {
        var text = TextFile.WithUnixLineEnds(TextFile.Read(path, Limits.TableBytes));
        return TableReader.Read(text, HeaderSearch.Find(text, path, columns), withOthers: true);
    }

    public static SavedTable Read(string path, params IReadOnlyList<WantedColumn> columns) =>
        Parse(TextFile.Read(path, Limits.TableBytes), path, columns);

    public static SavedTable Parse(string text, string file, params IReadOnlyList<WantedColumn> columns)
    {
        text = TextFile.WithUnixLineEnds(text);
        return TableReader.Read(text, HeaderSearch.Find(text, file, columns));
    }

    /// <summary>False for an optional column that is absent or wholly empty.</summary>
    public bool Has(WantedColumn column) => columns.ContainsKey(column);

    public Place PlaceOf(int row) => new(path, lines[row]);

    /// <summary>Finite values, in metres, seconds or degrees.</summary>
    public double[] Numbers(WantedColumn column) => Numbers(column, allowsGaps: false);

    /// <summary>As <see cref="Numbers(WantedColumn)"/>, with NaN for a cell that is empty, or says NaN, NA or infinity.</summary>
    public double[] Readings(WantedColumn column) => Numbers(column, allowsGaps: true);

    /// <summary>The one that the header names, if any.</summary>
    public Unit? UnitOf(WantedColumn column) => columns[column].Unit;

    public string TitleOf(WantedColumn column) => columns[column].Match.Title;

    /// <summary>Beside "x (cm)", a bare "y" may be in centimetres too, or in metres.</summary>
    /// <exception cref="InputException">One column names an unusual unit, and another of its quantity names none.</exception>
    public void RefuseMixedUnits()
    {
        var pairs = from named in columns.Values
                    where named.Unit is not (null or { PowerOfTen: 0, Factor: 1 })
                    from bare in columns.Values
                    where bare.Unit is null && bare.Column.Quantity == named.Column.Quantity
                    select (named.Match.Title, Bare: bare.Match.Title, Unit: named.Unit!.Spellings[0]);
        if (pairs.FirstOrDefault() is (not null, _, _) pair)
        {
            throw HeaderPlace.Error(
                $"{Excerpt.Of(pair.Title)} names a unit and {Excerpt.Of(pair.Bare)} does not, so it is unclear what that is in. "
                + $"Give it one too, as in {Excerpt.Of($"{pair.Bare} ({pair.Unit})")}.");
        }
    }

    private static bool IsGap(ReadOnlySpan<char> cell) => !cell.ContainsAnyInRange('0', '9')
        && cell.TrimStart("+-#").ToString().ToUpperInvariant() is "" or "NAN" or "NA" or "N/A" or "INF" or "INFINITY" or "NULL";

    private double[] Numbers(WantedColumn column, bool allowsGaps)
    {
        var found = columns[column];
        var values = new double[RowCount];
        for (var row = 0; row < values.Length; row++)
        {
            var cell = found[row];
            if (allowsGaps && IsGap(cell))
            {
                values[row] = double.NaN;
            }
            else if (numbers.TryRead(cell, found.Unit ?? Unit.Standard, out values[row]) is { } fault)
            {
                var title = Excerpt.Of(found.Match.Title);
                throw PlaceOf(row).Error(
                    cell.IsEmpty ? $"the column {title} has no value in this row. Fill it in, or remove the row."
                    : cell.SequenceEqual(found.Match.Title) ? "the header comes again, as in joined files. Remove this row."
                    : $"{Excerpt.Of(cell)} in the column {title} {fault}");
            }
        }

        return values;
    }

    /// <summary>Without quotes and padding. An empty cell gives an empty string.</summary>
    public string[] Texts(WantedColumn column)
    {
        var cells = columns[column];
        var texts = new string[RowCount];
        for (var row = 0; row < texts.Length; row++)
        {
            var repeats = row > 0 && cells[row].SequenceEqual(cells[row - 1]);
            texts[row] = repeats ? texts[row - 1] : cells[row].ToString();
        }

        return texts;
    }
}
