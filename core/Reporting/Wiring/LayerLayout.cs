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
        var nodes = wiring.Stops.ToDictionary(stop => stop, stop => new Node(Outline(stop)));
        var edges = wiring.Arcs.Select(arc => EdgeOf(arc, nodes)).ToList();
        var graph = new GeometryGraph();
        foreach (var node in nodes.Values)
        {
            graph.Nodes.Add(node);
        }

        edges.ForEach(graph.Edges.Add);
        new LayeredLayout(graph, new SugiyamaLayoutSettings { NodeSeparation = 18, LayerSeparation = 44, MinNodeHeight = 10, MinNodeWidth = 10 }).Run();

        return new WiringLayout(
            nodes.ToDictionary(node => node.Key, node => OnPage(node.Value.Center)),
            [.. wiring.Arcs.Zip(edges, (arc, edge) => new Route(arc, Points(edge.Curve), LabelBox(edge.Label)))]);
    }

    private static ICurve Outline(Stop stop) => stop.Kind is StopKind.Cell or StopKind.Synapse
        ? CurveFactory.CreateEllipse(stop.Size.Width / 2, stop.Size.Height / 2, default)
        : CurveFactory.CreateRectangle(stop.Size.Width, stop.Size.Height, default(Point));

    private static Edge EdgeOf(Arc arc, Dictionary<Stop, Node> nodes)
    {
        var edge = new Edge(nodes[arc.From], nodes[arc.To]);
        if (arc.Label != "")
        {
            edge.Label = new Label(Lettering.Small.Width(arc.Label) + 4, Lettering.Small.LineHeight, edge);
        }

        return edge;
    }

    private static List<SKPoint> Points(ICurve curve)
    {
        var steps = Math.Max(8, (int)(curve.Length / 5));
        var length = curve.ParEnd - curve.ParStart;
        return [.. Enumerable.Range(0, steps + 1).Select(step => OnPage(curve[curve.ParStart + (length * step / steps)]))];
    }

    private static SKRect? LabelBox(Label? label) =>
        label is null ? null : WiringLayout.Box(OnPage(label.Center), new SKSize((float)label.Width, (float)label.Height));

    private static SKPoint OnPage(Point point) => new((float)point.X, (float)-point.Y);
}
