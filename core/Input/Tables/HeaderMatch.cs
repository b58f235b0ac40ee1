using System.Text.RegularExpressions;

namespace PiHarness.Input;

/// <summary>A cell of the header that names a column.</summary>
/// <param name="Unit">Null where the header names none, or none that is known.</param>
/// <param name="UnknownUnit">What stands in the header's brackets, if that is no unit of the column's quantity.</param>
internal sealed partial record HeaderMatch(int Index, string Title, Unit? Unit, string? UnknownUnit, bool IsByOtherName)
{
    private const int MaxTitleLength = 200;

    /// <summary>
    /// Lower-case words, so that "X (cm)", "x_cm", "x/cm" and R's "X..cm." are all "x cm", and "leg1" is "leg 1".
    /// </summary>
    public static string Words(string title) =>
        title.Length > MaxTitleLength ? "?" : Punctuation().Replace(title, " ").Trim().ToLowerInvariant();

    /// <summary>The best candidates. More than one means that the header is ambiguous.</summary>
    public static List<HeaderMatch> FindAll(WantedColumn column, IReadOnlyList<(string Title, string Words)> header)
    {
        if (column.Index is { } place)
        {
            return [new(place, column.Name, Unit: null, UnknownUnit: null, IsByOtherName: false)];
        }

        foreach (var name in column.OtherNames.Prepend(column.Name))
        {
            var words = Words(name);
            var matches = header.Select((cell, index) => Match(column.Quantity, words, cell, index)).OfType<HeaderMatch>()
                .Select(match => match with { IsByOtherName = name != column.Name }).ToList();

            // R calls a column of row names X, so the exact spelling wins. Beside "x (m)", "x (px)" is an extra column.
            if (matches.GroupBy(match => (match.Title == name, match.UnknownUnit is null)).MaxBy(group => group.Key) is { } best)
            {
                return [.. best];
            }
        }

        return [];
    }

    private static HeaderMatch? Match(Quantity quantity, string name, (string Title, string Words) cell, int index)
    {
        var match = new HeaderMatch(index, cell.Title, Unit: null, UnknownUnit: null, IsByOtherName: false);
        if (cell.Words == name)
        {
            return match;
        }

        if (!cell.Words.StartsWith(name + " ", StringComparison.Ordinal))
        {
            return null;
        }

        var rest = cell.Words[(name.Length + 1)..];
        if (Unit.Find(quantity, rest) is { } unit)
        {
            return match with { Unit = unit };
        }

        // Beside a wheel, a word such as "raw" is a remark. Whoever reads the table shows the unit that it assumed.
        var bracket = cell.Title.AsSpan().IndexOfAny('(', '[');
        return bracket < 0 || Words(cell.Title[..bracket]) != name ? null
            : quantity is Quantity.Text or Quantity.Number or Quantity.Rolling ? match
            : match with { UnknownUnit = rest };
    }

    [GeneratedRegex(@"[^\p{L}\p{N}°]+|(?<=\p{L})(?=\p{N})")]
    private static partial Regex Punctuation();
}
