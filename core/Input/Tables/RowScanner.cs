namespace PiHarness.Input;

/// <summary>Cuts delimited text into rows of cells, passing over rows that are empty.</summary>
/// <remarks>
/// A quote counts only at the start of a cell, so a note such as 5" cannot swallow the rows below it.
/// A space as the separator stands for any run of blanks.
/// </remarks>
internal sealed class RowScanner(string text, char separator, Place start, int position)
{
    private int nextLine = start.Line;

    public List<Cell> Cells { get; } = [];

    /// <summary>The line on which the current row starts.</summary>
    public int Line { get; private set; }

    public Place Place => start with { Line = Line };

    /// <summary>What is wrong with the current row. In a title it does no harm, so the caller decides.</summary>
    public string? Fault { get; private set; }

    public bool Next()
    {
        while (position < text.Length)
        {
            ReadRow();
            if (Fault is not null || Cells.Exists(cell => cell.Length > 0))
            {
                return true;
            }
        }

        return false;
    }

    private void ReadRow()
    {
        Cells.Clear();
        (Line, Fault) = (nextLine++, null);
        do
        {
            SkipPadding();
            if (separator == ' ' && IsAtRowEnd())
            {
                position++;
                return;
            }

            if (Cells.Count == Limits.TableColumns)
            {
                Fault = $"this row has more cells than the limit of {Limits.TableColumns}. Put each record on a line of its own.";
                position = text.Length;
                return;
            }

            Cells.Add(position < text.Length && text[position] == '"' ? ReadQuoted() : ReadBare());
        }
        while (position < text.Length && text[position++] != '\n');
    }

    private Cell ReadBare()
    {
        var first = position;
        var length = text.AsSpan(first).IndexOfAny(separator, separator == ' ' ? '\t' : separator, '\n');
        position = length < 0 ? text.Length : first + length;
        return Trimmed(first, position, isQuoted: false);
    }

    private Cell ReadQuoted()
    {
        var opening = position;
        var closing = text.IndexOf('"', opening + 1);
        while (closing >= 0 && closing + 1 < text.Length && text[closing + 1] == '"')
        {
            closing = text.IndexOf('"', closing + 2);
        }

        if (closing >= 0)
        {
            var lineBreaks = text.AsSpan(opening, closing - opening).Count('\n');
            position = closing + 1;
            if (separator != ' ')
            {
                SkipPadding();
            }

            if (IsAtCellEnd())
            {
                nextLine += lineBreaks;
                return Trimmed(opening + 1, closing, isQuoted: true);
            }

            // Text that merely starts with a quotation, such as: "Big" ant.
            position = opening;
            if (lineBreaks == 0)
            {
                return ReadBare();
            }
        }

        Fault = "a quote in this row is not closed. Close it, or remove it.";
        return ReadBare();
    }

    private Cell Trimmed(int first, int end, bool isQuoted)
    {
        var content = text.AsSpan(first, end - first).TrimStart();
        return new Cell(end - content.Length, content.TrimEnd().Length, isQuoted);
    }

    private void SkipPadding()
    {
        while (position < text.Length && (text[position] == ' ' || (text[position] == '\t' && separator != '\t')))
        {
            position++;
        }
    }

    private bool IsAtRowEnd() => position >= text.Length || text[position] == '\n';

    private bool IsAtCellEnd() => IsAtRowEnd() || text[position] == separator || (separator == ' ' && text[position] == '\t');
}
