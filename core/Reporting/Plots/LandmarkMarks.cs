using PiHarness.Reporting.Drawing;
using SkiaSharp;

namespace PiHarness.Reporting.Plots;

/// <summary>Rings and names on a map, in black on white so that they show on any colour.</summary>
internal static class LandmarkMarks
{
    private const float Radius = 4.5f;

    /// <param name="data">A name goes where it hides the fewest of these.</param>
    public static void Draw(SKCanvas canvas, AxesFrame frame, IEnumerable<Landmark> landmarks, IReadOnlyList<SKPoint> data)
    {
        using var backing = Paints.Fill(SKColors.White.WithAlpha(215));
        using var ring = Paints.Stroke(Paints.Ink, 1.8f);
        var taken = new List<SKRect>();
        foreach (var landmark in landmarks.Distinct().Where(mark => frame.Position(mark.X, mark.Y).AreReal))
        {
            var at = frame.Pixel(frame.Position(landmark.X, landmark.Y));
            canvas.DrawCircle(at, Radius + 2, backing);
            canvas.DrawCircle(at, Radius, ring);

            var label = Lettering.Small.Fit(landmark.Label, 160);
            var box = Corners(at, new SKSize(Lettering.Small.Width(label) + 6, Lettering.Small.LineHeight))
                .MinBy(corner => (!frame.Area.Contains(corner), taken.Count(corner.IntersectsWith), data.Count(corner.Contains)));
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
