using System.Text;
using PiHarness.Reporting.Drawing;
using PiHarness.Reporting.Wiring;

namespace PiHarness.Reporting.Plots;

/// <summary>Draws a figure with the chart of its kind.</summary>
internal static class Charts
{
    // ScottPlot and Msagl promise no thread safety. Playing a recording back, the slow part, needs only Skia.
    private static readonly Lock Recording = new();

    /// <param name="width">Of a chart with axes. The others are as wide as their contents.</param>
    public static Picture Record(Figure figure, float width, bool withTitle)
    {
        lock (Recording)
        {
            return Sheet.Record(withTitle ? figure.Title : null, figure switch
            {
                XyFigure xy => XyChart.Of(xy, width),
                IntervalFigure intervals => IntervalChart.Of(intervals, width),
                HeatmapFigure heatmap => HeatmapChart.Of(heatmap, width),
                GridFigure grid => GridChart.Of(grid),
                TileFigure tiles => TileChart.Of(tiles),
                WiringFigure wiring => WiringChart.Of(wiring.Network),
                GoldenFigure golden => GoldenChart.Of(golden),
                _ => throw new NotSupportedException($"There is no chart for a {figure.GetType().Name}."),
            });
        }
    }

    /// <summary>With all its letters, even those that the font lacks.</summary>
    /// <param name="picture">What <paramref name="record"/> makes of the figure.</param>
    public static (byte[] Svg, bool HasForeignLetters) Svg(
        Figure figure, Picture picture, Func<Figure, Picture> record, double? millimetres = null)
    {
        var letters = new ForeignLetters(figure);
        var disguised = letters.Any ? letters.Disguised(figure) : figure;
        using var again = letters.Any ? record(disguised) : null;
        return (Encoding.UTF8.GetBytes(letters.Restored((again ?? picture).Svg(disguised.Title, millimetres))), letters.Any);
    }
}
