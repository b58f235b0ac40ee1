namespace PiHarness.Evolution.Tests.Encodings;

public sealed class BilateralLinksTests
{
    [Theory]
    [InlineData("bilateral-links")]
    [InlineData("bilateral-links, with compass")]
    public void Every_network_is_its_own_mirror_image(string encoding)
    {
        var stage = Breeding.StageOf(Breeding.Wild[encoding]);
        var ports = stage.Scorer.Inputs.ToDictionary(port => port.Name, port => port.Mirror ?? port.Name);
        string Mirror(string name) => ports.GetValueOrDefault(name) ?? name switch
        {
            "left" => "right",
            "right" => "left",
            _ => string.Concat(name.Select(letter => letter switch { 'L' => 'R', 'R' => 'L', _ => letter })),
        };

        Assert.All(stage.Networks(), network =>
        {
            var (cells, links) = (network.Cells.ToDictionary(cell => cell.Name), network.Links.ToDictionary(link => link.Name));
            Assert.All(network.Cells, cell => Assert.Equal(cell.Values, cells[Mirror(cell.Name)].Values));
            Assert.All(network.Tunings, tuning => Assert.Equal(-tuning.Value, network.Tunings[Mirror(tuning.Key)]));
            Assert.All(network.Links, link =>
            {
                var twin = links[Mirror(link.Name)];
                Assert.Equal((Mirror(link.From), Mirror(link.To)), (twin.From, twin.To));
                Assert.Equal(link.Values, twin.Values);
            });
        });
    }

    [Theory]
    [InlineData("modctrnn", true)]
    [InlineData("ctrnn", false)]
    public void Links_end_on_links_only_where_the_neuron_allows_it(string neuron, bool allowed)
    {
        var networks = Breeding.StageOf([.. Breeding.Wild["bilateral-links"], $"neuron={neuron}"]).Networks();

        Assert.Equal(allowed, networks.Any(network => network.Links.Any(link => network.Links.Any(other => other.Name == link.To))));
    }

    [Fact]
    public void The_number_of_links_moves_between_its_limits()
    {
        var stage = Breeding.StageOf([.. Breeding.Wild["bilateral-links"], "encoding={minLinks: 4, maxLinks: 9}"]);

        var pairs = stage.Networks().Select(network => network.Links.Count / 2).ToList();

        Assert.Equal((4, 9), (pairs.Min(), pairs.Max()));
    }

    [Fact]
    public void An_evolved_compass_has_from_one_pair_of_cells_to_all_and_only_those_are_read()
    {
        var networks = Breeding.StageOf(Breeding.Wild["bilateral-links, with compass"]).Networks().ToList();

        Assert.Equal([2, 4, 6], networks.Select(network => network.Tunings.Count).Distinct().Order());
        Assert.All(networks, network => Assert.Empty(
            network.Links.Select(link => link.From).Where(from => from.StartsWith("compass", StringComparison.Ordinal)).Except(network.Tunings.Keys)));
    }
}
