using SkiaSharp;

namespace PiHarness.Reporting.Drawing;

/// <summary>Okabe and Ito's colours, which colour-blind readers can tell apart. Yellow is too faint for a line.</summary>
internal static class Paints
{
    public static readonly SKColor Ink = new(0x1c, 0x22, 0x28);
    public static readonly SKColor Muted = new(0x5a, 0x64, 0x6e);
    public static readonly SKColor Faint = new(0xe6, 0xe9, 0xec);
    public static readonly SKColor Blue = new(0x00, 0x72, 0xb2);
    public static readonly SKColor Vermilion = new(0xd5, 0x5e, 0x00);
    public static readonly SKColor Yellow = new(0xf0, 0xe4, 0x42);

    public static IReadOnlyList<SKColor> Series { get; } =
        [Blue, Vermilion, new(0x00, 0x9e, 0x73), new(0xcc, 0x79, 0xa7), new(0xe6, 0x9f, 0x00), new(0x56, 0xb4, 0xe9), Ink];

    public static SKPaint Fill(SKColor colour) => new() { Color = colour, IsAntialias = true };

    public static SKPaint Stroke(SKColor colour, float width) =>
        new() { Color = colour, IsAntialias = true, IsStroke = true, StrokeWidth = width, StrokeJoin = SKStrokeJoin.Round };

    public static ScottPlot.Color ForPlot(this SKColor colour) => new(colour.Red, colour.Green, colour.Blue, colour.Alpha);
}
