using PiHarness.Reporting.Drawing;
using SkiaSharp;

namespace PiHarness.Reporting.Wiring;

internal static class WiringChart
{
    private const float LongestSide = 1100;

    public static Chart Of(Network network)
    {
        var graph = WiringGraph.Of(network);
        if (graph.Vertices.Count == 0)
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
                .. graph.Vertices.Select(vertex => vertex.Kind).Distinct().Select(LegendEntry),
                .. LinkStyle.All.Intersect(graph.Arcs.Select(LinkStyle.Of)).Select(style => style.LegendEntry),
            ],
            Remarks = network.Links.Count > 0 ? ["The thicker a link, the larger its weight."] : [],
        };
    }

    private static void Draw(SKCanvas canvas, WiringLayout layout)
    {
        var strongest = layout.Paths.Select(path => Math.Abs(path.Arc.Weight)).Where(double.IsFinite).DefaultIfEmpty(0).Max();
        foreach (var (arc, points, _) in layout.Paths)
        {
            var strength = Math.Sqrt(Math.Abs(arc.Weight) / strongest);
            var width = double.IsFinite(strength) ? 0.8f + (1.5f * (float)strength) : 1.2f;
            LinkStyle.Of(arc).Draw(canvas, points, width, arc.IsLast);
        }

        foreach (var vertex in layout.Centres.Keys)
        {
            DrawShape(canvas, vertex.Kind, layout.BoxOf(vertex));
            var colour = vertex.Kind is VertexKind.Motor ? SKColors.White : Paints.Ink;
            Lettering.Body.Draw(canvas, vertex.Label, layout.Centres[vertex], SKTextAlign.Center, colour);
        }

        using var backing = Paints.Fill(SKColors.White.WithAlpha(235));
        foreach (var path in layout.Paths)
        {
            if (path.LabelBox is { } box)
            {
                canvas.DrawRoundRect(box, 3, 3, backing);
                Lettering.Small.Draw(canvas, path.Arc.Label, new SKPoint(box.MidX, box.MidY), SKTextAlign.Center);
            }
        }
    }

    private static LegendEntry LegendEntry(VertexKind kind)
    {
        var size = kind is VertexKind.Cell or VertexKind.Synapse ? new SKSize(14, 14) : new SKSize(24, 13);
        return new LegendEntry(
            kind is VertexKind.Synapse ? "weight that other links change" : kind.Word(),
            (canvas, from, to) => DrawShape(canvas, kind, WiringLayout.Box((from + to).Times(0.5f), size)));
    }

    private static void DrawShape(SKCanvas canvas, VertexKind kind, SKRect box)
    {
        using var outline = Paints.Stroke(Paints.Ink, 1.2f);
        using var fill = Paints.Fill(kind switch
        {
            VertexKind.Sensor => Paints.Faint,
            VertexKind.Motor => Paints.Ink,
            VertexKind.Synapse => Paints.Yellow,
            _ => SKColors.White,
        });
        var corner = kind is VertexKind.Cell or VertexKind.Synapse ? new SKSize(box.Width / 2, box.Height / 2) : new SKSize(3, 3);
        canvas.DrawRoundRect(box, corner, fill);
        canvas.DrawRoundRect(box, corner, outline);
    }
}
