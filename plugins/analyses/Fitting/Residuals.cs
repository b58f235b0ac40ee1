namespace PiHarness.Plugins.Analyses;

[Plugin(
    "residuals",
    "Sets a model's rows against observations with the same key, and adds the observed value, the residual and its size")]
public sealed class Residuals : ITableAnalysis
{
    [Parameter("The model's table")]
    public required Table Of { get; init; }

    [Parameter("Its column of values")]
    public required string Column { get; init; }

    [Parameter("Its column to match on")]
    public required string Key { get; init; }

    [Parameter("The observations: a table whose first column is the key and whose second is the value")]
    public required Table Against { get; init; }

    public Table Analyse()
    {
        if (Against.Columns.Count < 2)
        {
            throw new RefusalException("the observations need a key and a value.");
        }

        var (values, keys, unit) = (Of.Numbers(Column), Of.Numbers(Key), Of.Columns[Of.IndexOf(Column)].Unit);
        var observed = Against.Numbers(Against.Columns[0].Name).Zip(Against.Numbers(Against.Columns[1].Name))
            .ToLookup(point => point.First, point => point.Second);
        var table = new Table([.. Of.Columns, new("observed", unit), new("residual", unit), new("misfit", unit)]);
        for (var row = 0; row < Of.RowCount; row++)
        {
            foreach (var value in observed[keys[row]])
            {
                var entries = Enumerable.Range(0, Of.Columns.Count).Select(column => Of[row, column]);
                var residual = unit == "°" ? Math.IEEERemainder(values[row] - value, 360) : values[row] - value;
                table.Add([.. entries, value, residual, Abs(residual)]);
            }
        }

        return table;
    }
}
