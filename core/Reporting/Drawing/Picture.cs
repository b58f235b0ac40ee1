using System.Text;
using SkiaSharp;

namespace PiHarness.Reporting.Drawing;

/// <summary>A recorded drawing, played back once for each file format.</summary>
internal sealed class Picture(SKPicture drawing, int width, int height) : IDisposable
{
    private const int PixelsPerPoint = 2;

    public int Width => width;

    public int Height => height;

    public byte[] Png()
    {
        using var bitmap = new SKBitmap(
            PixelsPerPoint * width, PixelsPerPoint * height, SKColorType.Rgba8888, SKAlphaType.Opaque);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColors.White);
        canvas.Scale(PixelsPerPoint);
        drawing.Playback(canvas);
        return Drawing.Png.Of(bitmap);
    }

    /// <param name="points">Its width on paper.</param>
    public byte[] Pdf(float points)
    {
        using var stream = new MemoryStream();
        using (var document = SKDocument.CreatePdf(stream))
        {
            // Skia rounds a page to whole points.
            var canvas = document.BeginPage(MathF.Round(points), MathF.Ceiling(points * height / width));
            canvas.Scale(MathF.Round(points) / width);
            drawing.Playback(canvas);
            document.EndPage();
        }

        return stream.ToArray();
    }

    /// <param name="millimetres">Its width on paper, if it has one.</param>
    public string Svg(string title, double? millimetres = null)
    {
        using var stream = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(SKRect.Create(width, height), stream))
        {
            using var white = Paints.Fill(SKColors.White);
            canvas.DrawRect(0, 0, width, height, white);
            drawing.Playback(canvas);
        }

        return PortableSvg.From(Encoding.UTF8.GetString(stream.ToArray()), title, millimetres);
    }

    public void Dispose() => drawing.Dispose();
}
