using System.Text.RegularExpressions;

namespace PiHarness.Input;

/// <summary>Collects the wanted cells from the rows below a header.</summary>
internal sealed partial class TableReader(string text, Header header)
{
    private const int MaxRowsReserved = 2_000_000;

    private readonly List<ColumnCells> columns =
        [.. header.Resolve().Select(entry => new ColumnCells(entry.Key, entry.Value))];
    private readonly List<int> lines = [];

    public SavedTable Read()
    {
        var row = new RowScanner(text, header.Separator, header.Place, header.Position);
        var shape = new RowShape(text, header);
        row.Next();
        ThrowIfFaulty(row);
        Reserve();
        Cell label = default, labelAbove = default;
        while (row.Next())
        {
            if (IsDecoration(row) || (lines.Count == 0 && TakeUnits(row)))
            {
                continue;
            }

            ThrowIfFaulty(row);
            var offset = shape.Offset(row);
            lines.Add(row.Line);
            (labelAbove, label) = (label, row.Cells[0]);
            foreach (var column in columns)
            {
                column.Cells.Add(CellAt(row, column.Match.Index + offset));
            }
        }

        if (lines.Count == 0)
        {
            throw header.Place.Error("there are no rows below this header. Add the data.");
        }

        if (lines.Count > 1 && SummaryLabel().IsMatch(label.In(text)) && !label.In(text).SequenceEqual(labelAbove.In(text)))
        {
            throw (header.Place with { Line = lines[^1] }).Error(
                $"the last row, {Excerpt.Of(label.In(text))}, looks like a summary. Remove it or, if it is data, rename it.");
        }

        columns.RemoveAll(IsOnlyAnExtra);
        return new SavedTable(text, header, columns, lines);
    }

    private void Reserve()
    {
        lines.Capacity = Math.Min(text.AsSpan().Count('\n'), MaxRowsReserved);
        columns.ForEach(column => column.Cells.Capacity = lines.Capacity);
    }

    private static void ThrowIfFaulty(RowScanner row)
    {
        if (row.Fault is { } fault)
        {
            throw row.Place.Error(fault);
        }
    }

    private static Cell CellAt(RowScanner row, int index) => index < row.Cells.Count ? row.Cells[index] : default;

    /// <summary>A comment, a rule of dashes below the header, or the fence of a block copied from Markdown.</summary>
    private bool IsDecoration(RowScanner row) => !row.Cells[0].IsQuoted && row.Cells[0].In(text) switch
    {
        "#" or "```" => true,

        // A name can start with # too, as in "#1" or "# 1", but then a full row with numbers follows it.
        ['#', ..] => row.Cells.Count < header.Width || !row.Cells.Exists(cell => CellNumbers.LooksLikeOne(cell.In(text))),
        _ => lines.Count == 0 && row.Cells.TrueForAll(cell => cell.In(text).Trim("-–=[]()").IsEmpty),
    };

    /// <summary>Loggers write the units in a row of their own, below the titles.</summary>
    private bool TakeUnits(RowScanner row)
    {
        var units = columns.Where(column => column.Column.Quantity is not (Quantity.Text or Quantity.Number))
            .Select(column => (Column: column, Words: HeaderMatch.Words(CellAt(row, column.Match.Index).ToText(text))))
            .Where(entry => entry.Words.Length > 0)
            .Select(entry => (entry.Column, Unit: Unit.Find(entry.Column.Column.Quantity, entry.Words)))
            .ToList();
        if (units.Count == 0 || units.Exists(entry => entry.Unit is null))
        {
            return false;
        }

        foreach (var (column, unit) in units)
        {
            column.Unit = column.Unit is null || column.Unit == unit
                ? unit
                : throw row.Place.Error($"the unit here contradicts the title {Excerpt.Of(column.Match.Title)}. Remove one.");
        }

        return true;
    }

    // An optional column may be left empty. And "time" is taken for "t" only if it holds numbers, not times of day.
    private bool IsOnlyAnExtra(ColumnCells column) => column.Column.IsOptional
        && (column.Cells.TrueForAll(cell => cell.Length == 0)
            || (column.Match.IsByOtherName && column.Column.Quantity != Quantity.Text
                && !column.Cells.Exists(cell => CellNumbers.LooksLikeOne(cell.In(text)))));

    [GeneratedRegex(@"^((grand )?totals?|sum(me)?|mean|average|gesamt):?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SummaryLabel();
}
