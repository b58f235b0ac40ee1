namespace PiHarness.Host.Scenarios;

/// <summary>Picks rows. For each column a filter gives a value, a list of values, or a range such as <c>2..5</c>.</summary>
public static class RowFilter
{
    public const string VariantColumn = "variant";

    public static List<int> Rows(Table table, Mapping? filter)
    {
        List<int> rows = [.. Enumerable.Range(0, table.RowCount)];
        foreach (var field in filter?.Fields ?? [])
        {
            if (!table.Has(field.Key))
            {
                throw Binder.UnknownKey(field, "column", table.Columns.Select(column => column.Name));
            }

            var column = table.IndexOf(field.Key);
            var isWanted = Overlay.Items(field.Value)
                .Select(item => Test(Binder.AsScalar(item, field.Key), table.Columns[column].IsText))
                .Aggregate((Func<Entry, bool>)(_ => false), (before, test) => entry => test(entry) || before(entry));
            rows.RemoveAll(row => !isWanted(table[row, column]));
        }

        return rows;
    }

    /// <summary>The variants that a filter names.</summary>
    public static IEnumerable<Scalar> Variants(Mapping? filter) => Overlay.Items(filter?[VariantColumn]).OfType<Scalar>();

    /// <summary>The second filter's columns replace the first's.</summary>
    public static Mapping? Changed(Mapping? filter, Mapping? changes) =>
        filter is null || changes is null ? filter ?? changes : Overlay.Merge(filter, changes);

    private static Func<Entry, bool> Test(Scalar wanted, bool isText)
    {
        if (isText)
        {
            return entry => entry.Text == wanted.Text;
        }

        var ends = wanted.Text.Split("..", 2).Select(end => Numbers.Real(wanted with { Text = end })).ToList();
        var (least, greatest) = (ends[0], ends[^1]);
        return entry => entry.Number >= least && entry.Number <= greatest;
    }
}
