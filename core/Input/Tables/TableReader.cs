using System.Buffers;
using System.Text.RegularExpressions;

namespace PiHarness.Input;

/// <summary>Collects the wanted cells from the rows below a header.</summary>
internal sealed partial class TableReader(RowReader row, Header header, List<ColumnCells> columns, List<int> lines)
{
    private const int MaxRowsReserved = 2_000_000;

    public static SavedTable Read(string text, Header header, bool withOthers = false)
    {
        using var row = new RowReader(text[header.Position..], header.Separator, header.Place);
        var (letters, rows) = (new ArrayBufferWriter<char>(text.Length), Math.Min(text.AsSpan().Count('\n'), MaxRowsReserved));
        List<ColumnCells> columns =
            [.. header.Resolve(withOthers).Select(entry => new ColumnCells(entry.Key, entry.Value, letters, rows))];
        return new TableReader(row, header, columns, new(rows)).Read();
    }

    private SavedTable Read()
    {
        var shape = new RowShape(header);
        row.Next();
        string? summary = null, summaryAbove = null;
        while (row.Next())
        {
            if (IsDecoration() || (lines.Count == 0 && TakeUnits()))
            {
                continue;
            }

            var offset = shape.Offset(row);
            lines.Add(row.Place.Line);
            (summaryAbove, summary) = (summary, SummaryLabel().IsMatch(row[0]) ? row[0].ToString() : null);
            foreach (var column in columns)
            {
                column.Add(row[column.Match.Index + offset]);
            }
        }

        if (lines.Count == 0)
        {
            throw header.Place.Error("there are no rows below this header. Add the data.");
        }

        if (lines.Count > 1 && summary is not null && summary != summaryAbove)
        {
            throw (header.Place with { Line = lines[^1] }).Error(
                $"the last row, {Excerpt.Of(summary)}, looks like a summary. Remove it or, if it is data, rename it.");
        }

        columns.RemoveAll(IsOnlyAnExtra);
        return new SavedTable(header, columns, lines);
    }

    /// <summary>A comment, a rule of dashes below the header, or the fence of a block copied from Markdown.</summary>
    private bool IsDecoration() => !row.StartsWithQuote && row[0] switch
    {
        "#" or "```" => true,

        // A name can start with # too, as in "#1" or "# 1", but then a full row with numbers follows it.
        ['#', ..] => row.Count < header.Width || !row.Cells.Any(cell => CellNumbers.LooksLikeOne(cell)),
        _ => lines.Count == 0 && row.Cells.All(cell => cell.AsSpan().Trim("-–=[]()").IsEmpty),
    };

    /// <summary>Loggers write the units in a row of their own, below the titles.</summary>
    private bool TakeUnits()
    {
        var units = columns.Where(column => column.Column.Quantity is not (Quantity.Text or Quantity.Number))
            .Select(column => (Column: column, Words: HeaderMatch.Words(row[column.Match.Index].ToString())))
            .Where(entry => entry.Words.Length > 0)
            .Select(entry => (entry.Column, Unit: Unit.Find(entry.Column.Column.Quantity, entry.Words)))
            .Where(entry => entry.Unit is not null || entry.Column.Column.Quantity != Quantity.Rolling)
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
    private static bool IsOnlyAnExtra(ColumnCells column) => column.Column.IsOptional
        && (!column.Any(cell => !cell.IsEmpty)
            || (column.Match.IsByOtherName && column.Column.Quantity != Quantity.Text && !column.Any(CellNumbers.LooksLikeOne)));

    [GeneratedRegex(@"^((grand )?totals?|sum(me)?|mean|average|gesamt):?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SummaryLabel();
}
