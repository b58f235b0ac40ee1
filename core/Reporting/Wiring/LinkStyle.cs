using PiHarness.Reporting.Drawing;
using SkiaSharp;

namespace PiHarness.Reporting.Wiring;

/// <summary>A link's sign shows in its ending as well as its colour.</summary>
internal sealed record LinkStyle(string Meaning, SKColor Colour, bool EndsInDot = false, bool Dashed = false)
{
    private static readonly LinkStyle Excitatory = new("excitatory", Paints.Blue);
    private static readonly LinkStyle Inhibitory = new("inhibitory", Paints.Vermilion, EndsInDot: true);
    private static readonly LinkStyle Unsigned = new("no one weight, or 0", Paints.Muted, Dashed: true);
    private static readonly LinkStyle Drive = new("drives a motor", Paints.Ink);

    public static IReadOnlyList<LinkStyle> All { get; } = [Excitatory, Inhibitory, Unsigned, Drive];

    public LegendEntry LegendEntry => new(Meaning, (canvas, from, to) => Draw(canvas, [from, to], 1.6f, withEnding: true));

    public static LinkStyle Of(WiringArc arc) => arc switch
    {
        { Link: null } => Drive,
        { Weight: > 0 } => Excitatory,
        { Weight: < 0 } => Inhibitory,
        _ => Unsigned,
    };

    public void Draw(SKCanvas canvas, IReadOnlyList<SKPoint> points, float width, bool withEnding)
    {
        var tip = points[^1];
        var endingLength = withEnding ? 6.5f + width : 0;
        var shaft = points.Reverse().SkipWhile(point => (tip - point).Length < endingLength).Reverse().ToList();
        var heading = (tip - (shaft.Count > 0 ? shaft[^1] : points[0])).Direction();
        var neck = tip - heading.Times(endingLength);

        using var dashes = Dashed ? SKPathEffect.CreateDash([5, 3], 0) : null;
        using var stroke = Paints.Stroke(Colour, width);
        stroke.PathEffect = dashes;
        using var path = new SKPath();
        path.AddPoly([.. Polyline.Simplified([.. shaft, withEnding ? neck + heading : tip], point => point)], close: false);
        canvas.DrawPath(path, stroke);

        if (withEnding)
        {
            DrawEnding(canvas, neck, tip);
        }
    }

    private void DrawEnding(SKCanvas canvas, SKPoint neck, SKPoint tip)
    {
        using var fill = Paints.Fill(Colour);
        var half = (tip - neck).Times(0.45f);
        if (EndsInDot)
        {
            canvas.DrawCircle(neck + half, half.Length, fill);
            return;
        }

        using var head = new SKPath();
        head.AddPoly([tip, neck + half.Left(), neck - half.Left()]);
        canvas.DrawPath(head, fill);
    }
}
