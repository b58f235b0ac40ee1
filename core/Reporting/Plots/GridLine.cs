namespace PiHarness.Reporting.Plots;

/// <summary>One direction of a heatmap's grid, recovered from the centres of the cells that it has.</summary>
internal sealed record GridLine(Scale Scale, int Count)
{
    /// <summary>More than a picture has pixels for.</summary>
    private const int MaxCells = 1000;

    /// <summary>Set if there is a cell for each of these.</summary>
    private List<double>? Centres { get; init; }

    public static GridLine Through(Axis axis, IEnumerable<double> centres)
    {
        var positions = centres.Select(centre => Scale.Position(axis, centre)).Distinct().Order().ToList();
        var span = positions[^1] - positions[0];
        var roundingError = 1e-9 * Math.Max(Math.Abs(positions[0]) + Math.Abs(positions[^1]), Scale.Smallest);
        var gaps = positions.Zip(positions.Skip(1), (first, next) => next - first).Where(gap => gap > roundingError).ToList();
        if (gaps.Count == 0)
        {
            return new GridLine(Scale.Around(axis, centres.Take(1)), 1);
        }

        // Bins of time are a little uneven where a body cuts steps short, and the last may be partial. Each is still one cell.
        var usual = gaps.Order().ElementAt(gaps.Count / 2);
        var isNearlyEven = gaps.SkipLast(1).All(gap => Math.Abs(gap / usual - 1) < 0.2) && gaps[^1] < 1.2 * usual;
        if (isNearlyEven && gaps.Count is > 10 and < MaxCells)
        {
            return new(new(axis, positions[0] - usual / 2, positions[^1] + usual / 2), gaps.Count + 1) { Centres = positions };
        }

        var count = (int)Math.Min(MaxCells, Math.Round(span / gaps.Min()) + 1);
        var half = span / (count - 1) / 2;
        return new GridLine(new Scale(axis, positions[0] - half, positions[^1] + half), count);
    }

    public int IndexOf(double centre) => Centres?.Count == Count
        ? Centres.BinarySearch(Scale.Position(centre))
        : Math.Clamp((int)(Scale.Share(Scale.Position(centre)) * Count), 0, Count - 1);
}
