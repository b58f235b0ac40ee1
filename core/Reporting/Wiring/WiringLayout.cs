using SkiaSharp;

namespace PiHarness.Reporting.Wiring;

/// <param name="Points">From the edge of one stop to the edge of the other.</param>
internal sealed record Route(Arc Arc, IReadOnlyList<SKPoint> Points, SKRect? LabelBox = null);

internal sealed record WiringLayout(IReadOnlyDictionary<Stop, SKPoint> Centres, IReadOnlyList<Route> Routes)
{
    private const int MaxArcsInLayers = 48;

    public SKRect Bounds => Centres.Keys.Select(BoxOf)
        .Concat(Routes.SelectMany(route => route.Points).Select(point => SKRect.Create(point, SKSize.Empty)))
        .Concat(Routes.Select(route => route.LabelBox).OfType<SKRect>())
        .Aggregate(SKRect.Union);

    public static WiringLayout Of(WiringGraph graph) =>
        graph.Arcs.Count <= MaxArcsInLayers ? LayerLayout.Of(graph) : RingLayout.Of(graph);

    public static SKRect Box(SKPoint centre, SKSize size) =>
        SKRect.Create(centre.X - (size.Width / 2), centre.Y - (size.Height / 2), size.Width, size.Height);

    public SKRect BoxOf(Stop stop) => Box(Centres[stop], stop.Size);
}
