using System.IO.Compression;
using System.Text;
using PiHarness.Reporting.Drawing;
using PiHarness.Reporting.Files;

namespace PiHarness.Reporting.Plots;

/// <param name="Stem">The path of its files within the output folder, without an ending.</param>
/// <param name="DataUri">The picture itself, for a page that stands alone.</param>
internal sealed record DrawnPlot(Figure Figure, string Stem, string DataUri, int Width, int Height)
{
    public bool IsWide => Width > 1.25 * Chart.DefaultWidth;

    /// <summary>Whether a dark page may invert it. Where lightness stands for a value, it may not.</summary>
    public bool IsLineArt => Figure is XyFigure or IntervalFigure or GoldenFigure or WiringFigure;

    /// <summary>Its CSV file, gzipped and in base64. Null if the page has no room for it.</summary>
    public string? PackedData { get; init; }

    /// <summary>That of its files for a paper, if they were asked for.</summary>
    public string? PrintStem { get; init; }

    /// <summary>Whether it has letters that only its SVG can show.</summary>
    public bool HasForeignLetters { get; init; }
}

/// <summary>Writes each figure as SVG, PNG and CSV.</summary>
internal static class PlotFiles
{
    public const string Folder = "plots";

    /// <summary>Up to this many bytes the page takes the sharper SVG, even where the PNG is smaller.</summary>
    private const int SmallSvg = 100_000;

    /// <summary>How many bytes of CSV a page carries within itself. The largest files beyond that are only linked.</summary>
    private const int DataInAPage = 3_000_000;

    /// <param name="owners">Such as scenarios, each with its name and its figures.</param>
    /// <returns>The plots under the index of their owner.</returns>
    public static ILookup<int, DrawnPlot> Write(
        IEnumerable<(string Name, IReadOnlyList<Figure> Figures)> owners, OutputFolder folder,
        int threads = 1, ICache? cache = null)
    {
        var stems = new FileStems(Folder);
        var planned = owners.Index().SelectMany(owner => owner.Item.Figures.Select(
            figure => (Owner: owner.Index, Figure: figure, Stem: stems.Reserve(owner.Item.Name, figure.Id)))).ToList();
        var data = Packed(Threads.Map(planned, threads, plot => WriteData(plot.Figure, plot.Stem, folder)));
        DrawnPlot[] drawn = [];
        try
        {
            drawn = Threads.Map(planned, threads, plot => Draw(plot.Figure, plot.Stem, folder, cache));
        }
        catch (Exception error) when (error is DllNotFoundException or TypeInitializationException)
        {
            folder.Notes.Add(
                "No picture was drawn, since the graphics library Skia cannot be loaded on this platform. "
                + "The results, the report and the figures' data are all there.");
        }

        if (folder.Print is { } order)
        {
            folder.Notes.AddRange(planned.Count == 0 ? ["--figure-width has no effect, since there is no figure."] : []);
            new PrintFiles(order, folder).Write(drawn);
        }

        return drawn.Index()
            .ToLookup(plot => planned[plot.Index].Owner, plot => plot.Item with { PackedData = data[plot.Index] });
    }

    private static byte[] WriteData(Figure figure, string stem, OutputFolder folder)
    {
        var bytes = Encoding.UTF8.GetBytes(folder.Paths.Shorten(FigureCsv.Text(figure)));
        folder.Write(stem + ".csv", bytes);
        return bytes;
    }

    private static string?[] Packed(byte[][] files)
    {
        var (packed, total) = (new string?[files.Length], 0L);
        foreach (var (index, bytes) in files.Index().OrderBy(file => file.Item.Length)
            .TakeWhile(file => (total += file.Item.Length) <= DataInAPage))
        {
            using var stream = new MemoryStream();
            using (var gzip = new GZipStream(stream, new ZLibCompressionOptions { CompressionLevel = 3 }))
            {
                gzip.Write(bytes);
            }

            packed[index] = Convert.ToBase64String(stream.ToArray());
        }

        return packed;
    }

    private static DrawnPlot Draw(Figure figure, string name, OutputFolder folder, ICache? cache)
    {
        var (svg, png, width, height, isForeign) = Rendering.Of(figure, cache, Render);
        folder.Write(name + ".svg", svg);
        folder.Write(name + ".png", png);

        var (type, bytes) = isForeign || svg.Length <= Math.Max(SmallSvg, png.Length) ? ("svg+xml", svg) : ("png", png);
        var uri = $"data:image/{type};base64,{Convert.ToBase64String(bytes)}";
        return new(figure, name, uri, width, height)
        {
            PrintStem = folder.Print is null ? null : PrintFiles.StemOf(name),
            HasForeignLetters = isForeign,
        };
    }

    private static Rendering Render(Figure figure)
    {
        static Picture Record(Figure drawn) => Charts.Record(drawn, Chart.DefaultWidth, withTitle: true);
        using var picture = Record(figure);
        var (svg, isForeign) = Charts.Svg(figure, picture, Record);
        return new(svg, picture.Png(), picture.Width, picture.Height, isForeign);
    }
}
