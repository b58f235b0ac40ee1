using System.Buffers;
using System.Globalization;
using System.Text;

namespace PiHarness.Reporting.Files;

/// <summary>Comma-separated values at full precision. A value that is missing is an empty field.</summary>
internal static class Csv
{
    // Spreadsheets in some languages split at semicolons or tabs.
    private static readonly SearchValues<char> NeedsQuotes = SearchValues.Create(",;\t\"\r\n");

    public static string Field(Entry entry) => entry.Text is { } text ? Field(text) : Field(entry.Number);

    public static string Field(double value) => double.IsNaN(value) ? "" : value.ToString(CultureInfo.InvariantCulture);

    /// <summary>A leading apostrophe keeps a spreadsheet from running the text as a formula.</summary>
    public static string Field(string text)
    {
        if (text is ['\t' or '\r', ..]
            || (text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..]
                && !decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _)))
        {
            text = "'" + text;
        }

        return text.AsSpan().ContainsAny(NeedsQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    /// <summary>A run's tables have a million rows, so no string is made for a number, nor for a value that repeats.</summary>
    /// <param name="paths">Takes the absolute paths out of its text.</param>
    public static byte[] Bytes(Table table, PathShortener paths)
    {
        const int LongestNumber = 32;
        var bytes = new ArrayBufferWriter<byte>(LongestNumber + (table.RowCount * table.Columns.Count * 8));
        Encoding.UTF8.GetBytes(string.Join(',', table.Columns.Select(column => Field(column.Name))) + "\n", bytes);
        var (texts, above) = (new Dictionary<string, byte[]>(), new (Entry Value, int Start, int Length)[table.Columns.Count]);
        for (var row = 0; row < table.RowCount; row++)
        {
            for (var column = 0; column < above.Length; column++)
            {
                var (entry, start) = (table[row, column], bytes.WrittenCount);
                if (row > 0 && ReferenceEquals(entry.Text, above[column].Value.Text)
                    && BitConverter.DoubleToInt64Bits(entry.Number) == BitConverter.DoubleToInt64Bits(above[column].Value.Number))
                {
                    bytes.Write(bytes.WrittenSpan.Slice(above[column].Start, above[column].Length));
                }
                else if (entry.Text is { } text)
                {
                    bytes.Write(
                        texts.GetValueOrDefault(text) ?? (texts[text] = Encoding.UTF8.GetBytes(Field(paths.Shorten(text)))));
                }
                else if (!double.IsNaN(entry.Number))
                {
                    entry.Number.TryFormat(bytes.GetSpan(LongestNumber), out var length, default, CultureInfo.InvariantCulture);
                    bytes.Advance(length);
                }

                // Readers pass over a blank line, so a lone empty field is quoted.
                bytes.Write(above.Length == 1 && bytes.WrittenCount == start ? "\"\""u8 : []);
                above[column] = (entry, start, bytes.WrittenCount - start);
                bytes.GetSpan(1)[0] = (byte)(column == above.Length - 1 ? '\n' : ',');
                bytes.Advance(1);
            }
        }

        return bytes.WrittenSpan.ToArray();
    }
}
