namespace PiHarness.Plugins.Analyses;

[Plugin(
    "density-shape",
    "A row for each grid of a search density: its peaks, how far the highest is from the nest, and its elongation")]
public sealed class DensityShape : ITableAnalysis
{
    [Parameter("A table made by search-density")]
    public required Table Of { get; init; }

    public Table Analyse()
    {
        var tags = Of.Columns.Where(column => column.Name is not ("x" or "y" or "density")).ToList();
        var shape = new Table([.. tags, new("peaks"), new("offset"), new("elongation")]);
        var (x, y, density) = (Of.Numbers("x"), Of.Numbers("y"), Of.Numbers("density"));
        foreach (var (key, rows) in Of.GroupBy(tags.Select(tag => tag.Name)))
        {
            var side = (int)Math.Round(Sqrt(rows.Count));
            var smooth = Enumerable.Range(0, rows.Count)
                .Select(cell => Around(cell, side).Sum(near => density[rows[near]]))
                .ToArray();
            if (!(smooth.Max() > 0))
            {
                shape.Add([.. key, double.NaN, double.NaN, double.NaN]);
                continue;
            }

            var top = rows[Array.IndexOf(smooth, smooth.Max())];
            var elongation = Elongation([.. rows.Select(row => (x[row], y[row], density[row]))]);
            shape.Add([.. key, Peaks(smooth, side), Length(x[top], y[top]), elongation]);
        }

        return shape;
    }

    /// <summary>A cell and its eight neighbours.</summary>
    private static IEnumerable<int> Around(int cell, int side) =>
        from column in Enumerable.Range(cell / side - 1, 3)
        from row in Enumerable.Range(cell % side - 1, 3)
        where column >= 0 && column < side && row >= 0 && row < side
        select column * side + row;

    /// <summary>The separate regions above half the greatest height.</summary>
    private static int Peaks(double[] heights, int side)
    {
        var half = heights.Max() / 2;
        var high = Enumerable.Range(0, heights.Length).Where(cell => heights[cell] > half).ToHashSet();
        var regions = 0;
        for (; high.Count > 0; regions++)
        {
            var spreading = new Stack<int>([high.Min()]);
            while (spreading.TryPop(out var cell))
            {
                Around(cell, side).Where(high.Remove).ToList().ForEach(spreading.Push);
            }
        }

        return regions;
    }

    /// <summary>The spread along the longest axis over that along the shortest.</summary>
    private static double Elongation(List<(double X, double Y, double Mass)> cells)
    {
        double Mean(Func<double, double, double> of) =>
            cells.Sum(cell => cell.Mass * of(cell.X, cell.Y)) / cells.Sum(cell => cell.Mass);
        var (meanX, meanY) = (Mean((x, _) => x), Mean((_, y) => y));
        var (xx, yy) = (Mean((x, _) => (x - meanX) * (x - meanX)), Mean((_, y) => (y - meanY) * (y - meanY)));
        var split = Length((xx - yy) / 2, Mean((x, y) => (x - meanX) * (y - meanY)));
        return Sqrt(((xx + yy) / 2 + split) / ((xx + yy) / 2 - split));
    }
}
