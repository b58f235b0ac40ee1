using PiHarness.Experiments.Specs;
using static PiHarness.Evolution.Tests.Selections.Pedigree;

namespace PiHarness.Evolution.Tests.Selections;

public sealed class EverySelectionTests
{
    private const double Unscored = double.NegativeInfinity;

    public static TheoryData<string> Selections => [.. BuiltIn(PluginKind.Selection)];

    [Theory]
    [MemberData(nameof(Selections))]
    public void The_population_keeps_its_size_whatever_the_scores(string name)
    {
        var selection = Selection(name, "population: 4");
        double[][] scores =
            [[], [0, 0, 0, 0], [-1, 1, -2, 2], [Unscored, Unscored, Unscored, 0], [double.PositiveInfinity, 1, Unscored, 1]];

        Assert.All(
            scores, told => Assert.All(Enumerable.Range(1, 20), seed => Assert.Equal(4, Children(selection, told, seed).Count)));
    }

    [Theory]
    [MemberData(nameof(Selections))]
    public void The_best_survives_unchanged_and_some_child_is_new(string name)
    {
        var children = Children(Selection(name, "population: 4"), [-1, 1, -2, 2]);

        Assert.Contains(new(3, null, IsMutated: false), children);
        Assert.Contains(children, child => child.IsMutated);
    }

    [Theory]
    [MemberData(nameof(Selections))]
    public void A_stage_may_shrink_or_grow_the_population_without_losing_its_best(string name) => Assert.All([2, 3, 20], size =>
    {
        var children = Children(Selection(name, FormattableString.Invariant($"population: {size}")), [0, 1, 2, 3, 4, 5, 6, 7]);

        Assert.Equal(size, children.Count);
        Assert.Contains(new(7, null, IsMutated: false), children);
    });

    [Theory]
    [MemberData(nameof(Selections))]
    public void A_lone_genome_left_by_another_selection_fills_the_population(string name) =>
        Assert.Equal([0, 0, 0, 0], Children(Selection(name, "population: 4"), [1]).Select(child => child.Parent));
}
