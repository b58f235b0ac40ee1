namespace PiHarness.Evolution.Tests.Encodings;

public sealed class MarkerTests
{
    private const double Start = 11, End = 12;
    private const double Memory = -1000, LeftSigmoid = 0, RightSigmoid = 1000, Effector = 330;
    private const string Uncovered = "encoding={directionsFeedMemories: false, directionsFeedSigmoids: false}";

    [Fact]
    public void The_integers_between_two_markers_are_a_cell_with_its_links()
    {
        var network = Decode(
            CellOf(RightSigmoid),
            "encoding.directionsFeedMemories=false",
            "compass.directions=[0]",
            "evolution.ranges.slope=[1, 3]");

        Assert.Equal(["S1", "left", "right"], network.Cells.Select(cell => cell.Name));
        Assert.Equal(new Dictionary<string, double> { ["slope"] = 2, ["bias"] = 3 }, network.Cells[0].Values);
        Assert.Equal(
            [("compass.1", "S1", -2.5), ("S1", "right", 5), ("compass.1", "S1", 2.5)],
            network.Links.Select(link => (link.From, link.To, link.Values[Link.Weight])));
    }

    [Theory]
    [InlineData(new double[] { 0, 0, 0, 0, 0, 0, 0, 0, 0, 0 }, 0)]
    [InlineData(new double[] { 1, 0, 0, 0, 0, 0, 0, 0, 0, 2 }, 1)]
    [InlineData(new double[] { -9, 0, 0, 0, 0, 0, 0, 0, 0, -998 }, 1)]
    [InlineData(new double[] { -1, 0, 0, 0, 0, 0, 0, 0, 0, -2 }, 0)]
    [InlineData(new double[] { 1, 0, 0, 0, 0, 0, 0, 0, 2 }, 0)]
    [InlineData(new double[] { 1, 0, 0, 0, 0, 0, 0, 0, 0, 0 }, 0)]
    [InlineData(new double[] { 2, 0, 0, 0, 0, 0, 0, 0, 0, 1 }, 0)]
    [InlineData(new double[] { 1, 0, 0, 0, 1, 0, 0, 0, 0, 2, 2 }, 1)]
    [InlineData(new double[] { 1, 0, 0, 0, 0, 0, 0, 0, 0, 2, 7, 21, 0, 0, 0, 0, 0, 0, 0, 0, 32 }, 2)]
    public void A_cell_needs_a_remainder_of_one_then_eight_integers_then_a_remainder_of_two(double[] integers, int cells) =>
        Assert.Equal(cells, Decode(integers, Uncovered).Cells.Count - 2);

    [Fact]
    public void A_source_names_the_cell_with_the_nearest_label() => Assert.Equal(
        ["M2>S1"],
        Decode([.. CellOf(Memory, label: -900), .. CellOf(Memory, label: 800), .. CellOf(LeftSigmoid, source: 1000)], Uncovered)
            .Wiring().Where(link => link.EndsWith(">S1", StringComparison.Ordinal)));

    [Theory]
    [InlineData("directionsFeedMemories", Memory, 'M')]
    [InlineData("directionsFeedSigmoids", LeftSigmoid, 'S')]
    public void The_first_two_constraints_give_each_direction_cell_a_cell_to_feed(string constraint, double type, char initial)
    {
        string[] Feeding(string isOn) => [.. Decode(CellOf(type), Uncovered, $"encoding.{constraint}={isOn}").Links
            .Where(link => link.To[0] == initial && link.From != link.To).Select(link => link.From).Distinct().Order()];

        Assert.Equal(["compass.1", "compass.2", "compass.3"], Feeding("true"));
        Assert.Equal(["compass.1"], Feeding("false"));
    }

    [Fact]
    public void The_third_constraint_makes_even_a_weak_sigmoid_feed_an_effector()
    {
        var weak = CellOf(LeftSigmoid, onward: 100);

        Assert.Contains("S1>left", Decode(weak, Uncovered).Wiring());
        Assert.DoesNotContain("S1>left", Decode(weak, Uncovered, "encoding.sigmoidsFeedEffectors=false").Wiring());
    }

    [Fact]
    public void The_fourth_constraint_allows_no_third_effector()
    {
        Assert.Equal(2, Decode(CellOf(Effector), Uncovered).Cells.Count(cell => cell.Rule == "sum"));
        Assert.Equal(
            3, Decode(CellOf(Effector), Uncovered, "encoding.twoEffectors=false").Cells.Count(cell => cell.Rule == "sum"));
    }

    [Fact]
    public void All_four_constraints_hold_in_every_bred_network() => Assert.All(BredNetworks(), network =>
    {
        var fed = network.Links.Select(link => (link.From, link.To[0])).ToHashSet();
        Assert.All(["compass.1", "compass.2", "compass.3"], cell => Assert.True(fed.IsSupersetOf([(cell, 'M'), (cell, 'S')])));
        Assert.All(
            network.Cells.Where(cell => cell.Rule == "sigmoid"),
            cell => Assert.True(fed.Overlaps([(cell.Name, 'l'), (cell.Name, 'r')])));
        Assert.Equal(2, network.Cells.Count(cell => cell.Rule == "sum"));
    });

    [Theory]
    [InlineData("true", true)]
    [InlineData("false", false)]
    public void Creeping_leaves_the_markers_alone_only_if_asked(string spare, bool expected)
    {
        static IEnumerable<double> Remainders(Genome genome) => genome.Genes[0].Values.Select(integer => (integer + 1000) % 10);
        var encoding = Breeding.StageOf($"encoding={{resetRate: 0, creepRate: 1, creepSize: 700, spareMarkers: {spare}}}")
            .Encoding.Instance;
        var parent = encoding.Create(Seeded(1));

        var child = encoding.Mutate(parent, Seeded(2));

        Assert.NotEqual(parent, child);
        Assert.Equal(expected, Remainders(parent).SequenceEqual(Remainders(child)));
    }

    /// <summary>
    /// Type, label, two parameters, the weights from the direction cell and onward, and one source with its weight.
    /// </summary>
    private static double[] CellOf(double type, double label = -1000, double onward = 1000, double source = -1000) =>
        [Start, type, label, 0, 1000, -500, onward, source, 500, End];

    private static List<Network> BredNetworks() => [.. Breeding.StageOf(Breeding.Wild["marker"]).Networks()];

    private static Network Decode(double[] integers, params string[] sets) =>
        Breeding.StageOf(sets).Decode(new([new("integers", integers)]));
}
