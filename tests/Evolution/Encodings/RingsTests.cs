using System.Globalization;
using System.Text.RegularExpressions;

namespace PiHarness.Evolution.Tests.Encodings;

public sealed partial class RingsTests
{
    private const string Ranges = "evolution.ranges={weight: [-100, 100], bias: [-100, 100]}";

    [Fact]
    public void Turning_the_compass_and_every_ring_by_one_place_changes_no_weight()
    {
        var weights = WeightsOf(RandomNetwork("cells: 5, harmonics: 2", "compass.count=5"));

        AssertSymmetric(weights, name => Renumbered(name, place => place % 5 + 1));
    }

    [Fact]
    public void The_network_is_its_own_mirror_image()
    {
        // The rings' first cells look east, and the compass' first and last lie on either side of that.
        static string Mirror(string name) => name switch
        {
            "left" => "right",
            "right" => "left",
            ['c', ..] => Renumbered(name, place => 6 - place),
            [var ring, var side and ('L' or 'R'), ..] =>
                Renumbered($"{ring}{(side == 'L' ? 'R' : 'L')}{name[2..]}", place => (6 - place) % 5 + 1),
            _ => name,
        };

        AssertSymmetric(WeightsOf(RandomNetwork("cells: 5, harmonics: 2", "compass.count=5")), Mirror);
    }

    [Fact]
    public void Every_cell_is_linked_with_every_other_and_with_every_sensor_but_for_the_compass_onto_a_motor()
    {
        const int RingCells = 2 * 2 * 4, Cells = RingCells + 3;

        var network = RandomNetwork("pairs: 2, cells: 4");

        Assert.Equal(Cells, network.Cells.Count);
        Assert.Equal(Cells * Cells + Cells + 3 * RingCells, WeightsOf(network).Count);
    }

    [Fact]
    public void A_gene_at_the_ends_of_its_range_gives_the_documented_weights()
    {
        var stage = StageOf("pairs: 1, cells: 6");
        var genes = stage.Encoding.Instance.Create(Seeded(1)).Genes;

        var weights = WeightsOf(stage.Decode(new(genes.Select(gene =>
            gene is { Kind: "weights", Values.Length: 3 } ? new Gene(gene.Kind, [1, 0, 1]) : gene))));

        Assert.All(Enumerable.Range(0, 6), place => Assert.Equal(
            (100 - 200 * Math.Cos(place * Math.PI / 3) + 200 * Math.Sin(place * Math.PI / 3)) / 6,
            weights[("AL1", $"AL{place + 1}")],
            1e-7));
    }

    [Theory]
    [InlineData(3, 2)]
    [InlineData(8, 16)]
    public void A_cosine_compass_drives_a_ring_alike_whatever_their_sizes(int cells, int compassCells)
    {
        static double Drive(int cells, int compassCells)
        {
            double[] degrees = [.. Enumerable.Range(0, compassCells).Select(cell => cell * 360.0 / Math.Max(4, compassCells))];
            var directions = string.Join(", ", degrees.Select(angle => angle.ToString(CultureInfo.InvariantCulture)));
            var weights = WeightsOf(RandomNetwork($"cells: {cells}", $"compass={{use: cosine, directions: [{directions}]}}"));
            return degrees.Select((angle, cell) => weights[($"compass.{cell + 1}", "BL1")] * Math.Cos(1 - angle * Math.PI / 180))
                .Sum();
        }

        Assert.NotEqual(0, Drive(6, 4), 0.1);
        Assert.Equal(Drive(6, 4), Drive(cells, compassCells), 1e-7);
    }

    [Fact]
    public void A_new_genome_has_weak_links_of_both_signs_and_fast_motors()
    {
        var stage = StageOf("pairs: 3");

        var network = stage.Decode(stage.Encoding.Instance.Create(Seeded(1)));

        Assert.InRange(WeightsOf(network).Values.Min(), -5, -1);
        Assert.InRange(WeightsOf(network).Values.Max(), 1, 5);
        Assert.All(network.Cells.Take(3), motor => Assert.InRange(motor.Values["tau"], 2, 3));
    }

    [Theory]
    [InlineData("encoding={use: rings, cells: 4, harmonics: 2}", "more than twice as many 'cells' as 'harmonics'")]
    [InlineData("compass=food", "it needs a compass")]
    public void What_cannot_be_a_ring_is_refused(string change, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => Breeding.StageOf("encoding=rings", change)).Message);

    private static StagePlan StageOf(string keys, params string[] sets) =>
        Breeding.StageOf([$"encoding={{use: rings, {keys}}}", "neuron=ctrnn", Ranges, .. sets]);

    private static Network RandomNetwork(string keys, params string[] sets)
    {
        var stage = StageOf($"newSpread: 0.2, {keys}", sets);
        return stage.Decode(stage.Encoding.Instance.Create(Seeded(1)));
    }

    private static Dictionary<(string From, string To), double> WeightsOf(Network network) =>
        network.Links.ToDictionary(link => (link.From, link.To), link => link.Values[Link.Weight]);

    private static void AssertSymmetric(Dictionary<(string From, string To), double> weights, Func<string, string> image)
    {
        Assert.True(weights.Values.Distinct().Count() > 100);
        Assert.All(weights, link => Assert.Equal(link.Value, weights[(image(link.Key.From), image(link.Key.To))], 1e-7));
    }

    private static string Renumbered(string name, Func<int, int> place) => Number().Replace(
        name, number => place(int.Parse(number.Value, CultureInfo.InvariantCulture)).ToString(CultureInfo.InvariantCulture));

    [GeneratedRegex(@"\d+$")]
    private static partial Regex Number();
}
