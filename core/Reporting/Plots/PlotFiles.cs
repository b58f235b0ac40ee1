using System.Runtime.ExceptionServices;
using System.Text;
using PiHarness.Reporting.Drawing;
using PiHarness.Reporting.Files;
using PiHarness.Reporting.Wiring;

namespace PiHarness.Reporting.Plots;

/// <param name="Stem">The path of its files within the output folder, without an ending.</param>
/// <param name="DataUri">The picture itself, for a page that stands alone.</param>
internal sealed record DrawnPlot(Figure Figure, string Stem, string DataUri, int Width, int Height)
{
    public bool IsWide => Width > 1.25 * Chart.DefaultWidth;
}

/// <summary>Writes each figure as SVG, PNG and CSV.</summary>
internal static class PlotFiles
{
    /// <summary>Up to this many bytes the page takes the sharper SVG, even where the PNG is smaller.</summary>
    private const int SmallSvg = 100_000;

    // ScottPlot and Msagl promise no thread safety. Playing a recording back, the slow part, needs only Skia.
    private static readonly Lock Recording = new();

    /// <param name="owners">Such as scenarios, each with its name and its figures.</param>
    /// <returns>The plots under the index of their owner.</returns>
    public static ILookup<int, DrawnPlot> Write(
        IEnumerable<(string Name, IReadOnlyList<Figure> Figures)> owners, OutputFolder folder,
        int threads = 1, ICache? cache = null)
    {
        var names = new PlotNames();
        var planned = owners.Index().SelectMany(owner => owner.Item.Figures.Select(
            figure => (Owner: owner.Index, Figure: figure, Stem: names.Reserve(owner.Item.Name, figure.Id)))).ToList();
        var drawn = new DrawnPlot[planned.Count];
        planned.ForEach(plot => folder.Write(plot.Stem + ".csv", FigureCsv.Text(plot.Figure)));
        try
        {
            Parallel.For(0, planned.Count, new() { MaxDegreeOfParallelism = Math.Max(1, threads) }, index =>
                drawn[index] = Draw(planned[index].Figure, planned[index].Stem, folder, cache));
        }
        catch (AggregateException errors) when (errors.InnerExceptions[0] is DllNotFoundException or TypeInitializationException)
        {
            folder.Notes.Add(
                "No picture was drawn, since the graphics library Skia cannot be loaded on this platform. "
                + "The results, the report and the figures' data are all there.");
            drawn = [];
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }

        return drawn.Index().ToLookup(plot => planned[plot.Index].Owner, plot => plot.Item);
    }

    private static DrawnPlot Draw(Figure figure, string name, OutputFolder folder, ICache? cache)
    {
        var (svg, png, width, height) = Rendering.Of(figure, cache, Render);
        folder.Write(name + ".svg", svg);
        folder.Write(name + ".png", png);

        var (type, bytes) = svg.Length <= Math.Max(SmallSvg, png.Length) ? ("svg+xml", svg) : ("png", png);
        var uri = $"data:image/{type};base64,{Convert.ToBase64String(bytes)}";
        return new(figure, name, uri, width, height);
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
                TileFigure tiles => TileChart.Of(tiles),
                WiringFigure wiring => WiringChart.Of(wiring.Network),
                GoldenFigure golden => GoldenChart.Of(golden),
                _ => throw new NotSupportedException($"There is no chart for a {figure.GetType().Name}."),
            });
        }
    }
}
