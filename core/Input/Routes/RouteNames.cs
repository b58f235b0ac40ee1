using System.Text.RegularExpressions;

namespace PiHarness.Input;

/// <summary>
/// Finds what tells one route from the next in a table: the column 'route', and those that name an animal or a trial.
/// </summary>
/// <param name="given">The column 'route', or the one that the user names in its place.</param>
internal sealed partial class RouteNames(WantedColumn given, int capacity)
{
    /// <summary>A step this many times as long as any within a stretch of rows is no step of one animal's.</summary>
    private const double Leap = 5;

    /// <summary>A column that has changed this often, and in most rows, is a measurement, and is watched no further.</summary>
    private const int MaxChanges = 5000;

    /// <summary>The rows in which each other column takes a new value. That is all that is kept of it.</summary>
    private readonly Dictionary<WantedColumn, (List<int>? Rows, string Last)> changes = [];

    private readonly HashSet<string> known = [];
    private int rowCount;

    /// <summary>The cells of the columns that name a route or a phase.</summary>
    public Dictionary<WantedColumn, List<string>> Texts { get; } = [];

    /// <summary>The name of a table that is one route.</summary>
    public string OfAll => Naming.Select(cells => cells[0]).FirstOrDefault(name => name != "") ?? "1";

    private IEnumerable<List<string>> Naming => Texts.Where(each => NamesARoute(each.Key)).Select(each => each.Value);

    public void Take(SavedTable block)
    {
        foreach (var column in block.Has(given) ? block.Others.Prepend(given) : block.Others)
        {
            if (column == given || NamesARoute(column) || Phases.IsTitle(column.Name))
            {
                var cells = Texts.GetValueOrDefault(column) ?? (Texts[column] = new(capacity));
                cells.AddRange(Enumerable.Repeat("", rowCount - cells.Count).Concat(block.Texts(column).Select(Shared)));
            }

            if (column != given && !NamesARoute(column))
            {
                Watch(column, block);
            }
        }

        rowCount += block.RowCount;
        foreach (var cells in Texts.Values)
        {
            cells.AddRange(Enumerable.Repeat("", rowCount - cells.Count));
        }
    }

    /// <returns>One for each row. Null if the table is one route.</returns>
    /// <exception cref="InputException">Another column seems to tell routes apart.</exception>
    public List<string>? OfRows(Func<int, Place> placeOf, List<double> x, List<double> y, Phases? phases)
    {
        var names = Texts.TryGetValue(given, out var own) ? AsFirstSpelt(own) : null;
        bool IsWithinARoute(int row) => names is null || names[row] == names[row - 1] || names[row] == "";
        foreach (var cells in Naming)
        {
            // A column with another value in every row counts the rows.
            var starts = Enumerable.Range(1, rowCount - 1).Where(row => cells[row] != "" && cells[row] != cells[row - 1]);
            var seen = new HashSet<string>();
            if (starts.Any(IsWithinARoute) && !cells.TrueForAll(seen.Add))
            {
                names = AsFirstSpelt(names is null ? cells : Joined(cells, names));
            }
        }

        foreach (var (column, (rows, _)) in changes.Where(each => each.Key != phases?.Column))
        {
            if (rows?.FindAll(IsWithinARoute) is [var first, ..] starts && StartAnew(starts, names, x, y))
            {
                throw placeOf(first).Error(
                    $"the path starts anew where the column {Excerpt.Of(column.Name)} changes. If that tells routes apart, "
                    + "title it 'route' or name it with --id; if not, remove it.");
            }
        }

        return names;
    }

    private static bool NamesARoute(WantedColumn column) =>
        column.IsOther && RouteTitle().IsMatch(HeaderMatch.Words(column.Name));

    // Names that differ only in their spaces, or in how an accent is encoded, look alike, and must not cut a route in two.
    private static List<string> AsFirstSpelt(List<string> names)
    {
        // Normalize throws on U+FFFE, which is no character.
        static string Look(string name) =>
            string.Join(' ', name.Replace('\uFFFE', ' ').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).Normalize();

        var first = names.Distinct()
            .GroupBy(Look)
            .SelectMany(alike => alike.Select(name => (name, alike.First())))
            .ToDictionary();
        return first.All(name => name.Key == name.Value) ? names : names.ConvertAll(name => first[name]);
    }

    /// <summary>An empty cell stands for the one above it.</summary>
    private static List<string> Joined(List<string> cells, List<string> names)
    {
        var (joined, known) = (new List<string>(cells.Count), new Dictionary<(string, string), string>());
        var (first, second) = ("", "");
        foreach (var (cell, name) in cells.Zip(names))
        {
            (first, second) = (cell == "" ? first : cell, name == "" ? second : name);
            joined.Add(known.GetValueOrDefault((first, second)) ?? (known[(first, second)] = $"{first} {second}"));
        }

        return joined;
    }

    /// <summary>Whether the path leaps at each of these rows, be it far, or back to where it began.</summary>
    private static bool StartAnew(List<int> rows, List<string>? names, List<double> x, List<double> y)
    {
        double Between(int first, int second) => Maths.Length(x[first] - x[second], y[first] - y[second]);
        var steps = Enumerable.Range(1, x.Count - 1).Where(row => names?[row] == names?[row - 1] && rows.BinarySearch(row) < 0);
        var longest = steps.Select(row => Between(row - 1, row)).DefaultIfEmpty().Max();
        return rows.TrueForAll(
                row => Between(row - 1, row) > Leap * longest
                    || (Between(row, 0) == 0 && Between(row - 1, row) >= longest && row < x.Count - 1))
            && steps.Count() > rows.Count;
    }

    /// <summary>One string for each name, however many rows repeat it.</summary>
    private string Shared(string name)
    {
        if (known.Count < Limits.Routes)
        {
            known.Add(name);
        }

        return known.TryGetValue(name, out var first) ? first : name;
    }

    private void Watch(WantedColumn column, SavedTable block)
    {
        var (rows, last) = changes.GetValueOrDefault(column, ([], ""));
        if (rows is null)
        {
            return;
        }

        foreach (var (row, cell) in block.Texts(column).Index())
        {
            if (cell != "" && cell != last && rowCount + row > 0)
            {
                rows.Add(rowCount + row);
            }

            last = cell;
        }

        changes[column] = (rows.Count > Math.Max(MaxChanges, (rowCount + block.RowCount) / 2) ? null : rows, last);
    }

    [GeneratedRegex(
        @"^((animal|ant|bee|fly|insect|individual|subject|track|trajectory|trial|run|trip)( ?(id|name|no|number))?|id)$")]
    private static partial Regex RouteTitle();
}
