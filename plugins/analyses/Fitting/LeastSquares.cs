namespace PiHarness.Plugins.Analyses;

[Plugin("least-squares", "A row for each variant that sweeps a parameter: its least-squares value, with the standard error")]
public sealed class LeastSquares : ITableAnalysis
{
    [Parameter("A table made by residuals")]
    public required Table Of { get; init; }

    [Parameter("The swept key")]
    public required string Parameter { get; init; }

    public Table Analyse()
    {
        var fits = new Table(new("variant") { IsText = true }, new("value"), new("standardError"), new("degreesOfFreedom"));
        var (parameter, residual) = (Of.Numbers(Parameter), Of.Numbers("residual"));
        foreach (var (key, rows) in Of.GroupBy("variant"))
        {
            var grid = rows.GroupBy(row => parameter[row]).OrderBy(point => point.Key)
                .Select(point => (At: point.Key, Squares: point.Sum(row => residual[row] * residual[row]), Count: point.Count()))
                .ToList();
            var best = grid.IndexOf(grid.MinBy(point => point.Squares));

            // A best value at the end of the sweep says only that the fit lies outside it.
            if (best > 0 && best < grid.Count - 1)
            {
                var (a, b, c) = (grid[best - 1], grid[best], grid[best + 1]);
                var (left, right) = ((b.Squares - a.Squares) / (b.At - a.At), (c.Squares - b.Squares) / (c.At - b.At));
                var curvature = (right - left) / (c.At - a.At);
                var value = (a.At + b.At) / 2 - left / (2 * curvature);
                var least = Math.Max(0, b.Squares - curvature * (b.At - value) * (b.At - value));
                fits.Add(key[0], value, Sqrt(least / (b.Count - 1) / curvature), b.Count - 1);
            }
        }

        return fits;
    }
}
