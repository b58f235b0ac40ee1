namespace PiHarness.Evolution.Tests.Encodings;

public sealed class BilateralLinksTests
{
    [Theory]
    [InlineData("bilateral-links")]
    [InlineData("bilateral-links, with compass")]
    [InlineData("bilateral-links, repaired")]
    [InlineData("bilateral-genes")]
    [InlineData("bilateral-genes, with compass")]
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

        Assert.Equal(
            allowed, networks.Any(network => network.Links.Any(link => network.Links.Any(other => other.Name == link.To))));
    }

    [Fact]
    public void A_fully_linked_genome_joins_each_named_sensor_and_interneuron_to_each_paired_cell_once()
    {
        var stage = Breeding.StageOf(
            "encoding={use: bilateral-links, fullyLinked: [compass], minCells: 1}", "compass.count=2", "neuron=ctrnn");

        var expected =
            from source in new[] { "compass.1", "compass.2", "NL1", "NR1" }
            from cell in new[] { "left", "right", "NL1", "NR1" }
            select $"{source}>{cell}";
        Assert.Equal(
            expected.Order(StringComparer.Ordinal),
            stage.Decode(stage.Encoding.Instance.Create(Seeded(1))).Wiring());
    }

    [Fact]
    public void Filling_in_adds_links_and_changes_no_score()
    {
        var stage = Breeding.StageOf(
            "encoding={use: bilateral-links, newWeight: 2, mutationRate: 0, structureRate: 0, fillIn: true, fillFrom: food}",
            "neuron=modctrnn");
        var parent = stage.Encoding.Instance.Create(Seeded(1));
        var child = stage.Encoding.Instance.Mutate(parent, Seeded(2));

        var (scores, _) = stage.Scorer.Run([stage.Compile(parent), stage.Compile(child)], 4, default, new(0), default);

        Assert.True(child.Genes.Length > parent.Genes.Length);
        Assert.Equal(scores[0], scores[1]);

        // The links from the food are new targets for the midline cells. After those, nothing is missing.
        var filled = stage.Encoding.Instance.Mutate(child, Seeded(3));
        Assert.Equal(filled, stage.Encoding.Instance.Mutate(filled, Seeded(4)));
    }

    [Fact]
    public void Splitting_doubles_a_strong_link_with_the_links_onto_it_and_keeps_the_behaviour()
    {
        var stage = Breeding.StageOf(
            "encoding={use: bilateral-links, firstLinks: 12, newWeight: 2, mutationRate: 0, structureRate: 0, splitAbove: 0}",
            "neuron=modctrnn");
        var parent = stage.Encoding.Instance.Create(Seeded(1));
        var child = stage.Encoding.Instance.Mutate(parent, Seeded(2));

        var (scores, _) = stage.Scorer.Run([stage.Compile(parent), stage.Compile(child)], 4, default, new(0), default);

        Assert.True(child.Genes.Length > parent.Genes.Length);
        Assert.Equal(scores[0].Fitness, scores[1].Fitness, 1e-9);
    }

    [Fact]
    public void A_gate_moves_a_weight_onto_a_new_link()
    {
        var stage = Breeding.StageOf(
            "encoding={use: bilateral-links, firstLinks: 1, newWeight: 2, mutationRate: 0, structureRate: 1, gateShare: 1}",
            "neuron=modctrnn");
        var parent = stage.Encoding.Instance.Create(Seeded(1));

        var (before, after) =
            (stage.Decode(parent).Links[0], stage.Decode(stage.Encoding.Instance.Mutate(parent, Seeded(2))).Links);

        Assert.Equal((before.From, before.To, 0), (after[0].From, after[0].To, after[0].Values[Link.Weight]));
        Assert.Equal(before.Values[Link.Weight], after.Single(link => link.To == before.Name).Values[Link.Weight], 1e-12);
    }

    [Fact]
    public void A_centred_cell_starts_at_rest_and_half_on_whatever_its_links_from_cells()
    {
        var stage = Breeding.StageOf(
            "encoding={use: bilateral-links, fullyLinked: [food], minCells: 1, newWeight: 0.3, centreCells: true}",
            "neuron=ctrnn");

        var network = stage.Decode(stage.Encoding.Instance.Create(Seeded(1)));

        Assert.All(network.Cells, cell =>
        {
            var atRest = network.Links
                .Where(link => link.To == cell.Name && link.From != "food")
                .Sum(link => link.Values[Link.Weight] / 2);
            Assert.Equal(atRest, cell.Values["v0"], 1e-12);
            Assert.Equal(-atRest, cell.Values["bias"], 1e-12);
        });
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
            network.Links
                .Select(link => link.From)
                .Where(from => from.StartsWith("compass", StringComparison.Ordinal))
                .Except(network.Tunings.Keys)));
    }
}
