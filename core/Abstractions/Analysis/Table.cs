using System.Globalization;
using System.Text.Json.Serialization;

namespace PiHarness;

/// <summary>Rows under named columns: what analyses make, and what claims and figures read. NaN means "no value".</summary>
public sealed class Table
{
    private readonly List<double>[] _numbers;

    /// <summary>Null for a column of numbers.</summary>
    private readonly List<string>?[] _texts;

    public Table(params IEnumerable<Column> columns)
    {
        Columns = [.. columns];
        if (Columns.GroupBy(column => column.Name).FirstOrDefault(group => group.Count() > 1) is { } twice)
        {
            throw new RefusalException($"a table would have two columns named '{twice.Key}'; ask for it once.");
        }

        _numbers = [.. Columns.Select(_ => new List<double>())];
        _texts = [.. Columns.Select(column => column.IsText ? new List<string>() : null)];
    }

    public IReadOnlyList<Column> Columns { get; }

    public int RowCount { get; private set; }

    public Entry this[int row, int column] => _texts[column] is { } texts ? texts[row] : _numbers[column][row];

    public void Add(params ReadOnlySpan<Entry> row)
    {
        if (row.Length != _numbers.Length)
        {
            throw new ArgumentException($"A row of {row.Length} values does not fit {Columns.Count} columns.", nameof(row));
        }

        for (var column = 0; column < row.Length; column++)
        {
            if (_texts[column] is { } texts)
            {
                texts.Add(row[column].ToString());
            }
            else
            {
                _numbers[column].Add(row[column].Number);
            }
        }

        RowCount++;
    }

    public bool Has(string column) => Columns.Any(candidate => candidate.Name == column);

    /// <exception cref="RefusalException">There is no such column.</exception>
    public int IndexOf(string column)
    {
        for (var index = 0; index < Columns.Count; index++)
        {
            if (Columns[index].Name == column)
            {
                return index;
            }
        }

        throw new RefusalException(Spelling.Unknown("column", column, Columns.Select(known => known.Name)));
    }

    /// <exception cref="RefusalException">There is no such column, or it holds text.</exception>
    public IReadOnlyList<double> Numbers(string column) =>
        Columns[IndexOf(column)].IsText
            ? throw new RefusalException($"the column '{column}' holds text; name one that holds numbers.")
            : _numbers[IndexOf(column)];

    /// <summary>The rows that share their values in the given columns, in order of first appearance.</summary>
    public IReadOnlyList<RowGroup> GroupBy(params IEnumerable<string> columns)
    {
        int[] indices = [.. columns.Select(IndexOf)];
        return [.. Enumerable.Range(0, RowCount).GroupBy(row => row, new SameKey(this, indices))
            .Select(rows => new RowGroup([.. indices.Select(column => this[rows.Key, column])], [.. rows]))];
    }

    private sealed class SameKey(Table table, int[] columns) : IEqualityComparer<int>
    {
        public bool Equals(int first, int second)
        {
            var same = 0;
            while (same < columns.Length && table[first, columns[same]] == table[second, columns[same]])
            {
                same++;
            }

            return same == columns.Length;
        }

        public int GetHashCode(int row)
        {
            var hash = default(HashCode);
            foreach (var column in columns)
            {
                hash.Add(table[row, column]);
            }

            return hash.ToHashCode();
        }
    }
}

public sealed record Column(string Name, string Unit = "")
{
    public bool IsText { get; init; }

    /// <summary>Whether it is only there for the reader. Goldens do not cover it, and rows are not paired by it.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)] // Stored checkpoints hold hashes of tables without it.
    public bool IsLabel { get; init; }
}

public sealed record RowGroup(IReadOnlyList<Entry> Key, IReadOnlyList<int> Rows);

/// <summary>One value in a table: a number, or text.</summary>
public readonly record struct Entry(double Number, string? Text)
{
    public static implicit operator Entry(double number) => new(number, null);

    public static implicit operator Entry(string text) => new(double.NaN, text);

    public override string ToString() => Text ?? Number.ToString(CultureInfo.InvariantCulture);
}
