using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.Layered;
using PiHarness.Reporting.Drawing;
using SkiaSharp;
using Point = Microsoft.Msagl.Core.Geometry.Point;

namespace PiHarness.Reporting.Wiring;

/// <summary>Signals flow down the page, from sensors to motors, as Msagl arranges them.</summary>
internal static class LayerLayout
{
    public static WiringLayout Of(WiringGraph wiring)
    {
        var nodes = wiring.Vertices.ToDictionary(vertex => vertex, vertex => new Node(Outline(vertex)));
        var edges = wiring.Arcs.Select(arc => EdgeOf(arc, nodes)).ToList();
        var graph = new GeometryGraph();
        foreach (var node in nodes.Values)
        {
            graph.Nodes.Add(node);
        }

        edges.ForEach(graph.Edges.Add);
        var settings = new SugiyamaLayoutSettings
        {
            NodeSeparation = 30,
            LayerSeparation = 48,
            MinNodeHeight = 10,
            MinNodeWidth = 10,
        };
        new LayeredLayout(graph, settings).Run();

        // A mirror image has as few crossings, so take the one that has the motor "left" to the left of "right".
        var motors = wiring.Vertices.Where(vertex => vertex.Kind is VertexKind.Motor).ToList();
        var side = motors is [.., var left, var right] && nodes[left].Center.X > nodes[right].Center.X ? -1 : 1;
        SKPoint OnPage(Point point) => new((float)(side * point.X), (float)-point.Y);

        var layout = new WiringLayout(nodes.ToDictionary(node => node.Key, node => OnPage(node.Value.Center)), []);
        var taken = wiring.Vertices.Select(layout.BoxOf).ToList();
        return layout with { Paths = [.. wiring.Arcs.Zip(edges, (arc, edge) => PathOf(arc, edge, OnPage, taken))] };
    }

    private static ICurve Outline(Vertex vertex) => vertex.Kind is VertexKind.Cell or VertexKind.Synapse
        ? CurveFactory.CreateEllipse(vertex.Size.Width / 2, vertex.Size.Height / 2, default)
        : CurveFactory.CreateRectangle(vertex.Size.Width, vertex.Size.Height, default(Point));

    private static Edge EdgeOf(WiringArc arc, Dictionary<Vertex, Node> nodes)
    {
        var edge = new Edge(nodes[arc.From], nodes[arc.To]);
        if (arc.Label != "")
        {
            edge.Label = new Label(Lettering.Small.Width(arc.Label) + 4, Lettering.Small.LineHeight, edge);
        }

        return edge;
    }

    private static ArcPath PathOf(WiringArc arc, Edge edge, Func<Point, SKPoint> onPage, List<SKRect> taken)
    {
        var curve = edge.Curve;
        var steps = Math.Max(8, (int)(curve.Length / 3));
        var stride = (curve.ParEnd - curve.ParStart) / steps;
        var points = Enumerable.Range(0, steps + 1).Select(step => onPage(curve[curve.ParStart + (step * stride)])).ToList();
        if (edge.Label is not { } label)
        {
            return new ArcPath(arc, points);
        }

        // Msagl puts a label beside its link, where it could be taken for a neighbour's. On the link there is no doubt.
        var wish = onPage(label.Center);
        var box = (arc.From == arc.To ? [wish] : points)
            .Select(point => WiringLayout.Box(point, new SKSize((float)label.Width, (float)label.Height)))
            .MinBy(place => (taken.Count(place.IntersectsWith), Math.Abs(place.MidY - wish.Y)));
        taken.Add(box);
        return new ArcPath(arc, points, box);
    }
}
