using ScottPlot;
using SkiaSharp;

namespace PiHarness.Reporting.Drawing;

/// <summary>How one label's data is drawn. Shapes, and dots once the colours run out, keep labels apart.</summary>
internal sealed record Pen(SKColor Colour, MarkerShape Shape, bool Dotted = false)
{
    private static readonly MarkerShape[] Shapes =
    [
        MarkerShape.FilledCircle, MarkerShape.FilledSquare, MarkerShape.FilledTriangleUp, MarkerShape.FilledDiamond,
        MarkerShape.FilledTriangleDown,
    ];

    public static Pen Numbered(int index) =>
        new(Paints.Series[index % Paints.Series.Count], Shapes[index % Shapes.Length], index / Paints.Series.Count % 2 == 1);

    public LinePattern Pattern(SeriesStyle style) => (style, Dotted) switch
    {
        (SeriesStyle.Dashed, false) => new LinePattern([7, 5], 0, "dashed"),
        (SeriesStyle.Dashed, true) => new LinePattern([8, 4, 1, 4], 0, "dash-dot"),
        (_, true) => new LinePattern([1, 4], 0, "dotted"),
        _ => LinePattern.Solid,
    };

    public LegendEntry Entry(string label, params IReadOnlyList<SeriesStyle> styles) => new(label, (canvas, from, to) =>
    {
        foreach (var style in styles)
        {
            if (style is SeriesStyle.Points)
            {
                DrawMarker(canvas, new SKPoint((from.X + to.X) / 2, from.Y));
            }
            else
            {
                DrawLine(canvas, from, to, style);
            }
        }
    });

    public void DrawMarker(SKCanvas canvas, SKPoint at)
    {
        using var paint = Paint.NewDisposablePaint();
        ScottPlot.Drawing.DrawMarker(canvas, paint, new Pixel(at.X, at.Y), new MarkerStyle(Shape, 8, Colour.ForPlot()));
    }

    public void DrawLine(SKCanvas canvas, SKPoint from, SKPoint to, SeriesStyle style)
    {
        using var paint = Paint.NewDisposablePaint();
        var line = new LineStyle { Color = Colour.ForPlot(), Width = 2, Pattern = Pattern(style), AntiAlias = true };
        ScottPlot.Drawing.DrawLine(canvas, paint, new PixelLine(from.X, from.Y, to.X, to.Y), line);
    }
}
