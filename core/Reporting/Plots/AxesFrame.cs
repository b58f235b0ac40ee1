using PiHarness.Reporting.Drawing;
using ScottPlot;
using SkiaSharp;

namespace PiHarness.Reporting.Plots;

/// <summary>Two axes around a data area whose place is known before drawing, so that scales can be made equal.</summary>
internal sealed class AxesFrame
{
    private const float Top = 12;
    private const float Bottom = 52;

    private readonly IReadOnlyList<Tick> rowTicks;
    private readonly float width;

    static AxesFrame() => PlotFont.Install();

    /// <param name="width">Of the whole chart.</param>
    /// <param name="height">Of the data area.</param>
    /// <param name="rows">Named rows, in place of numbers on the y axis.</param>
    /// <param name="right">Room to the right of the data area.</param>
    public AxesFrame(Scale x, Scale y, float width, float height, IReadOnlyList<Tick>? rows = null, float right = 24)
    {
        (X, Y) = (x, y);
        (rowTicks, this.width) = (rows ?? [], width);
        var left = MathF.Ceiling(Ticks.Widest(rows ?? Ticks.Vertical(y, height))) + (rows is null ? 48 : 24);
        Area = new SKRect(left, Top, width - right, Top + MathF.Round(height));
    }

    public Scale X { get; private set; }

    public Scale Y { get; private set; }

    public SKRect Area { get; private set; }

    public SKSize Size => new(width, Area.Bottom + Bottom);

    /// <summary>Widens one scale until a unit is as long on both axes.</summary>
    public void WidenToEqualScales()
    {
        var unitsPerPixel = Math.Max(X.Span / Area.Width, Y.Span / Area.Height);
        (X, Y) = (X.WithSpan(unitsPerPixel * Area.Width), Y.WithSpan(unitsPerPixel * Area.Height));
    }

    /// <summary>Shrinks one side of the data area until a unit is as long on both axes.</summary>
    public void ShrinkToEqualScales()
    {
        var pixelsPerUnit = Math.Min(Area.Width / X.Span, Area.Height / Y.Span);
        Area = SKRect.Create(Area.Left, Area.Top, (float)(pixelsPerUnit * X.Span), (float)(pixelsPerUnit * Y.Span));
    }

    public SKPoint Pixel(Coordinates at) =>
        new(Area.Left + (float)(X.Share(at.X) * Area.Width), Area.Bottom - (float)(Y.Share(at.Y) * Area.Height));

    public Coordinates Position(double x, double y) => new(X.Position(x), Y.Position(y));

    public void Draw(SKCanvas canvas, Action<Plot> addData)
    {
        using var plot = new Plot();
        addData(plot);
        DashReset.AfterEachMark(plot);

        Dress(plot.Axes.Bottom, X.Title, Ticks.Horizontal(X, Area.Width), Area.Width);
        Dress(plot.Axes.Left, Y.Title, rowTicks.Count > 0 ? rowTicks : Ticks.Vertical(Y, Area.Height), Area.Height);
        plot.Axes.Bottom.Label.OffsetY = 5;
        plot.Axes.SetLimits(X.Min, X.Max, Y.Min, Y.Max);
        plot.Axes.FrameColor(Paints.Muted.ForPlot());
        plot.Axes.Top.FrameLineStyle.Width = 0;
        plot.Axes.Right.FrameLineStyle.Width = 0;
        plot.Grid.MajorLineColor = Paints.Faint.ForPlot();
        plot.FigureBackground.Color = Colors.Transparent;
        plot.Layout.Fixed(new PixelPadding(Area.Left, Size.Width - Area.Right, Bottom, Top));
        plot.RenderManager.ClearCanvasBeforeEachRender = false;

        // ScottPlot paints its first frame twice, which would double every mark of a vector picture.
        var whole = new PixelRect(0, Size.Width, Size.Height, 0);
        using var nowhere = new SKNoDrawCanvas((int)Size.Width, (int)Size.Height);
        plot.Render(nowhere, whole);

        var saved = canvas.Save();
        plot.Render(canvas, whole);
        canvas.RestoreToCount(saved);
    }

    public static void Dress(IAxis axis, string title, IReadOnlyList<Tick> ticks, float length)
    {
        axis.TickGenerator = new ScottPlot.TickGenerators.NumericManual(
            [.. ticks.Select(tick => tick.Position)], [.. ticks.Select(tick => tick.Label)]);
        axis.TickLabelStyle.FontSize = Lettering.Body.Size;
        axis.TickLabelStyle.OffsetY = 3;
        axis.TickLabelStyle.ForeColor = Paints.Ink.ForPlot();
        axis.Label.Text = Lettering.Body.Fit(title, length + Bottom);
        axis.Label.FontSize = Lettering.Body.Size;
        axis.Label.ForeColor = Paints.Ink.ForPlot();
        axis.Label.Bold = false;
    }
}
