using System.Text;
using PiHarness.Reporting.Drawing;
using PiHarness.Reporting.Wiring;

namespace PiHarness.Reporting.Plots;

/// <param name="DataUri">The picture itself, for a page that stands alone.</param>
internal sealed record WrittenPlot(PlannedPlot Plan, string DataUri, int Width, int Height);

/// <summary>Likewise, of a figure that belongs to no scenario.</summary>
internal sealed record DrawnPlot(string Title, string Stem, string DataUri, int Width, int Height);

/// <summary>Writes one figure as SVG, PNG and CSV. Safe to call from several threads.</summary>
internal static class PlotFiles
{
    /// <summary>Up to this many bytes the page takes the sharper SVG, even where the PNG is smaller.</summary>
    private const int SmallSvg = 100_000;

    // ScottPlot and Msagl promise no thread safety. Playing a recording back, the slow part, needs only Skia.
    private static readonly Lock Recording = new();

    public static WrittenPlot Write(PlannedPlot plan, string folder, ICache? cache)
    {
        var drawn = Draw(plan.Figure, plan.Stem, folder, cache);
        return new(plan, drawn.DataUri, drawn.Width, drawn.Height);
    }

    public static DrawnPlot Draw(Figure figure, string name, string folder, ICache? cache = null)
    {
        var (svg, png, width, height) = Rendering.Of(figure, cache, Render);
        var stem = Path.Combine(folder, name);
        AtomicFile.Write(stem + ".svg", svg);
        AtomicFile.Write(stem + ".png", png);
        AtomicFile.Write(stem + ".csv", FigureCsv.Text(figure));

        var (type, bytes) = svg.Length <= Math.Max(SmallSvg, png.Length) ? ("svg+xml", svg) : ("png", png);
        var uri = $"data:image/{type};base64,{Convert.ToBase64String(bytes)}";
        return new(figure.Title, name, uri, width, height);
    }

    private static Rendering Render(Figure figure)
    {
        using var picture = Record(figure);
        return new(Encoding.UTF8.GetBytes(picture.Svg(figure.Title)), picture.Png(), picture.Width, picture.Height);
    }

    private static Picture Record(Figure figure)
    {
        lock (Recording)
        {
            return Sheet.Record(figure.Title, figure switch
            {
                XyFigure xy => XyChart.Of(xy),
                IntervalFigure intervals => IntervalChart.Of(intervals),
                HeatmapFigure heatmap => HeatmapChart.Of(heatmap),
                GridFigure grid => GridChart.Of(grid),
                WiringFigure wiring => WiringChart.Of(wiring.Network),
                GoldenFigure golden => GoldenChart.Of(golden),
                _ => throw new NotSupportedException($"There is no chart for a {figure.GetType().Name}."),
            });
        }
    }
}
