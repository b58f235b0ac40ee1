using System.Text;
using PiHarness.Reporting.Resources;
using SkiaSharp;

namespace PiHarness.Reporting.Drawing;

/// <summary>Measures, wraps and draws text in the bundled font, so that no picture depends on the machine's fonts.</summary>
internal readonly record struct Lettering(float Size, bool Bold = false)
{
    public static SKTypeface RegularFace { get; } = Load("DejaVuSans.ttf");

    public static SKTypeface BoldFace { get; } = Load("DejaVuSans-Bold.ttf");

    public static Lettering Title => new(15, Bold: true);

    public static Lettering Body => new(13);

    public static Lettering Small => new(11.5f);

    public float LineHeight => 1.3f * Size;

    /// <summary>One line, with a replacement mark for each character that the font lacks.</summary>
    public static string Drawable(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        using var font = Body.Font();
        return string.Concat(text.EnumerateRunes().Select(rune =>
            Rune.IsWhiteSpace(rune) ? new Rune(' ') : font.ContainsGlyph(rune.Value) ? rune : Rune.ReplacementChar));
    }

    public static bool Lacks(Rune rune)
    {
        if (rune.IsAscii || Rune.IsWhiteSpace(rune))
        {
            return false;
        }

        using var font = Body.Font();
        return !font.ContainsGlyph(rune.Value);
    }

    public float Width(string text)
    {
        using var font = Font();
        return font.MeasureText(Drawable(text));
    }

    /// <summary>The text, cut short with an ellipsis if it is wider.</summary>
    public string Fit(string text, float width)
    {
        text = Drawable(text);
        using var font = Font();
        return font.MeasureText(text) <= width ? text : text[..font.BreakText(text, width - Size)] + "…";
    }

    public IReadOnlyList<string> Wrap(string text, float width, int maxLines)
    {
        using var font = Font();
        var lines = new List<string>();
        var rest = Drawable(text).Trim();
        while (lines.Count < maxLines - 1 && font.MeasureText(rest) > width)
        {
            var fits = Math.Clamp(font.BreakText(rest, width), 1, rest.Length);
            var end = rest.LastIndexOf(' ', Math.Min(fits, rest.Length - 1)) is > 0 and var space ? space : fits;
            lines.Add(rest[..end]);
            rest = rest[end..].TrimStart();
        }

        return [.. lines, Fit(rest, width)];
    }

    /// <param name="at">Halfway up the letters.</param>
    public void Draw(SKCanvas canvas, string text, SKPoint at, SKTextAlign align = SKTextAlign.Left, SKColor? colour = null)
    {
        using var font = Font();
        using var paint = Paints.Fill(colour ?? Paints.Ink);
        canvas.DrawText(Drawable(text), at.X, at.Y + (0.36f * Size), align, font, paint);
    }

    private static SKTypeface Load(string resource) => SKTypeface.FromData(SKData.CreateCopy(Embedded.Bytes(resource)));

    private SKFont Font() => new(Bold ? BoldFace : RegularFace, Size) { Subpixel = true, LinearMetrics = true };
}
