namespace PiHarness.Input;

/// <summary>Reads routes from a table with the columns x and y, and optionally t and route.</summary>
public static class RouteFile
{
    private static readonly WantedColumn X = new("x", Quantity.Length);
    private static readonly WantedColumn Y = new("y", Quantity.Length);
    private static readonly WantedColumn T = new("t", Quantity.Time) { IsOptional = true, OtherNames = ["time"] };
    private static readonly WantedColumn Name =
        new("route", Quantity.Text) { IsOptional = true, OtherNames = ["route id", "route name"] };

    /// <returns>The routes in order of first appearance.</returns>
    public static IReadOnlyList<Route> Read(string path)
    {
        var table = SavedTable.ReadWithOthers(path, X, Y, T, Name);
        table.RefuseMixedUnits();
        var (x, y) = (table.Numbers(X), table.Numbers(Y));
        var t = table.Has(T) ? table.Numbers(T) : null;
        var groups = RouteNames.Of(table, table.Has(Name) ? AsFirstSpelt(table.Texts(Name)) : null, x, y) is { } names
            ? new RouteGrouping(table, AsFirstSpelt(names), t).Groups()
            : [("1", Enumerable.Range(0, table.RowCount))];

        var routes = new List<Route>();
        foreach (var (name, rows) in groups)
        {
            var kept = WithoutRepeats(rows, x, y, t);
            routes.Add(new Route(name, Pick(x, kept), Pick(y, kept), t is null ? null : Pick(t, kept)));
            CheckTimes(table, kept, t);
        }

        return routes;
    }

    // Names that differ only in their spaces, or in how an accent is encoded, look alike, and must not cut a route in two.
    private static string[] AsFirstSpelt(string[] names)
    {
        // Normalize throws on U+FFFE, which is no character.
        static string Look(string name) =>
            string.Join(' ', name.Replace('\uFFFE', ' ').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).Normalize();

        var first = names.Distinct()
            .GroupBy(Look)
            .SelectMany(alike => alike.Select(name => (name, alike.First())))
            .ToDictionary();
        return [.. names.Select(name => first[name])];
    }

    // The same place at a later time is a pause, which a leaky model feels, so it stays.
    private static List<int> WithoutRepeats(IEnumerable<int> rows, double[] x, double[] y, double[]? t)
    {
        var kept = new List<int>();
        foreach (var row in rows)
        {
            if (kept is not [.., var last] || x[row] != x[last] || y[row] != y[last] || t?[row] != t?[last])
            {
                kept.Add(row);
            }
        }

        return kept;
    }

    private static void CheckTimes(SavedTable table, List<int> rows, double[]? t)
    {
        for (var i = 1; t is not null && i < rows.Count; i++)
        {
            var (before, row) = (rows[i - 1], rows[i]);
            if (t[row] < t[before])
            {
                var step = FormattableString.Invariant($"from {t[before]} s on line {table.PlaceOf(before).Line} to {t[row]} s");
                throw table.PlaceOf(row).Error($"time goes backwards, {step}. "
                    + "Sort the rows by time or, if a new route starts here, give it its own name in a column 'route'.");
            }
        }
    }

    private static double[] Pick(double[] values, List<int> rows) => rows.Select(row => values[row]).ToArray();
}
