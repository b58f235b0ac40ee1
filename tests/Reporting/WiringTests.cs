using PiHarness.Reporting.Wiring;
using SkiaSharp;

namespace PiHarness.Reporting.Tests;

public class WiringTests
{
    private static readonly Dictionary<string, Network> Examples = new()
    {
        ["2005"] = Networks.Vickerstaff2005,
        ["2007"] = Networks.Haferlach2007,
        ["dense"] = Networks.Random(17, 90),
        ["no links"] = Networks.Of(["a", "b"], []),
        ["links in loops"] = Networks.Of(
            ["a"],
            [
                Networks.Link("own", "a", "own", 1), Networks.Link("p", "a", "q", double.NaN), Networks.Link("q", "in", "p", -1),
                Networks.Link("self", "a", "a", double.PositiveInfinity), Networks.Link("twin", "a", "a", 0),
            ]),
    };

    public static TheoryData<string> Names => [.. Examples.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_cell_sensor_and_motor_is_named(string name)
    {
        var network = Examples[name];

        using var report = WrittenReport.Of(Figures.Wiring(network));

        HashSet<string> names =
            [.. network.Cells.Select(cell => cell.Name), .. network.Links.Select(link => link.From), .. network.Motors.Keys];
        Assert.Superset(names, report.TextsIn().ToHashSet());
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_link_runs_from_its_source_to_its_target_and_no_cell_covers_another(string name)
    {
        var layout = WiringLayout.Of(WiringGraph.Of(Examples[name]));

        Assert.Equal(
            Examples[name].Links, layout.Paths.Where(path => path.Arc.IsLast).Select(path => path.Arc.Link).OfType<Link>());
        Assert.All(
            layout.Paths,
            path => Assert.True(Touches(path.Arc.From, path.Points[0]) && Touches(path.Arc.To, path.Points[^1])));
        var boxes = layout.Centres.Keys.Where(vertex => vertex.Kind is not VertexKind.Synapse).Select(layout.BoxOf).ToList();
        Assert.All(boxes, box => Assert.Single(boxes, box.IntersectsWith));

        bool Touches(Vertex vertex, SKPoint point) => SKRect.Inflate(layout.BoxOf(vertex), 9, 9).Contains(point);
    }

    [Theory]
    [InlineData("L5", "L4")]
    [InlineData("L4", "L3")]
    [InlineData("L3", "R2")]
    public void A_link_onto_a_link_ends_at_a_synapse_on_it(string link, string target)
    {
        var arcs = WiringGraph.Of(Networks.Vickerstaff2005).Arcs;

        var end = arcs.Single(arc => arc.Link?.Name == link && arc.IsLast).To;

        Assert.Equal(VertexKind.Synapse, end.Kind);
        Assert.Equal(target, arcs.Single(arc => arc.From == end).Link?.Name);
    }

    [Theory]
    [InlineData(0.0001, "excitatory")]
    [InlineData(-3, "inhibitory")]
    [InlineData(0, "no one weight, or 0")]
    public void The_sign_of_its_weight_decides_how_a_link_is_drawn(double weight, string meaning)
    {
        var graph = WiringGraph.Of(Networks.Of(["a"], [Networks.Link("w", "in", "a", weight)]));

        Assert.Equal(meaning, LinkStyle.Of(graph.Arcs.Single()).Meaning);
    }
}
