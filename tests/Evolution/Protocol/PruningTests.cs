namespace PiHarness.Evolution.Tests.Protocol;

public sealed class PruningTests
{
    [Fact]
    public void What_costs_nothing_is_cut_and_the_motor_cell_stays()
    {
        var pruned = Pruner.Prune(Fan(1, 2, 3), 0, network => new(network.Links.Count(link => link.Name == "b"), 1));

        Assert.Equal(["motor", "B"], pruned.Cells.Select(cell => cell.Name));
        Assert.Equal("b", Assert.Single(pruned.Links).Name);
    }

    [Theory]
    [InlineData(0.05, 3)]
    [InlineData(0.15, 2)]
    [InlineData(0.25, 1)]
    public void The_tolerance_is_for_all_cuts_together_on_fitness_of_either_sign_and_on_success(double tolerance, int links)
    {
        static double Loss(Network network) => 0.1 * (3 - network.Links.Count);
        Func<Network, Score>[] scores =
        [
            network => new(50 * (1 - Loss(network)), 1),
            network => new(-50 * (1 + Loss(network)), 1),
            network => new(1, 1 - Loss(network)),
        ];

        Assert.All(scores, score => Assert.Equal(links, Pruner.Prune(Fan(1, 2, 3), tolerance, score).Links.Count));
    }

    [Fact]
    public void Mirrored_twins_stay_together_though_one_would_do()
    {
        var pruned = Pruner.Prune(Fan(1, 1, 3), 0, network => new(network.Links.Count(link => link.Name == "a"), 1));

        Assert.Equal(["a", "b"], pruned.Links.Select(link => link.Name));
    }

    [Theory]
    [InlineData("evolution.prune=0", 0)]
    [InlineData("evolution.prefix=1000", 9)]
    public void A_champion_loses_its_idle_links_only_if_the_scenario_asks(string set, double links)
    {
        var champion = SharedHost.Tabulate(OnTrack, "champions", "fitness=cell-count", "evolution.success=foodDistance", set);

        Assert.Equal((3, links), (champion.Numbers("cells").Single(), champion.Numbers("links").Single()));
    }

    /// <summary>Cells A, B and C, which feed the motor cell through links a, b and c.</summary>
    private static Network Fan(params double[] values) => new(
        [
            new("motor", new Dictionary<string, double>()),
            .. "ABC".Zip(values, (name, value) => new Cell($"{name}", new Dictionary<string, double> { ["bias"] = value })),
        ],
        [.. "abc".Zip(values, (name, value) => new Link(
            $"{name}",
            $"{char.ToUpperInvariant(name)}",
            "motor",
            new Dictionary<string, double> { [Link.Weight] = value }))],
        new Dictionary<string, string> { ["motor.forward"] = "motor" });
}
