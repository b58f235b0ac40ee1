using System.Text.RegularExpressions;

namespace PiHarness.Input;

/// <summary>
/// Finds what tells one route from the next in a table: the column 'route', and those that name an animal or a trial.
/// </summary>
internal static partial class RouteNames
{
    /// <summary>A step this many times as long as any within a stretch of rows is no step of one animal's.</summary>
    private const double Leap = 5;

    /// <param name="given">Those of the column 'route', if there is one.</param>
    /// <returns>One for each row. Null if the table is one route.</returns>
    /// <exception cref="InputException">Another column seems to tell routes apart.</exception>
    public static string[]? Of(SavedTable table, string[]? given, double[] x, double[] y)
    {
        var names = given;
        foreach (var column in table.Others.OrderBy(column => !NamesARoute().IsMatch(HeaderMatch.Words(column.Name))))
        {
            var cells = table.Texts(column);
            var starts = Enumerable.Range(1, cells.Length - 1)
                .Where(
                    row => cells[row] != "" && cells[row] != cells[row - 1]
                        && (names is null || names[row] == names[row - 1] || names[row] == "")).ToList();

            // A column with another value in every row counts the rows.
            if (starts.Count == 0 || cells.Distinct().Count() == cells.Length)
            {
                continue;
            }

            if (NamesARoute().IsMatch(HeaderMatch.Words(column.Name)))
            {
                names = names is null ? cells : [.. FilledDown(cells).Zip(FilledDown(names), (own, other) => $"{own} {other}")];
            }
            else if (StartAnew(starts, names, x, y))
            {
                throw table.PlaceOf(starts[0]).Error(
                    $"the path starts anew where the column {Excerpt.Of(column.Name)} changes. If that tells routes apart, "
                    + "title it 'route'; if not, remove it.");
            }
        }

        return names;
    }

    private static IEnumerable<string> FilledDown(string[] cells)
    {
        var last = "";
        return cells.Select(cell => last = cell == "" ? last : cell);
    }

    /// <summary>Whether the path leaps at each of these rows, be it far, or back to where it began.</summary>
    private static bool StartAnew(List<int> rows, string[]? names, double[] x, double[] y)
    {
        double Between(int first, int second) => Maths.Length(x[first] - x[second], y[first] - y[second]);
        var steps = Enumerable.Range(1, x.Length - 1).Where(row => names?[row] == names?[row - 1]).Except(rows).ToList();
        var longest = steps.Select(row => Between(row - 1, row)).DefaultIfEmpty().Max();
        return steps.Count > rows.Count
            && rows.TrueForAll(
                row => Between(row - 1, row) > Leap * longest
                    || (Between(row, 0) == 0 && Between(row - 1, row) >= longest && row < x.Length - 1));
    }

    [GeneratedRegex(
        @"^((animal|ant|bee|fly|insect|individual|subject|track|trajectory|trial|run|trip)( ?(id|name|no|number))?|id)$")]
    private static partial Regex NamesARoute();
}
