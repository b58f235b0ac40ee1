using PiHarness.Reporting.Drawing;
using SkiaSharp;

namespace PiHarness.Reporting.Plots;

/// <summary>Rings and names on a map, in black on white so that they show on any colour.</summary>
internal static class LandmarkMarks
{
    private const float Radius = 4.5f;

    public static void Draw(SKCanvas canvas, Frame frame, IEnumerable<Landmark> landmarks)
    {
        using var backing = Paints.Fill(SKColors.White.WithAlpha(215));
        using var halo = Paints.Stroke(SKColors.White, 3.5f);
        using var ring = Paints.Stroke(Paints.Ink, 1.8f);
        var taken = new List<SKRect>();
        foreach (var landmark in landmarks.Distinct().Where(mark => frame.Position(mark.X, mark.Y).AreReal))
        {
            var at = frame.Pixel(frame.Position(landmark.X, landmark.Y));
            canvas.DrawCircle(at, Radius, halo);
            canvas.DrawCircle(at, Radius, ring);

            var label = Lettering.Small.Fit(landmark.Label, 160);
            var box = Corners(at, new SKSize(Lettering.Small.Width(label) + 6, Lettering.Small.LineHeight))
                .OrderByDescending(frame.Area.Contains)
                .MinBy(corner => taken.Count(corner.IntersectsWith));
            if (label != "")
            {
                taken.Add(box);
                canvas.DrawRoundRect(box, 3, 3, backing);
                Lettering.Small.Draw(canvas, label, new SKPoint(box.MidX, box.MidY), SKTextAlign.Center);
            }
        }
    }

    private static IEnumerable<SKRect> Corners(SKPoint at, SKSize size) =>
        from left in new[] { at.X + Radius + 2, at.X - Radius - 2 - size.Width }
        from top in new[] { at.Y - Radius - size.Height, at.Y + Radius }
        select SKRect.Create(new SKPoint(left, top), size);
}
