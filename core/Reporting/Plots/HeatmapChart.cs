using PiHarness.Reporting.Drawing;
using ScottPlot;

namespace PiHarness.Reporting.Plots;

internal static class HeatmapChart
{
    private const float Height = 360;
    private const float BarWidth = 14;

    public static Chart Of(HeatmapFigure figure, float width)
    {
        var cells = figure.Cells.Where(cell => Scale.Shows(figure.X, cell.X) && Scale.Shows(figure.Y, cell.Y)).ToList();
        List<string> remarks =
        [
            .. OmissionNotes.OffAxis(figure.X, figure.Cells.Select(cell => cell.X)),
            .. OmissionNotes.OffAxis(figure.Y, figure.Cells.Select(cell => cell.Y)),
            .. OmissionNotes.OffAxis(figure.Value, cells.Select(cell => cell.Value)),
        ];
        if (!cells.Any(cell => Scale.Shows(figure.Value, cell.Value)))
        {
            return Chart.Saying($"No data to show for {figure.Value.Label}.") with { Remarks = remarks };
        }

        if (cells.Count(cell => double.IsNaN(cell.Value)) is > 0 and var blank)
        {
            remarks.Add($"No data for {Wording.Count(blank, "cell")}, left white.");
        }

        var columns = GridLine.Through(figure.X, cells.Select(cell => cell.X));
        var rows = GridLine.Through(figure.Y, cells.Select(cell => cell.Y));
        var colours = Scale.Around(figure.Value, cells.Select(cell => cell.Value), margin: 0);
        var frame = FrameAround(columns.Scale, rows.Scale, colours, figure.Landmarks, width);
        return new Chart(frame.Size, canvas =>
        {
            frame.Draw(canvas, plot => AddCells(plot, cells, columns, rows, colours, frame.Area.Height));
            LandmarkMarks.Draw(canvas, frame, figure.Landmarks, []);
        })
        {
            Remarks = remarks,
        };
    }

    private static AxesFrame FrameAround(Scale x, Scale y, Scale colours, IReadOnlyList<Landmark> landmarks, float width)
    {
        x = Including(x, landmarks.Select(mark => mark.X));
        y = Including(y, landmarks.Select(mark => mark.Y));
        var frame = new AxesFrame(x, y, width, Height, right: Ticks.Widest(Ticks.Vertical(colours, Height)) + BarWidth + 66);

        var isMap = x.Axis.Unit == y.Axis.Unit && !x.Axis.Log && !y.Axis.Log && x.Span / y.Span is > 0.4 and < 2.5;
        if (isMap)
        {
            frame.ShrinkToEqualScales();
        }

        return frame;
    }

    private static Scale Including(Scale scale, IEnumerable<double> values)
    {
        List<double> positions = [scale.Min, scale.Max, .. values.Select(scale.Position).Where(double.IsFinite)];
        return scale with { Min = positions.Min(), Max = positions.Max() };
    }

    private static void AddCells(Plot plot, List<HeatCell> cells, GridLine columns, GridLine rows, Scale colours, float height)
    {
        var grid = new double[rows.Count, columns.Count];
        for (var index = 0; index < grid.Length; index++)
        {
            grid[index / columns.Count, index % columns.Count] = double.NaN;
        }

        foreach (var cell in cells)
        {
            grid[rows.Count - 1 - rows.IndexOf(cell.Y), columns.IndexOf(cell.X)] = colours.Position(cell.Value);
        }

        var heatmap = plot.Add.Heatmap(grid);
        heatmap.Colormap = new ScottPlot.Colormaps.Viridis();
        heatmap.ManualRange = new ScottPlot.Range(colours.Min, colours.Max);
        heatmap.Rectangle = new CoordinateRect(columns.Scale.Min, columns.Scale.Max, rows.Scale.Min, rows.Scale.Max);
        plot.HideGrid();

        var bar = plot.Add.ColorBar(heatmap);
        bar.Width = BarWidth;
        AxesFrame.Dress(bar.Axis, colours.Title, Ticks.Vertical(colours, height), height);
    }
}
