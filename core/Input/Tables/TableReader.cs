using System.Buffers;
using System.Text.RegularExpressions;

namespace PiHarness.Input;

/// <summary>Collects the wanted cells from the rows below a header, one block of the text at a time.</summary>
internal sealed partial class TableReader(Header header, bool withOthers)
{
    private const int MaxRowsReserved = 2_000_000;

    private readonly RowShape shape = new(header);
    private readonly CellNumbers numbers = new(usualDecimalMark: header.Separator == ';' ? ',' : '.');
    private readonly Dictionary<WantedColumn, HeaderMatch> matches = header.Resolve(withOthers);
    private string? summary, summaryAbove;
    private Place? lastRow;

    public static SavedTable Read(string text, Header header, bool withOthers = false) =>
        Read([text], header, withOthers).Single();

    /// <param name="blocks">Of whole rows. The first holds the header.</param>
    /// <returns>A table for each block that has rows.</returns>
    public static IEnumerable<SavedTable> Read(IEnumerable<string> blocks, Header header, bool withOthers = false)
    {
        var (reader, start) = (new TableReader(header, withOthers), header.Place);
        SavedTable? held = null;
        foreach (var (index, block) in blocks.Index())
        {
            var text = index == 0 ? block[header.Position..] : block;
            var table = reader.Rows(text, start, hasHeader: index == 0);
            start = start with { Line = start.Line + text.AsSpan().Count('\n') };

            // The last table is held back until its last row is known not to be a summary.
            if (table is not null && held is not null)
            {
                yield return held;
            }

            held = table ?? held;
        }

        reader.RefuseSummary();
        yield return held ?? throw header.Place.Error("there are no rows below this header. Add the data.");
    }

    private SavedTable? Rows(string text, Place start, bool hasHeader)
    {
        using var row = new RowReader(text, header.Separator, start);
        var (letters, rows) = (new ArrayBufferWriter<char>(), Math.Min(text.AsSpan().Count('\n') + 1, MaxRowsReserved));
        List<ColumnCells> columns = [.. matches.Select(entry => new ColumnCells(entry.Key, entry.Value, letters, rows))];
        var lines = new List<int>(rows);
        if (hasHeader)
        {
            row.Next();
        }

        while (row.Next())
        {
            if (IsDecoration(row) || (lastRow is null && TakeUnits(row, columns)))
            {
                continue;
            }

            var (offset, label) = (shape.Offset(row), SummaryLabel().IsMatch(row[0]) ? row[0].ToString() : null);
            (summaryAbove, summary, lastRow) = (lastRow is null ? label : summary, label, row.Place);
            lines.Add(row.Place.Line);
            foreach (var column in columns)
            {
                column.Add(row[column.Match.Index + offset]);
            }
        }

        // A row of units holds for the later blocks too.
        columns.ForEach(column => matches[column.Column] = column.Match with { Unit = column.Unit });
        columns.RemoveAll(IsOnlyAnExtra);
        return lines.Count == 0 ? null : new SavedTable(header, columns, lines, numbers);
    }

    private void RefuseSummary()
    {
        if (summary is not null && summary != summaryAbove && lastRow is { } place)
        {
            throw place.Error(
                $"the last row, {Excerpt.Of(summary)}, looks like a summary. Remove it or, if it is data, rename it.");
        }
    }

    /// <summary>A comment, a rule of dashes below the header, or the fence of a block copied from Markdown.</summary>
    private bool IsDecoration(RowReader row) => !row.StartsWithQuote && row[0] switch
    {
        "#" or "```" => true,

        // A name can start with # too, as in "#1" or "# 1", but then a full row with numbers follows it.
        ['#', ..] => row.Count < header.Width || !row.Cells.Any(cell => CellNumbers.LooksLikeOne(cell)),
        _ => lastRow is null && row.Cells.All(cell => cell.AsSpan().Trim("-–=[]()").IsEmpty),
    };

    /// <summary>Loggers write the units in a row of their own, below the titles.</summary>
    private static bool TakeUnits(RowReader row, List<ColumnCells> columns)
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
