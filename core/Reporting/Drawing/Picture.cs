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

        // Flat colours pack well unfiltered, and trying every filter would take longer than all the drawing.
        using var pixels = bitmap.PeekPixels();
        using var png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.None, zLibLevel: 3))
            ?? throw new InvalidOperationException($"Skia could not encode a picture of {width} by {height}.");
        return png.ToArray();
    }

    public string Svg(string title)
    {
        using var stream = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(SKRect.Create(width, height), stream))
        {
            using var white = Paints.Fill(SKColors.White);
            canvas.DrawRect(0, 0, width, height, white);
            drawing.Playback(canvas);
        }

        return PortableSvg.From(Encoding.UTF8.GetString(stream.ToArray()), title);
    }

    public void Dispose() => drawing.Dispose();
}
