namespace PiHarness.Evolution.Tests.Encodings;

/// <summary>The encoding against the words of Appendix 1 of the 2005 paper.</summary>
public sealed class BilateralGenesTests
{
    private const int Births = 20_000;

    private const string Published = """
        extends: [vickerstaff-2005/_agent, vickerstaff-2005/_evolution, vickerstaff-2005/_printed]
        encoding: { firstLinks: 0, minLinks: 0 }

        """;

    [Fact]
    public void One_offspring_in_ten_gains_or_loses_one_gene_in_the_ratio_of_three_to_five()
    {
        var (parent, children) = Family("firstLinks: 12, minLinks: 2, minCells: 0");

        var changes = children.CountBy(child => child.Genes.Length - parent.Genes.Length).ToDictionary();

        Assert.Equal([-1, 0, 1], changes.Keys.Order());
        Assert.Equal(0.1 * 3 / 8, (double)changes[1] / Births, 0.005);
        Assert.Equal(0.1 * 5 / 8, (double)changes[-1] / Births, 0.006);
    }

    [Fact]
    public void One_number_in_twenty_takes_a_step_of_a_fiftieth_of_its_range()
    {
        var (parent, children) = Family("structureRate: 0");
        var weight = parent.Genes.Length - 1;

        var steps = children.Select(child => child.Genes[weight].Values[4] - parent.Genes[weight].Values[4])
            .Where(step => step != 0).ToList();

        Assert.Equal(0.05, (double)steps.Count / Births, 0.006);
        Assert.Equal(0.02, Math.Sqrt(steps.Average(step => step * step)), 0.002);
    }

    [Fact]
    public void In_pruning_mode_no_gene_is_added()
    {
        var (parent, children) = Family("firstLinks: 12, minLinks: 0, addShare: 0");

        Assert.Equal([-1, 0], children.Select(child => child.Genes.Length - parent.Genes.Length).Distinct().Order());
    }

    [Fact]
    public void The_links_on_a_deleted_gene_stay_in_the_genome_and_fall_silent()
    {
        var stage = StageOf("firstLinks: 2, minLinks: 0, ontoLinkShare: 1, addShare: 0, structureRate: 1");
        var parent = stage.Encoding.Instance.Create(Seeded(1));

        var children = Enumerable.Range(1, 20).Select(seed => stage.Encoding.Instance.Mutate(parent, Seeded(seed))).ToList();

        Assert.All(children, child => Assert.Equal(parent.Genes.Length - 1, child.Genes.Length));
        Assert.Equal([0, 2], children.Select(child => stage.Decode(child).Links.Count).Distinct().Order());
    }

    [Fact]
    public void New_weights_biases_and_potentials_are_zero()
    {
        var stage = StageOf("minCells: 2");

        var network = stage.Decode(stage.Encoding.Instance.Create(Seeded(1)));

        Assert.All(network.Links, link => Assert.Equal(0, link.Values[Link.Weight]));
        Assert.All(network.Cells, cell => Assert.Equal(0, Math.Abs(cell.Values["bias"]) + Math.Abs(cell.Values["v0"]), 1e-12));
    }

    [Theory]
    [InlineData("0", false)]
    [InlineData("0.05", true)]
    public void The_ends_of_links_move_only_under_that_reading(string rate, bool move)
    {
        var stage = StageOf($"structureRate: 0, rewireRate: {rate}");
        var parent = stage.Encoding.Instance.Create(Seeded(1));

        var wirings = Enumerable.Range(1, 20)
            .Select(seed => stage.Decode(stage.Encoding.Instance.Mutate(parent, Seeded(seed))).Wiring());

        Assert.Equal(move, wirings.Any(wiring => !wiring.SequenceEqual(stage.Decode(parent).Wiring())));
    }

    [Fact]
    public void The_genes_stay_within_their_limits_and_reach_them()
    {
        var links = Breeding.StageOf(Breeding.Wild["bilateral-genes"]).Offspring()
            .Select(genome => genome.Genes.Count(gene => gene.Kind == "link")).ToList();

        Assert.Equal((2, 8), (links.Min(), links.Max()));
    }

    [Fact]
    public void The_published_network_becomes_six_link_genes_that_give_it_back()
    {
        var stage = PlanOf(Published).Stages[0];

        var network = stage.Decode(stage.Encoding.Instance.Create(Seeded(1)));

        Assert.Equal(
            [
                "beacon.left>left", "beacon.right>right", "compass.1>R2", "compass.1>left", "compass.2>L2", "compass.2>right",
                "forward>L4", "forward>R4", "left>right", "right>left", "speed>L3", "speed>R3",
            ],
            network.Wiring());
        Assert.Equal(8.4355, network.Links.Single(link => link.Name == "R2").Values["alpha"], 1e-9);
        Assert.Equal(-98.7613, network.Links.Single(link => link.Name == "L4").Values[Link.Weight], 1e-9);
        Assert.Equal(42.8689, network.Cells.Single(cell => cell.Name == "forward").Values["bias"], 1e-9);
    }

    [Theory]
    [InlineData("network.links.R1.weight=3", "'L1' has no mirror image")]
    [InlineData("network.cells.RR.bias=3", "'RL' has no mirror image")]
    [InlineData("network.cells.extra={ tau: 1 }", "'extra' has no mirror image")]
    [InlineData("evolution.ranges.weight=[-50, 50]", "the weight of 'L4' lies outside its range")]
    public void A_network_that_no_genes_give_is_refused(string change, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => PlanOf(Published, change)).Message);

    private static StagePlan StageOf(string keys) =>
        Breeding.StageOf($"encoding={{use: bilateral-genes, {keys}}}", "neuron=modctrnn");

    private static (Genome Parent, List<Genome> Children) Family(string keys)
    {
        var (encoding, random) = (StageOf(keys).Encoding.Instance, Seeded(1));
        var parent = encoding.Create(random);
        return (parent, [.. Enumerable.Range(0, Births).Select(_ => encoding.Mutate(parent, random))]);
    }
}
