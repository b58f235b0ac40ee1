using PiHarness.Reporting.Drawing;
using SkiaSharp;

namespace PiHarness.Reporting.Wiring;

internal enum StopKind
{
    Sensor,
    Cell,
    Motor,

    /// <summary>The place on a link where other links end.</summary>
    Synapse,
}

/// <summary>Something that arcs start or end at.</summary>
internal sealed record Stop(StopKind Kind, string Name)
{
    public string Label => Kind is StopKind.Synapse ? "" : Lettering.Body.Fit(Name, 130);

    public SKSize Size => Kind switch
    {
        StopKind.Synapse => new SKSize(13, 13),
        StopKind.Cell => new SKSize(Math.Max(38, Lettering.Body.Width(Label) + 20), 38),
        _ => new SKSize(Lettering.Body.Width(Label) + 16, 26),
    };
}

/// <param name="Link">Null for the arc from a cell to its motor.</param>
/// <param name="IsLast">False for the part of a link that leads up to its synapse.</param>
internal sealed record Arc(Stop From, Stop To, Link? Link, bool IsLast = true)
{
    public double Weight => Link?.Values.GetValueOrDefault(Link.Weight, double.NaN) ?? double.NaN;

    public string Label { get; init; } = "";
}

/// <summary>A network as a plain graph: a link on which others end is cut in two, with a stop between the halves.</summary>
internal sealed record WiringGraph(IReadOnlyList<Stop> Stops, IReadOnlyList<Arc> Arcs)
{
    private const int MaxNamedLinks = 16;

    public static WiringGraph Of(Network network)
    {
        var cells = network.Cells.Select(cell => cell.Name).ToHashSet();
        var targets = network.Links.Select(link => link.To);
        var synapses = network.Links.Select(link => link.Name).Intersect(targets).Except(cells).ToHashSet();

        Stop Source(string name) => new(cells.Contains(name) ? StopKind.Cell : StopKind.Sensor, name);
        Stop Target(string name) => new(synapses.Contains(name) ? StopKind.Synapse : StopKind.Cell, name);

        var arcs = new List<Arc>();
        foreach (var link in network.Links)
        {
            var from = Source(link.From);
            if (synapses.Contains(link.Name))
            {
                arcs.Add(new Arc(from, Target(link.Name), link, IsLast: false));
                from = Target(link.Name);
            }

            var arc = new Arc(from, Target(link.To), link);
            arcs.Add(network.Links.Count <= MaxNamedLinks ? arc with { Label = LabelOf(link, arc.Weight) } : arc);
        }

        arcs.AddRange(network.Motors.OrderBy(motor => motor.Key, StringComparer.Ordinal)
            .Select(motor => new Arc(Source(motor.Value), new Stop(StopKind.Motor, motor.Key), null)));

        var stops = network.Cells.Select(cell => Source(cell.Name)).Concat(arcs.SelectMany(arc => new[] { arc.From, arc.To }));
        return new WiringGraph([.. stops.Distinct().OrderBy(stop => stop.Kind)], arcs);
    }

    private static string LabelOf(Link link, double weight)
    {
        var name = Lettering.Small.Fit(link.Name, 90);
        return double.IsNaN(weight) ? name : $"{name}: {Wording.Quantity(weight).Replace('-', '−')}";
    }
}
