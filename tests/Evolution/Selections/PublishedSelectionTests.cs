using static PiHarness.Evolution.Tests.Selections.Pedigree;

namespace PiHarness.Evolution.Tests.Selections;

public sealed class PublishedSelectionTests
{
    [Fact]
    public void Elitist_truncation_keeps_five_of_thirty_and_gives_each_five_mutants()
    {
        var children = Children(Selection("elitist-truncation", "population: 30, elite: 5"), Rising(30));

        Assert.Equal([25, 26, 27, 28, 29], Parents(children, mutated: false));
        Assert.Equal(
            Enumerable.Range(25, 5).SelectMany(parent => Enumerable.Repeat(parent, 5)), Parents(children, mutated: true));
        Assert.All(children, child => Assert.Null(child.Mate));
    }

    [Fact]
    public void A_mutant_that_only_equals_its_parent_takes_its_place_so_that_neutral_changes_spread() =>
        Assert.Equal(
            [3], Parents(Children(Selection("elitist-truncation", "population: 4, elite: 1"), [0, 0, 0, 0]), mutated: false));

    [Fact]
    public void Where_ties_go_to_the_parent_it_keeps_its_place() => Assert.Equal(
        [0], Parents(
            Children(Selection("elitist-truncation", "population: 4, elite: 1, ties: parent"), [0, 0, 0, 0]), mutated: false));

    [Fact]
    public void Replace_worst_puts_mutants_of_the_best_five_in_place_of_the_worst_five()
    {
        var children = Children(Selection("replace-worst", "population: 15, replaced: 5"), Rising(15));

        Assert.Equal(Enumerable.Range(5, 10), Parents(children, mutated: false));
        Assert.Equal(Enumerable.Range(10, 5), Parents(children, mutated: true));
    }

    [Theory]
    [InlineData("replace-worst")]
    [InlineData("local-tournament")]
    [InlineData("global-tournament")]
    public void Crossover_happens_as_often_as_it_is_asked_for(string name)
    {
        var selection = Selection(name, "population: 20, crossover: 0.25");

        var mutants = Enumerable.Range(1, 200)
            .SelectMany(seed => Children(selection, Rising(20), seed))
            .Where(child => child.IsMutated);

        Assert.InRange(mutants.Average(child => child.Mate is null ? 0 : 1), 0.2, 0.3);
    }

    [Fact]
    public void In_a_local_tournament_a_winner_spreads_four_places_each_way_round_the_ring() =>
        Assert.Equal([0, 1, 2, 3, 4, 16, 17, 18, 19], PlacesWonByTheFirst("local-tournament", "population: 20, reach: 4"));

    [Fact]
    public void In_a_global_tournament_a_winner_spreads_anywhere() =>
        Assert.Equal(Enumerable.Range(0, 20), PlacesWonByTheFirst("global-tournament", "population: 20"));

    [Theory]
    [InlineData("local-tournament")]
    [InlineData("global-tournament")]
    public void A_place_never_goes_to_a_worse_rival_and_without_keepBest_all_are_mutated(string name) => Assert.All(
        Children(Selection(name, "population: 50, keepBest: false"), Rising(50)).Index(),
        place => Assert.True(place.Item.Parent >= place.Index && place.Item.IsMutated));

    private static IEnumerable<double> Rising(int count) => Enumerable.Range(0, count).Select(place => (double)place);

    private static IEnumerable<int> Parents(List<Child> children, bool mutated) =>
        children.Where(child => child.IsMutated == mutated).Select(child => child.Parent).Order();

    private static IEnumerable<int> PlacesWonByTheFirst(string name, string parameters)
    {
        var selection = Selection(name, parameters);
        return Enumerable.Range(1, 300).SelectMany(seed => Children(selection, [1, .. new double[19]], seed).Index())
            .Where(place => place.Item.Parent == 0).Select(place => place.Index).Distinct().Order();
    }
}
