namespace PiHarness.Plugins.Analyses.Fitting;

[Plugin(
    "held-out",
    "For each variant, the point of its sweep that fits some routes best, "
        + "and what it then predicts for a route that was held out")]
public sealed class HeldOut : ITableAnalysis
{
    [Parameter("A table of trials with the column headingError. Trials take the routes in turn")]
    public required Table Of { get; init; }

    [Parameter("The swept keys")]
    public required IReadOnlyList<string> Parameters { get; init; }

    [Parameter("The observations: a table with the columns route, from 0, and error")]
    public required Table Against { get; init; }

    [Parameter("The route that is held out, which is the last", Min = 1)]
    public required int Route { get; init; }

    public Table Analyse()
    {
        var observed = Against.Numbers("route").Zip(Against.Numbers("error"))
            .Where(point => point.First != Route)
            .ToList();
        var table = new Table(new("variant") { IsText = true }, new("value"), new("rmsError", "°"), new("predicted", "°"));
        var points =
            from point in Of.GroupBy(Parameters.Where(Of.Has).Prepend("variant"))
            let misses = observed.Select(seen => Wrap((Mean(point.Rows, seen.First) - seen.Second) * Degree) / Degree)
            select (point.Key, point.Rows, Rms: Sqrt(misses.Average(miss => miss * miss)));
        foreach (var variant in points.GroupBy(point => point.Key[0].Text))
        {
            var (key, rows, rms) = variant.MinBy(point => double.IsNaN(point.Rms) ? double.PositiveInfinity : point.Rms);
            var swept = key.Skip(1).FirstOrDefault(value => !double.IsNaN(value.Number), double.NaN);
            table.Add(key[0], swept, rms, Mean(rows, Route));
        }

        return table;
    }

    /// <summary>The circular mean of a route's trials.</summary>
    private double Mean(IReadOnlyList<int> rows, double route)
    {
        var (trials, errors) = (Of.Numbers("trial"), Of.Numbers("headingError"));
        var angles = rows.Where(row => trials[row] % (Route + 1) == route).Select(row => errors[row] * Degree).ToList();
        return angles.Count == 0 ? double.NaN : Atan2(angles.Sum(Sin), angles.Sum(Cos)) / Degree;
    }
}
