using PiHarness.Host.Scenarios;

namespace PiHarness.Evolution.Tests.Protocol;

public sealed class GenerationTests
{
    [Fact]
    public void A_genome_whose_fitness_is_NaN_ranks_below_the_worst_and_is_counted()
    {
        var sets = Counting("selection.population=2", "evolution.generations=3", "fitness={factor: -1e300, unscorable: [1]}");

        Assert.Equal(
            [(0, 0), (1, double.NegativeInfinity)],
            History(sets)[^1].Search.Population.Select(scored => (Count(scored.Genome), scored.Score)));
        Assert.Contains(
            SharedHost.Run(OnTrack, sets).Notes,
            note => note.Contains("2 genomes had a fitness of NaN", StringComparison.Ordinal));
    }

    [Fact]
    public void When_every_fitness_is_NaN_the_run_stops_and_names_the_generation()
    {
        var result = SharedHost.Run(
            OnTrack, Counting("evolution.stages={a: {generations: 3}, b: {set: {fitness.unscorable: [2, 3]}}}"));

        Assert.Contains("every genome's fitness is NaN in generation 4.", result.Failure);
    }

    [Theory]
    [InlineData("false", 6)]
    [InlineData("true", 1)]
    public void All_genomes_of_a_generation_share_trials_which_are_new_unless_asked_otherwise(string same, int sets)
    {
        var history = History("fitness=food-distance", $"evolution.sameTrials={same}");

        var scores = history.ConvertAll(
            state => Assert.Single(state.Search.Population.Select(scored => scored.Score).Distinct()));
        Assert.Equal(sets, scores.Distinct().Count());
    }

    [Fact]
    public void Copies_count_as_evaluations_but_are_simulated_once()
    {
        var effort = History(Counting("evolution.generations=1"))[^1].Effort;

        Assert.Equal((4, 4 + 8), (effort.Evaluations, effort.Trials));
    }

    [Fact]
    public void A_long_history_is_thinned_and_keeps_its_ends()
    {
        var checks = History("evolution={generations: 500, trials: 1, checkTrials: 1}")[^1].Checks;

        Assert.InRange(checks.Count, 100, 200);
        Assert.Equal((1, 500), (checks[0].Generation, checks[^1].Generation));
    }

    [Fact]
    public void A_population_of_33_gives_the_same_bits_at_1_2_and_8_threads_and_others_on_another_seed()
    {
        using var folder = new TempFolder();
        var files = SharedHost.Harness.Workspace.Select([folder.Write("wide.yaml", OnTrack)]);
        string[] sets = ["selection={use: local-tournament, population: 33}", "evolution={trials: 16, replicates: 2}"];
        string Digest(int threads, long seed = 1) =>
            SharedHost.Harness
                .Run(files, new() { Threads = threads, Overrides = new(Tier.Full, seed, [.. sets.Select(Overrides.Set)]) })
                .Scenarios[0].Digest;

        var alone = Digest(threads: 1);

        Assert.Equal([alone, alone], new[] { Digest(threads: 2), Digest(threads: 8) });
        Assert.NotEqual(alone, Digest(threads: 1, seed: 2));
    }
}
