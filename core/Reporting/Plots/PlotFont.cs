using PiHarness.Reporting.Drawing;
using ScottPlot;
using SkiaSharp;

namespace PiHarness.Reporting.Plots;

/// <summary>Answers each of ScottPlot's requests for a font with the bundled one.</summary>
internal sealed class PlotFont : IFontResolver
{
    public static void Install() => Fonts.FontResolvers.Insert(0, new PlotFont());

    public SKTypeface CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing width) =>
        CreateTypeface(fontName, weight is FontWeight.Bold, italic: false);

    public SKTypeface CreateTypeface(string fontName, bool bold, bool italic) =>
        bold ? Lettering.BoldFace : Lettering.RegularFace;
}
