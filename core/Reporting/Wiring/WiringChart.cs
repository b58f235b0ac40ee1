using PiHarness.Reporting.Drawing;
using SkiaSharp;

namespace PiHarness.Reporting.Wiring;

internal static class WiringChart
{
    private const float LongestSide = 1100;

    public static Chart Of(Network network)
    {
        var graph = WiringGraph.Of(network);
        if (graph.Stops.Count == 0)
        {
            return Chart.Saying("No data to show: the network has no cells and no links.");
        }

        var layout = WiringLayout.Of(graph);
        var bounds = SKRect.Inflate(layout.Bounds, Sheet.Margin, Sheet.Margin);
        var zoom = Math.Min(1, LongestSide / Math.Max(bounds.Width, bounds.Height));
        var size = new SKSize(Math.Max(Chart.DefaultWidth, zoom * bounds.Width), zoom * bounds.Height);
        return new Chart(size, canvas =>
        {
            canvas.Translate(size.Width / 2, 0);
            canvas.Scale(zoom);
            canvas.Translate(-bounds.MidX, -bounds.Top);
            Draw(canvas, layout);
        })
        {
            Legend =
            [
                .. graph.Stops.Select(stop => stop.Kind).Distinct().Select(LegendEntry),
                .. LinkStyle.All.Intersect(graph.Arcs.Select(LinkStyle.Of)).Select(style => style.LegendEntry),
            ],
            Remarks = network.Links.Count > 0 ? ["The thicker a link, the larger its weight."] : [],
        };
    }

    private static void Draw(SKCanvas canvas, WiringLayout layout)
    {
        var strongest = layout.Routes.Select(route => Math.Abs(route.Arc.Weight)).Where(double.IsFinite).DefaultIfEmpty(0).Max();
        foreach (var (arc, points, _) in layout.Routes)
        {
            var strength = Math.Sqrt(Math.Abs(arc.Weight) / strongest);
            var width = double.IsFinite(strength) ? 0.8f + (1.5f * (float)strength) : 1.2f;
            LinkStyle.Of(arc).Draw(canvas, points, width, arc.IsLast);
        }

        foreach (var stop in layout.Centres.Keys)
        {
            DrawShape(canvas, stop.Kind, layout.BoxOf(stop));
            var colour = stop.Kind is StopKind.Motor ? SKColors.White : Paints.Ink;
            Lettering.Body.Draw(canvas, stop.Label, layout.Centres[stop], SKTextAlign.Center, colour);
        }

        using var backing = Paints.Fill(SKColors.White.WithAlpha(235));
        foreach (var route in layout.Routes)
        {
            if (route.LabelBox is { } box)
            {
                canvas.DrawRoundRect(box, 3, 3, backing);
                Lettering.Small.Draw(canvas, route.Arc.Label, new SKPoint(box.MidX, box.MidY), SKTextAlign.Center);
            }
        }
    }

    private static LegendEntry LegendEntry(StopKind kind)
    {
        var size = kind is StopKind.Cell or StopKind.Synapse ? new SKSize(14, 14) : new SKSize(24, 13);
        return new LegendEntry(
            kind is StopKind.Synapse ? "weight that other links change" : kind.Word(),
            (canvas, from, to) => DrawShape(canvas, kind, WiringLayout.Box((from + to).Times(0.5f), size)));
    }

    private static void DrawShape(SKCanvas canvas, StopKind kind, SKRect box)
    {
        using var outline = Paints.Stroke(Paints.Ink, 1.2f);
        using var fill = Paints.Fill(kind switch
        {
            StopKind.Sensor => Paints.Faint,
            StopKind.Motor => Paints.Ink,
            StopKind.Synapse => Paints.Yellow,
            _ => SKColors.White,
        });
        var corner = kind is StopKind.Cell or StopKind.Synapse ? new SKSize(box.Width / 2, box.Height / 2) : new SKSize(3, 3);
        canvas.DrawRoundRect(box, corner, fill);
        canvas.DrawRoundRect(box, corner, outline);
    }
}
