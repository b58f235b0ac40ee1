using PiHarness.Reporting.Drawing;
using SkiaSharp;

namespace PiHarness.Reporting.Wiring;

internal enum VertexKind
{
    Sensor,
    Cell,
    Motor,

    /// <summary>The place on a link where other links end.</summary>
    Synapse,
}

/// <summary>Something that arcs start or end at.</summary>
internal sealed record Vertex(VertexKind Kind, string Name)
{
    public string Label => Kind is VertexKind.Synapse ? "" : Lettering.Body.Fit(Name, 130);

    public SKSize Size => Kind switch
    {
        VertexKind.Synapse => new SKSize(13, 13),
        VertexKind.Cell => new SKSize(Math.Max(38, Lettering.Body.Width(Label) + 20), 38),
        _ => new SKSize(Lettering.Body.Width(Label) + 16, 26),
    };
}

/// <param name="Link">Null for the arc from a cell to its motor.</param>
/// <param name="IsLast">False for the part of a link that leads up to its synapse.</param>
internal sealed record WiringArc(Vertex From, Vertex To, Link? Link, bool IsLast = true)
{
    public double Weight => Link?.Values.GetValueOrDefault(Link.Weight, double.NaN) ?? double.NaN;

    public string Label { get; init; } = "";
}

/// <summary>A network as a plain graph: a link on which others end is cut in two, with a vertex between the halves.</summary>
internal sealed record WiringGraph(IReadOnlyList<Vertex> Vertices, IReadOnlyList<WiringArc> Arcs)
{
    private const int MaxNamedLinks = 16;

    public static WiringGraph Of(Network network)
    {
        var cells = network.Cells.Select(cell => cell.Name).ToHashSet();
        var targets = network.Links.Select(link => link.To);
        var synapses = network.Links.Select(link => link.Name).Intersect(targets).Except(cells).ToHashSet();

        Vertex Source(string name) => new(cells.Contains(name) ? VertexKind.Cell : VertexKind.Sensor, name);
        Vertex Target(string name) =>
            new(synapses.Contains(name) ? VertexKind.Synapse : cells.Contains(name) ? VertexKind.Cell : VertexKind.Motor, name);

        var arcs = new List<WiringArc>();
        foreach (var link in network.Links)
        {
            var from = Source(link.From);
            if (synapses.Contains(link.Name))
            {
                arcs.Add(new WiringArc(from, Target(link.Name), link, IsLast: false));
                from = Target(link.Name);
            }

            var arc = new WiringArc(from, Target(link.To), link);
            arcs.Add(network.Links.Count <= MaxNamedLinks ? arc with { Label = LabelOf(link, arc.Weight) } : arc);
        }

        arcs.AddRange(network.Motors.OrderBy(motor => motor.Key, StringComparer.Ordinal)
            .Select(motor => new WiringArc(Source(motor.Value), new Vertex(VertexKind.Motor, motor.Key), null)));

        var vertices = network.Cells.Select(cell => Source(cell.Name)).Concat(arcs.SelectMany(arc => new[] { arc.From, arc.To }));
        return new WiringGraph([.. vertices.Distinct().OrderBy(vertex => vertex.Kind)], arcs);
    }

    private static string LabelOf(Link link, double weight)
    {
        var name = Lettering.Small.Fit(link.Name, 90);
        return double.IsNaN(weight) ? name : $"{name}: {Wording.Quantity(weight).Replace('-', '−')}";
    }
}
