using System.Globalization;

namespace PiHarness.Input;

/// <summary>
/// Lines each row up with the header. R's write.table puts a row name, which has no title, before the other cells.
/// </summary>
internal sealed class RowShape(Header header)
{
    private Place? firstRow;
    private bool hasRowNames;
    private long nextRowNumber;

    /// <returns>How many cells come before the one under the header's first title.</returns>
    public int Offset(RowReader row)
    {
        var filled = row.Filled;
        if (firstRow is null)
        {
            firstRow = row.Place;
            hasRowNames = filled == header.Width + 1;
            nextRowNumber = row[0] is "0" ? 0 : 1;
        }

        if (hasRowNames)
        {
            return row.Count > header.Width && filled <= header.Width + 1 && IsRowName(row)
                ? 1
                : throw Misfit(firstRow.Value, header.Width + 1);
        }

        // Between spaces an empty cell leaves no trace, so the cells after it would shift.
        return filled > header.Width || (header.Separator == ' ' && filled < header.Width) ? throw Misfit(row.Place, filled) : 0;
    }

    // A surplus cell could as well be a column without a title, or half of 0,5. Row names count up, or stand out by their quotes.
    private bool IsRowName(RowReader row)
    {
        var counts = long.TryParse(row[0], CultureInfo.InvariantCulture, out var number) && number == nextRowNumber;
        nextRowNumber++;
        return counts || (row.StartsWithQuote && !row.IsAllQuoted);
    }

    private InputException Misfit(Place place, int count)
    {
        var advice = header.Separator switch
        {
            ',' => "If numbers have decimal commas, separate cells with semicolons. If a text holds a comma, put it in quotes.",
            ' ' => "If a cell is empty or holds a space, separate the cells with commas.",
            _ => "If a text holds the separator, put it in quotes.",
        };
        return place.Error($"this row has {count} cells, but the header on line {header.Place.Line} has {header.Width}. "
            + $"Give every column a title. {advice}");
    }
}
