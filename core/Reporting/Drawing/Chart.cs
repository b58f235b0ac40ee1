using SkiaSharp;

namespace PiHarness.Reporting.Drawing;

/// <summary>The body of a picture. A <see cref="Sheet"/> puts the title above it, and the legend and remarks below.</summary>
internal sealed record Chart(SKSize Size, Action<SKCanvas> Draw)
{
    /// <summary>Narrow enough that its lettering can still be read when a phone scales it down.</summary>
    public const float DefaultWidth = 540;

    public IReadOnlyList<LegendEntry> Legend { get; init; } = [];

    /// <summary>What could not be drawn, and why.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];

    public static Chart Saying(string message) => new(new SKSize(DefaultWidth, 110), canvas =>
    {
        using var paint = Paints.Fill(Paints.Faint);
        canvas.DrawRoundRect(Sheet.Margin, 6, DefaultWidth - (2 * Sheet.Margin), 98, 6, 6, paint);

        var lines = Lettering.Body.Wrap(message, DefaultWidth - 80, 4);
        foreach (var (index, line) in lines.Index())
        {
            var y = 55 + ((index - ((lines.Count - 1) / 2f)) * Lettering.Body.LineHeight);
            Lettering.Body.Draw(canvas, line, new SKPoint(DefaultWidth / 2, y), SKTextAlign.Center);
        }
    });
}

/// <param name="DrawSample">Draws a sample of the mark from the first point to the second.</param>
internal sealed record LegendEntry(string Label, Action<SKCanvas, SKPoint, SKPoint> DrawSample);
