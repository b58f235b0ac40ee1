using PiHarness.Reporting.Drawing;
using ScottPlot;

namespace PiHarness.Reporting.Plots;

internal static class XyChart
{
    private const int LongestLegend = 24;

    public static Chart Of(XyFigure figure, float width)
    {
        bool Shows(XyPoint point) => Scale.Shows(figure.X, point.X) && Scale.Shows(figure.Y, point.Y);

        var points = figure.Series.SelectMany(series => series.Points).ToList();
        var groups = figure.Series.GroupBy(series => series.Label)
            .Select((group, index) => new Group(group.Key, Pen.Numbered(index), [.. group]))
            .ToLookup(group => group.Series.Any(series => series.Points.Any(Shows)));
        List<string> remarks =
        [
            .. OmissionNotes.NoData(groups[false].Select(group => group.Label)),
            .. OmissionNotes.OffAxis(figure.X, points.Select(point => point.X)),
            .. OmissionNotes.OffAxis(figure.Y, points.Select(point => point.Y)),
        ];
        if (!groups.Contains(true))
        {
            return Chart.Saying($"No data to show for {figure.Y.Label} against {figure.X.Label}.") with { Remarks = remarks };
        }

        var named = groups[true].Where(group => group.Label != "").ToList();
        if (named.Count > LongestLegend)
        {
            remarks.Add($"The legend leaves out {Wording.Count(named.Count - LongestLegend, "label")}; the CSV file has all.");
        }

        var shown = points.Where(Shows).ToList();
        var frame = FrameAround(figure, shown, width);
        var pixels = shown.Select(point => frame.Pixel(frame.Position(point.X, point.Y))).ToList();
        return new Chart(frame.Size, canvas =>
        {
            frame.Draw(canvas, plot => AddSeries(plot, frame, [.. groups[true]]));
            LandmarkMarks.Draw(canvas, frame, figure.Landmarks, pixels);
        })
        {
            Legend = [.. named.Take(LongestLegend).Select(group => group.LegendEntry)],
            Remarks = remarks,
        };
    }

    private static AxesFrame FrameAround(XyFigure figure, List<XyPoint> points, float width)
    {
        var x = Scale.Around(figure.X, [.. points.Select(point => point.X), .. figure.Landmarks.Select(mark => mark.X)]);
        var heights = points.SelectMany(point => new[] { point.Y, point.Low, point.High });
        var y = Scale.Around(figure.Y, [.. heights, .. figure.Landmarks.Select(mark => mark.Y)]);
        if (!figure.EqualScales)
        {
            return new AxesFrame(x, y, width, height: 280);
        }

        const float BesideTheArea = 100;
        var map = new AxesFrame(x, y, width, (float)Math.Clamp((width - BesideTheArea) * y.Span / x.Span, 220, 400));
        map.WidenToEqualScales();
        return map;
    }

    /// <summary>Bands go below all lines, and lines below all points.</summary>
    private static void AddSeries(Plot plot, AxesFrame frame, List<Group> groups)
    {
        var marks = groups
            .SelectMany(group => group.Series.Select(series => new SeriesMarks(frame, series, group.Pen, group.Series.Count)))
            .ToList();
        marks.ForEach(mark => mark.AddBand(plot));
        marks.ForEach(mark => mark.AddLine(plot));
        marks.ForEach(mark => mark.AddPoints(plot));
    }

    private sealed record Group(string Label, Pen Pen, List<Series> Series)
    {
        public LegendEntry LegendEntry => Pen.Entry(Label, [.. Series.Select(series => series.Style).Distinct()]);
    }
}
