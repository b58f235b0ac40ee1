namespace PiHarness.Host.Assessment;

/// <summary>Numbers rows by their keys, so that rows with the same values in some columns have the same number.</summary>
internal static class RowKeys
{
    public const string Trial = "trial", Route = "route", Replicate = "replicate", Best = "best";

    /// <returns>From 0, in order of first appearance.</returns>
    public static int[] Of(Table table, IReadOnlyList<int> rows, IEnumerable<string> columns) => columns.Select(table.IndexOf)
        .Aggregate(new int[rows.Count], (numbers, column) => Refined(numbers, index => table[rows[index], column]));

    /// <summary>Parts the rows further, by one more key.</summary>
    public static int[] Refined<T>(int[] numbers, Func<int, T> key)
    {
        var (known, refined) = (new Dictionary<(int, T), int>(), new int[numbers.Length]);
        for (var index = 0; index < numbers.Length; index++)
        {
            var both = (numbers[index], key(index));
            refined[index] = known.TryGetValue(both, out var number) ? number : known[both] = known.Count;
        }

        return refined;
    }

    public static int Count(int[] numbers) => numbers.Length == 0 ? 0 : numbers.Max() + 1;

    public static bool Varies(Table table, IEnumerable<int> rows, string name)
    {
        var (column, first) = (table.Has(name) ? table.IndexOf(name) : -1, rows.FirstOrDefault());
        return column >= 0 && rows.Any(row => table[row, column] != table[first, column]);
    }
}
