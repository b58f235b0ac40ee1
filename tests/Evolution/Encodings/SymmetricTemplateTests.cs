namespace PiHarness.Evolution.Tests.Encodings;

public sealed class SymmetricTemplateTests
{
    [Fact]
    public void Three_direction_cells_give_the_published_wiring_with_its_signs()
    {
        static IEnumerable<(string, string, int)> Signed(Network network) =>
            network.Links.Select(link => (link.From, link.To, Math.Sign(link.Values[Link.Weight]))).Order();
        static IEnumerable<(string, string?, int)> Cells(Network network) =>
            network.Cells.Select(cell => (cell.Name, cell.Rule, cell.Layer)).Order();

        var published = ExperimentOf("haferlach-2007/published-network").Network!;
        var stage = Breeding.StageOf("encoding=symmetric-template");
        var positive = stage.Encoding.Instance.Create(Seeded(1)).Genes.Select(gene => gene.With(0, 0.9));

        var network = stage.Decode(new(positive));

        Assert.Equal(Signed(published), Signed(network));
        Assert.Equal(Cells(published), Cells(network));
        Assert.Equal(published.Motors, network.Motors);
    }

    [Fact]
    public void Every_ring_of_five_is_its_own_mirror_image()
    {
        static string Mirror(string name) => name switch
        {
            "left" => "right",
            "right" => "left",
            _ => name[..^1].Replace('A', '?').Replace('B', 'A').Replace('?', 'B') + (char)('1' + '5' - name[^1]),
        };

        Assert.All(Breeding.StageOf(Breeding.Wild["symmetric-template"]).Networks(), network =>
        {
            var weights = network.Links.ToDictionary(link => (link.From, link.To), link => link.Values[Link.Weight]);
            Assert.Equal(50, weights.Count);
            Assert.All(weights, link => Assert.Equal(link.Value, weights[(Mirror(link.Key.From), Mirror(link.Key.To))]));
        });
    }
}
