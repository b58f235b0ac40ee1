using Sylvan.Data.Csv;

namespace PiHarness.Input;

/// <summary>A table's rows that are not empty, one at a time, each with its line.</summary>
internal sealed class RowReader(string text, char separator, Place start) : IDisposable
{
    private CsvDataReader? csv;
    private Place next = start;

    public Place Place { get; private set; }

    public int Count => csv!.RowFieldCount;

    /// <summary>The number of cells up to the last that is not empty.</summary>
    public int Filled { get; private set; }

    public bool StartsWithQuote => csv!.GetRawRecordSpan() is ['"', ..];

    public bool IsAllQuoted =>
        csv!.GetRawRecordSpan().Count('"') == Cells.Sum(cell => 2 + (2 * cell.AsSpan().Count('"')));

    public IEnumerable<string> Cells => Enumerable.Range(0, Count).Select(index => this[index].ToString());

    /// <summary>Without quotes and padding. Empty beyond the row's end.</summary>
    public ReadOnlySpan<char> this[int index] => index >= Count ? []
        : char.IsAscii(separator) ? csv!.GetFieldSpan(index).Trim()
        : csv!.GetString(index).Replace(StandardCsv.StandIn, separator).Trim();

    public bool Next()
    {
        try
        {
            csv ??= StandardCsv.Open(text, separator);
            return NextFilled(csv);
        }
        catch (CsvRecordTooLargeException)
        {
            throw next.Error($"this row is longer than the limit of {Limits.RowBytes / Limits.Megabyte} MB. "
                + "Close any open quote, and put each record on a line of its own.");
        }
        catch (CsvFormatException)
        {
            throw next.Error("a quote in this row is not closed. Close it, or remove it.");
        }
    }

    public void Dispose() => csv?.Dispose();

    private bool NextFilled(CsvDataReader rows)
    {
        for (Filled = 0; Filled == 0 && rows.Read();)
        {
            (Place, next) = (next, next with { Line = next.Line + rows.GetRawRecordSpan().Count('\n') });
            Filled = Count <= Limits.TableColumns ? Count : throw Place.Error(
                $"this row has more cells than the limit of {Limits.TableColumns}. Put each record on a line of its own.");
            while (Filled > 0 && this[Filled - 1].IsEmpty)
            {
                Filled--;
            }
        }

        return Filled > 0;
    }
}
