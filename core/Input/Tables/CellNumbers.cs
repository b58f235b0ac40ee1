using System.Buffers;
using System.Globalization;

namespace PiHarness.Input;

/// <summary>
/// Reads the cells of one table as numbers. Whether 1,234 is about one or over a thousand, the other cells must show.
/// </summary>
/// <param name="usualDecimalMark">The mark that goes with the table's separator, trusted when no cell says otherwise.</param>
internal sealed class CellNumbers(char usualDecimalMark)
{
    private const int MaxLength = 100;
    private const string Gaps = " \u00A0\u202F\u2009'’";

    private static readonly SearchValues<char> NumberLetters = SearchValues.Create("0123456789+-−–.,eE" + Gaps);

    private Marks seenAsDecimal;
    private Marks seenInThousands;

    [Flags]
    private enum Marks
    {
        None = 0,
        Point = 1,
        Comma = 2,
    }

    public static bool LooksLikeOne(ReadOnlySpan<char> cell) =>
        cell.ContainsAnyInRange('0', '9') && !cell.ContainsAnyExcept(NumberLetters);

    /// <summary>Takes note of what a cell shows about the table's marks. Call it for all cells before reading any.</summary>
    public void Observe(ReadOnlySpan<char> cell)
    {
        var last = cell.LastIndexOfAny('.', ',');
        if (last < 0)
        {
            return;
        }

        var first = cell.IndexOfAny('.', ',');
        if (first < last)
        {
            seenInThousands |= MarkOf(cell[first]);
        }

        if (first < last ? cell[first] != cell[last] : !IsAmbiguous(cell, last))
        {
            seenAsDecimal |= MarkOf(cell[last]);
        }
    }

    /// <returns>Null, or what is wrong with the cell and how to mend it.</returns>
    public string? TryRead(ReadOnlySpan<char> cell, Unit unit, out double value)
    {
        value = 0;
        var mark = cell.LastIndexOfAny('.', ',');
        if (mark >= 0 && IsAmbiguous(cell, mark))
        {
            if (IsDecimalMark(cell[mark]) is not { } isDecimal)
            {
                var (whole, rest) = (cell[..mark].ToString(), cell[(mark + 1)..].ToString());
                return $"could have a decimal mark or a thousands separator. Write {whole}{cell[mark]}{rest}0 or {whole}{rest}.";
            }

            mark = isDecimal ? mark : -1;
        }
        else if (mark >= 0 && cell[..mark].Contains(cell[mark]))
        {
            mark = -1;
        }

        return cell.Length <= MaxLength && TryConvert(cell, mark, unit, out value) && double.IsFinite(value)
            ? null
            : "is not a finite number. Write the number alone, or remove the row.";
    }

    private bool? IsDecimalMark(char mark) => (seenAsDecimal.HasFlag(MarkOf(mark)), seenInThousands.HasFlag(MarkOf(mark))) switch
    {
        (true, false) => true,
        (false, true) => false,
        (false, false) when seenAsDecimal == Marks.None && (mark == usualDecimalMark || seenInThousands != Marks.None) => true,
        _ => null,
    };

    private static Marks MarkOf(char mark) => mark == '.' ? Marks.Point : Marks.Comma;

    /// <summary>Such as 1,234 or -12.500, but not 0,125 or 1234,567.</summary>
    private static bool IsAmbiguous(ReadOnlySpan<char> cell, int mark) =>
        cell.Length - mark == 4
        && cell[..mark].TrimStart("+-−") is { Length: <= 3 } whole and [not '0', ..]
        && !whole.ContainsAnyExceptInRange('0', '9') && !cell[(mark + 1)..].ContainsAnyExceptInRange('0', '9');

    private static bool TryConvert(ReadOnlySpan<char> cell, int decimalMark, Unit unit, out double value)
    {
        // Most cells need no rewriting.
        var isPlain = unit is { PowerOfTen: 0, Factor: 1 } && (decimalMark >= 0 || !cell.Contains('.'));
        if (isPlain && double.TryParse(cell, NumberStyles.Float, NumberFormatInfo.InvariantInfo, out value))
        {
            return true;
        }

        value = 0;
        var exponent = 0;
        if (cell.IndexOfAny('e', 'E') is var e and >= 0)
        {
            var power = cell[(e + 1)..] is ['−', .. var size] ? $"-{size}" : cell[(e + 1)..];
            if (!short.TryParse(power, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var written))
            {
                return false;
            }

            exponent = written;
            cell = cell[..e];
        }

        Span<char> plain = stackalloc char[MaxLength + 8];
        var length = 0;
        for (var i = 0; i < cell.Length; i++)
        {
            if (char.IsAsciiDigit(cell[i]) || i == decimalMark || !SeparatesThousands(cell, i, decimalMark))
            {
                plain[length++] = i == decimalMark ? '.' : cell[i] is '−' or '–' ? '-' : cell[i] == '.' ? '?' : cell[i];
            }
        }

        plain[length++] = 'e';
        (exponent + unit.PowerOfTen).TryFormat(plain[length..], out var digits, provider: CultureInfo.InvariantCulture);
        var isNumber = double.TryParse(plain[..(length + digits)], NumberStyles.Float, CultureInfo.InvariantCulture, out value);
        value *= unit.Factor;
        return isNumber;
    }

    /// <summary>A mark or gap before the decimal mark, with a digit to its left and exactly three to its right.</summary>
    private static bool SeparatesThousands(ReadOnlySpan<char> cell, int i, int decimalMark)
    {
        var followsWholeDigit = i > 0 && (decimalMark < 0 || i < decimalMark) && char.IsAsciiDigit(cell[i - 1]);
        if (!followsWholeDigit || !(cell[i] is '.' or ',' || Gaps.Contains(cell[i])))
        {
            return false;
        }

        var after = cell[(i + 1)..];
        return (after.IndexOfAnyExceptInRange('0', '9') is var end and >= 0 ? end : after.Length) == 3;
    }
}
