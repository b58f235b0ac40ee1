using PiHarness.Host.Scenarios;

namespace PiHarness.Host.Assessment;

/// <summary>
/// What was drawn independently among some rows, and so what an interval may count: the runs of an evolution, else the routes,
/// else the trials. Nine points of a sweep on the same 40 trials are 40 draws.
/// </summary>
/// <param name="Columns">Those that tell one unit from another. Empty if each row is one.</param>
/// <param name="IsFixed">Whether the rows are the same for every seed, and are no sample of routes or runs.</param>
internal sealed record Sampling(Table Table, string Noun, IReadOnlyList<string> Columns, bool IsFixed)
{
    public const string Run = "run";

    /// <param name="filters">Those that picked the rows.</param>
    /// <param name="stated">A column that the scenario names for this.</param>
    public static Sampling Of(
        string name, IReadOnlyList<int> rows, ScenarioTables tables, IEnumerable<Mapping?> filters, string? stated = null)
    {
        var table = tables[name];
        var isFixed = tables.IsFixed(name, filters);
        if (stated is not null)
        {
            return new(table, stated, stated == StatisticSpec.Row ? [] : [table.Columns[table.IndexOf(stated)].Name], isFixed);
        }

        string[] point = [.. tables.PointColumns.Where(column => RowKeys.Varies(table, rows, column))];
        string[] run = [.. point, RowKeys.Replicate];
        int Count(string[] columns) => RowKeys.Count(RowKeys.Of(table, rows, columns));
        var hasRuns = RowKeys.Varies(table, rows, RowKeys.Replicate) && Count(run) > Count(point);
        return hasRuns || name == EvolutionSpec.Progress ? new(table, Run, run, IsFixed: false)
            : RowKeys.Varies(table, rows, RowKeys.Route) ? new(table, RowKeys.Route, [RowKeys.Route], IsFixed: false)
            : RowKeys.Varies(table, rows, RowKeys.Trial) || (table.Has(RowKeys.Trial) && !isFixed && !tables.IsTyped(name))
                ? new(table, RowKeys.Trial, [RowKeys.Trial], isFixed)
            : new(table, StatisticSpec.Row, [], isFixed);
    }

    /// <returns>Null if each row is a unit of its own.</returns>
    public int[]? UnitsOf(IReadOnlyList<int> rows)
    {
        var isRising = Columns is [var only] && !Table.Columns[Table.IndexOf(only)].IsText && Table.Numbers(only) is var keys
            && rows.Zip(rows.Skip(1)).All(pair => keys[pair.First] < keys[pair.Second]);
        return Columns.Count == 0 || isRising ? null : RowKeys.Of(Table, rows, Columns);
    }

    public Sample SampleOf(IReadOnlyList<int> rows, IReadOnlyList<double> values, ValueKind kind) =>
        new(values, kind) { Units = UnitsOf(rows), IsFixed = IsFixed };
}
