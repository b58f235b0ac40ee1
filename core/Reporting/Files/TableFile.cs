namespace PiHarness.Reporting.Files;

/// <summary>One table of a run, as tidy CSV. Its headings are the columns' bare names, and results.json has the units.</summary>
/// <param name="File">Its path within the output folder.</param>
internal sealed record TableFile(string Name, Table Table, string File)
{
    public string Size => Wording.Count(Table.RowCount, "row");

    /// <returns>The tables under the index of their scenario.</returns>
    public static ILookup<int, TableFile> Of(RunResult run)
    {
        var stems = new FileStems("tables");
        var files = from scenario in run.Scenarios.Index()
                    from table in scenario.Item.Tables.OrderBy(table => table.Key, StringComparer.Ordinal)
                    let file = stems.Reserve(scenario.Item.Name, table.Key) + ".csv"
                    select (scenario.Index, File: new TableFile(table.Key, table.Value, file));
        return files.ToLookup(each => each.Index, each => each.File);
    }

    public TableFile WrittenTo(OutputFolder folder)
    {
        folder.Write(File, Csv.Bytes(Table, folder.Paths));
        return this;
    }
}
