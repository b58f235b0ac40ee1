namespace PiHarness.Input;

/// <summary>Tells a tracker's table by its header.</summary>
internal static class TrackerFormats
{
    /// <returns>What reads the table. Null if no tracker wrote it.</returns>
    public static Action<RouteCollector>? Of(LongTable table, string path) =>
        DeepLabCutTable.Find(table, path) is { } coords ? routes => DeepLabCutTable.Read(table, coords, routes)
        : SleapTable.Find(table, path) is { } nodes ? routes => SleapTable.Read(table, nodes, routes)
        : TrexTable.Find(table, path) is { } fields ? routes => TrexTable.Read(table, fields, routes)
        : FicTracTable.IsOne(table) ? routes => FicTracTable.Read(table, routes)
        : null;

    /// <summary>With NaN for each gap, and throughout if the block lacks the column.</summary>
    public static double[] ReadingsOrGaps(this SavedTable block, WantedColumn? column) =>
        column is not null && block.Has(column) ? block.Readings(column) : [.. Enumerable.Repeat(double.NaN, block.RowCount)];
}
