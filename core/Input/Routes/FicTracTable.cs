namespace PiHarness.Input;

/// <summary>
/// FicTrac's .dat: no header, and 23 to 25 numbers for each frame. The path is in radians of the ball's rotation, with x along
/// the first heading and y to its right.
/// </summary>
internal static class FicTracTable
{
    private static readonly WantedColumn Frame = new("frame", Quantity.Number) { Index = 0 };
    private static readonly WantedColumn X = new("x", Quantity.Number) { Index = 14 };
    private static readonly WantedColumn Y = new("y", Quantity.Number) { Index = 15 };
    private static readonly WantedColumn Milliseconds = new("time stamp", Quantity.Number) { Index = 21 };

    public static bool IsOne(LongTable table) => table.Titles.Count == 0
        && table.FirstCells.Count is >= 23 and <= 25 && table.FirstCells.Count(cell => CellNumbers.LooksLikeOne(cell)) > 20;

    public static void Read(LongTable table, RouteCollector routes)
    {
        routes.NeedsScale("radians of FicTrac's ball", isYDown: true, "the ball's radius in metres, as in --scale 0.0045");

        // With a video for its source, FicTrac may stamp frames with the time at which it got to them, or with none.
        var isStamped = routes.Options.Fps is null;
        if (!isStamped)
        {
            routes.Note("Times come from --fps, and not from FicTrac's stamps.");
        }

        var (points, last) = (routes.Add("1", isStamped), double.NegativeInfinity);
        foreach (var block in table.ByPosition(["frame"], [Frame, X, Y, Milliseconds]))
        {
            var (x, y, clocks) = (block.Readings(X), block.Readings(Y), block.Numbers(isStamped ? Milliseconds : Frame));
            for (var row = 0; row < block.RowCount; last = clocks[row++])
            {
                if (isStamped && clocks[row] < last)
                {
                    throw block.PlaceOf(row).Error("the time stamp in column 22 goes backwards. Give the frame rate with --fps.");
                }

                points.Add(x[row], y[row], clocks[row] / (isStamped ? 1000 : 1), block.PlaceOf(row).Line);
            }
        }
    }
}
