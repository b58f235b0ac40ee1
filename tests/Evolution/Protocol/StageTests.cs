namespace PiHarness.Evolution.Tests.Protocol;

public sealed class StageTests
{
    [Fact]
    public void A_stage_ends_at_its_generation_even_between_checks_and_the_next_has_its_own_fitness()
    {
        var history = History(
            Counting("evolution.checkEvery=50", "evolution.stages={a: {generations: 3}, b: {set: {fitness.factor: 10}}}"));

        Assert.Equal(
            [(1, 0, 0), (3, 0, 2), (4, 1, 30), (6, 1, 50)],
            history[^1].Checks.Select(check => (check.Generation, check.Stage, check.Best)));
    }

    [Theory]
    [InlineData(1, 3)]
    [InlineData(4, 4)]
    public void A_stage_ends_at_the_first_check_that_reaches_its_fitness(int checkEvery, int end) => Assert.Equal(
        end,
        History(Counting(
            FormattableString.Invariant($"evolution.checkEvery={checkEvery}"),
            "evolution.stages={a: {untilFitness: 2}, b: {}}"))[^1].StageStart);

    [Theory]
    [InlineData("1", 1)]
    [InlineData("0", 0)]
    public void A_stage_ends_on_success_only_if_the_task_allows_it(string force, int lastStage)
    {
        var stages = $"evolution.stages={{a: {{untilSuccess: 1, set: {{body.force: {force}}}}}, b: {{}}}}";

        Assert.Equal(lastStage, History(Counting("body.gusts=0", "evolution.success=fed", stages))[^1].Stage);
    }

    [Fact]
    public void The_end_of_the_last_stage_ends_the_evolution_within_its_budget() =>
        Assert.Equal(4, History(Counting("evolution.stages={a: {generations: 1}, b: {untilFitness: 3}}")).Count);

    [Fact]
    public void A_stage_can_end_at_a_generation_of_the_whole_search_even_between_checks() => Assert.Equal(
        5,
        History(Counting("evolution.checkEvery=50", "evolution.stages={a: {generations: 2}, b: {untilGeneration: 5}, c: {}}"))[^1]
            .StageStart);

    [Theory]
    [InlineData("best", 1)]
    [InlineData("last", 6)]
    public void The_champion_is_the_best_at_any_check_or_the_fittest_of_the_last_generation(string choice, int generation) =>
        Assert.Equal(generation, History(Counting("fitness.factor=-1", $"evolution.champion={choice}"))[^1].Best!.Generation);

    [Fact]
    public void The_champion_comes_from_the_last_stage_even_if_an_earlier_one_scored_higher()
    {
        var best = History(Counting("evolution.stages={a: {generations: 3, set: {fitness.factor: 100}}, b: {}}"))[^1].Best!;

        Assert.Equal((1, 5), (best.Stage, best.Score.Fitness));
    }

    [Theory]
    [InlineData("false", new double[] { 3, 3, 4, 4 })]
    [InlineData("true", new double[] { 3, 4, 4, 4 })]
    public void A_stage_inherits_the_population_unless_it_reseeds_from_the_best_genome(string reseed, double[] first) =>
        Assert.Equal(
            first,
            Population(History(
                Counting("selection.elite=2", $"evolution.stages={{a: {{generations: 4}}, b: {{reseed: {reseed}}}}}"))[4]));

    [Fact]
    public void A_stalled_search_restarts_from_nothing_and_keeps_its_best_as_the_champion()
    {
        var history = History(Counting("evolution.stages={a: {generations: 2}, b: {restartAfter: 2}}"));

        Assert.Equal(
            [(0, 0), (0, 1), (1, 2), (1, 3), (0, 0), (0, 1)], history[^1].Checks.Select(check => (check.Stage, check.Best)));
        Assert.Equal((1, 3), (history[^1].Restarts, Count(history[^1].Best!.Genome)));
    }

    [Fact]
    public void After_a_restart_a_stage_reseeds_from_the_new_search_and_not_from_the_one_that_stalled()
    {
        var history = History(
            Counting("evolution.generations=8", "evolution.stages={a: {generations: 2}, b: {reseed: true, restartAfter: 3}}"));

        Assert.Equal([1, 2, 2, 2], Population(history[7]));
    }

    [Theory]
    [InlineData("neuron: ctrnn", "cannot change the neuron")]
    [InlineData("encoding: counter", "cannot change the encoding")]
    [InlineData("neuron.tau: 5", "cannot change which parameters evolve")]
    [InlineData("drop: sensors.food", "cannot change the sensors or motors")]
    [InlineData("sensors.more: speed", "cannot change the sensors or motors")]
    [InlineData("evolution.trials: 50", "'evolution' has no effect in a stage")]
    [InlineData("trials: 50", "'trials' has no effect in a stage")]
    public void A_change_that_would_garble_the_genes_or_do_nothing_is_refused(string change, string reason)
    {
        var stages = $"evolution.stages={{a: {{generations: 1}}, b: {{set: {{{change}}}}}}}";

        Assert.Contains(reason, Assert.Throws<InputException>(() => SharedHost.Run(OnTrack, stages)).Message);
    }

    [Fact]
    public void A_search_with_a_sensor_that_the_test_lacks_is_refused() => Assert.Contains(
        "the test has no 'more'",
        Assert.Throws<InputException>(() => SharedHost.Run(OnTrack, "evolution.set={sensors.more: speed}")).Message);

    private static IEnumerable<double> Population(EvolutionState state) =>
        state.Search.Population.Select(scored => Count(scored.Genome));
}
