using SkiaSharp;

namespace PiHarness.Reporting.Wiring;

/// <param name="Points">From the edge of one vertex to the edge of the other.</param>
internal sealed record ArcPath(WiringArc Arc, IReadOnlyList<SKPoint> Points, SKRect? LabelBox = null);

internal sealed record WiringLayout(IReadOnlyDictionary<Vertex, SKPoint> Centres, IReadOnlyList<ArcPath> Paths)
{
    private const int MaxArcsInLayers = 48;

    public SKRect Bounds => Centres.Keys.Select(BoxOf)
        .Concat(Paths.SelectMany(path => path.Points).Select(point => SKRect.Create(point, SKSize.Empty)))
        .Concat(Paths.Select(path => path.LabelBox).OfType<SKRect>())
        .Aggregate(SKRect.Union);

    public static WiringLayout Of(WiringGraph graph) =>
        graph.Arcs.Count <= MaxArcsInLayers ? LayerLayout.Of(graph) : RingLayout.Of(graph);

    public static SKRect Box(SKPoint centre, SKSize size) =>
        SKRect.Create(centre.X - (size.Width / 2), centre.Y - (size.Height / 2), size.Width, size.Height);

    public SKRect BoxOf(Vertex vertex) => Box(Centres[vertex], vertex.Size);
}
