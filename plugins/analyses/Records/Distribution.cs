namespace PiHarness.Plugins.Analyses;

[Plugin("distribution", "A column's values in order, each with the share that lies below it: for drawing few runs beside many")]
public sealed class Distribution : ITableAnalysis
{
    [Parameter("The table to read")]
    public required Table Of { get; init; }

    [Parameter("The column to put in order")]
    public required string Column { get; init; }

    [Parameter("Rows that differ in these columns are ordered apart")]
    public IReadOnlyList<string> By { get; init; } = [];

    public Table Analyse()
    {
        var values = Of.Numbers(Column);
        var table = new Table([.. By.Append(Column).Select(name => Of.Columns[Of.IndexOf(name)]), new("share", "%")]);
        foreach (var group in Of.GroupBy(By))
        {
            var sorted = group.Rows.Select(row => values[row]).Where(value => !double.IsNaN(value)).Order().ToList();
            foreach (var (rank, value) in sorted.Index())
            {
                table.Add([.. group.Key, value, (rank + 0.5) / sorted.Count]);
            }
        }

        return table;
    }
}
