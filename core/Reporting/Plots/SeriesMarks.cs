using PiHarness.Reporting.Drawing;
using ScottPlot;

namespace PiHarness.Reporting.Plots;

/// <summary>Adds one series to a plot. A point that has no place on the axes breaks the line.</summary>
/// <param name="crowd">How many series share the pen: the more, the finer and paler each is drawn.</param>
internal sealed class SeriesMarks(AxesFrame frame, Series series, Pen pen, int crowd)
{
    private bool IsLine => series.Style is not SeriesStyle.Points;

    public void AddBand(Plot plot)
    {
        foreach (var stretch in Stretches(point => Shows(point) && HasInterval(point)))
        {
            if (IsLine && stretch.Count > 1)
            {
                var band = plot.Add.Polygon([.. Thinned(stretch.Select(LowEnd)), .. Thinned(stretch.Select(HighEnd).Reverse())]);
                band.FillColor = pen.Colour.WithAlpha(60).ForPlot();
                band.LineWidth = 0;
                continue;
            }

            foreach (var point in stretch)
            {
                var bar = plot.Add.Line(LowEnd(point), HighEnd(point));
                bar.LineColor = pen.Colour.ForPlot();
                bar.LineWidth = 1.5f;
            }
        }
    }

    public void AddLine(Plot plot)
    {
        var (width, alpha) = crowd switch { <= 3 => (2f, 255), <= 20 => (1.3f, 200), _ => (1f, 130) };
        foreach (var stretch in Stretches(Shows).Where(_ => IsLine))
        {
            var path = Thinned(stretch.Select(Position));
            if (path.Count <= 2 && (frame.Pixel(path[0]) - frame.Pixel(path[^1])).Length < 1)
            {
                // A line that goes nowhere would be invisible.
                plot.Add.Marker(path[0], pen.Shape, 5, pen.Colour.ForPlot());
                continue;
            }

            var line = plot.Add.ScatterLine(path, pen.Colour.WithAlpha((byte)alpha).ForPlot());
            line.LineWidth = width;
            line.LinePattern = pen.Pattern(series.Style);
        }
    }

    public void AddPoints(Plot plot)
    {
        if (!IsLine)
        {
            var count = series.Points.Count * (long)crowd;
            var (size, alpha) = count switch { <= 60 => (8, 255), <= 600 => (5, 190), _ => (3, 140) };
            Coordinates[] places = [.. series.Points.Where(Shows).Select(Position)];
            plot.Add.Markers(places, pen.Shape, size, pen.Colour.WithAlpha((byte)alpha).ForPlot());
        }
    }

    private static bool HasInterval(XyPoint point) => point.Low <= point.High;

    private bool Shows(XyPoint point) => Position(point).AreReal;

    private Coordinates Position(XyPoint point) => frame.Position(point.X, point.Y);

    private Coordinates LowEnd(XyPoint point) => new(frame.X.Position(point.X), frame.Y.Bound(point.Low));

    private Coordinates HighEnd(XyPoint point) => new(frame.X.Position(point.X), frame.Y.Bound(point.High));

    private IEnumerable<List<XyPoint>> Stretches(Func<XyPoint, bool> belongs)
    {
        List<List<XyPoint>> stretches = [[]];
        foreach (var point in series.Points)
        {
            if (belongs(point))
            {
                stretches[^1].Add(point);
            }
            else if (stretches[^1].Count > 0)
            {
                stretches.Add([]);
            }
        }

        return stretches.Where(stretch => stretch.Count > 0);
    }

    private List<Coordinates> Thinned(IEnumerable<Coordinates> path) => Polyline.Simplified([.. path], frame.Pixel);
}
