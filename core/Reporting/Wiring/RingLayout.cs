using PiHarness.Reporting.Drawing;
using SkiaSharp;

namespace PiHarness.Reporting.Wiring;

/// <summary>Sensors and cells on a ring, with links as chords: for a network too dense for layers.</summary>
internal static class RingLayout
{
    public static WiringLayout Of(WiringGraph wiring)
    {
        var ring = wiring.Vertices.Where(vertex => vertex.Kind is VertexKind.Sensor or VertexKind.Cell).ToList();
        var room = ring.Select(vertex => vertex.Size.Width + 26).ToList();
        var total = room.Sum();
        var radius = Math.Max(220, total / MathF.Tau);

        // The sensors come first, and are centred at the top.
        var along = -room.Take(ring.Count(vertex => vertex.Kind is VertexKind.Sensor)).Sum() / 2;
        var centres = new Dictionary<Vertex, SKPoint>();
        foreach (var (vertex, share) in ring.Zip(room))
        {
            var (sin, cos) = MathF.SinCos(MathF.Tau * (along + (share / 2)) / total);
            centres[vertex] = new SKPoint(radius * sin, -radius * cos);
            along += share;
        }

        PlaceMotors(wiring, centres);
        PlaceSynapses(wiring, centres);
        return new WiringLayout(centres, [.. wiring.Arcs.Select(arc => new ArcPath(arc, Chord(arc, centres)))]);
    }

    private static void PlaceMotors(WiringGraph wiring, Dictionary<Vertex, SKPoint> centres)
    {
        foreach (var drives in wiring.Arcs.Where(arc => arc.To.Kind is VertexKind.Motor).GroupBy(arc => arc.From))
        {
            var cell = centres[drives.Key];
            var outwards = cell.Direction();
            foreach (var (index, arc) in drives.Index())
            {
                var reach = 66 + (Math.Abs(outwards.X) * arc.To.Size.Width / 2);
                centres[arc.To] = cell + outwards.Times(reach) + new SKPoint(0, MathF.CopySign(32 * index, outwards.Y));
            }
        }
    }

    /// <summary>Each lies partway along its link, which may end at another synapse: a few rounds settle that.</summary>
    private static void PlaceSynapses(WiringGraph wiring, Dictionary<Vertex, SKPoint> centres)
    {
        var halves = wiring.Arcs.Zip(wiring.Arcs.Skip(1)).Where(pair => !pair.First.IsLast).ToList();
        for (var round = 0; round < 8; round++)
        {
            foreach (var (first, last) in halves)
            {
                var ends = centres[first.From] + centres.GetValueOrDefault(last.To);
                centres[first.To] = ends.Times(0.4f);
            }
        }
    }

    private static List<SKPoint> Chord(WiringArc arc, Dictionary<Vertex, SKPoint> centres)
    {
        const int Steps = 60;
        var (from, to) = (centres[arc.From], centres[arc.To]);
        var (pull1, pull2) = Pulls(arc, from, to);
        var curve = Enumerable.Range(0, Steps + 1).Select(step =>
        {
            var (t, u) = (step / (float)Steps, 1 - (step / (float)Steps));
            return from.Times(u * u * u) + pull1.Times(3 * u * u * t) + pull2.Times(3 * u * t * t) + to.Times(t * t * t);
        });
        var outside = curve.Where(point => !Covers(arc.From, point - from) && !(arc.IsLast && Covers(arc.To, point - to)))
            .ToList();
        return outside.Count > 1 ? outside : [from, to];
    }

    /// <summary>Chords bend to their left, away from the link that comes back. Self-links loop outwards.</summary>
    private static (SKPoint, SKPoint) Pulls(WiringArc arc, SKPoint from, SKPoint to)
    {
        if (arc.From == arc.To)
        {
            var outwards = from.Direction();
            return (from + outwards.Times(58) + outwards.Left().Times(34), from + outwards.Times(58) - outwards.Left().Times(34));
        }

        var third = (to - from).Times(1 / 3f);
        var onRing = arc.From.Kind is not VertexKind.Synapse && arc.To.Kind is VertexKind.Cell;
        var (bend, inwards) = onRing ? (third.Left().Times(0.14f), 0.75f) : (SKPoint.Empty, 1);
        return ((from + third).Times(inwards) + bend, (to - third).Times(inwards) + bend);
    }

    private static bool Covers(Vertex vertex, SKPoint offset)
    {
        var (x, y) = (2 * offset.X / vertex.Size.Width, 2 * offset.Y / vertex.Size.Height);
        return vertex.Kind is VertexKind.Cell or VertexKind.Synapse
            ? (x * x) + (y * y) < 1
            : Math.Max(Math.Abs(x), Math.Abs(y)) < 1;
    }
}
