namespace PiHarness.Input;

/// <summary>One of a table's first lines, where titles, header and data are not yet told apart.</summary>
/// <param name="Position">Where it starts in the text.</param>
/// <param name="Below">Some of what follows: a quoted title can run on, as "X" above "(cm)" does in a spreadsheet.</param>
internal sealed record TopLine(Place Place, int Position, string Text, string Below)
{
    // Bounds the work on a file that is no table at all.
    private const int MaxCharacters = 1_000_000;

    private const int MaxWrappedCharacters = 1000;

    /// <summary>Those that hold more than separators.</summary>
    public static IEnumerable<TopLine> Of(string text, Place first)
    {
        var (position, top) = (0, text[..Math.Min(text.Length, MaxCharacters)]);
        using var lines = new StringReader(top);
        for (var place = first; lines.ReadLine() is { } line; place = place with { Line = place.Line + 1 })
        {
            var end = position + line.Length;
            if (line.AsSpan().ContainsAnyExcept(",;\t| "))
            {
                yield return new(place, position, line, top[end..Math.Min(top.Length, end + MaxWrappedCharacters)]);
            }

            position = end + 1;
        }
    }

    /// <summary>The cells of the row that starts here.</summary>
    public List<string> Cut(char separator)
    {
        try
        {
            using var row = new RowReader(Text + Below, separator, Place);
            return row.Next() ? [.. row.Cells] : [];
        }
        catch (InputException)
        {
            // A fault does no harm in a title. In a header or below, it is reported when the table is read.
            return [.. Text.Split(separator).Take(Limits.TableColumns).Select(cell => cell.Trim().Trim('"'))];
        }
    }
}
